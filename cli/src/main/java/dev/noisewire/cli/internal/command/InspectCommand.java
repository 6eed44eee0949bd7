package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a code's or a CRC's distance and notations, and what each number of flips does to it.",
        footer = {"  noisewire inspect secded-8-4", "  noisewire inspect crc-16/modbus --frame-payload 32"})
public final class InspectCommand extends Subcommand {
    private static final List<String> COLUMNS =
            List.of("flips", "patterns", "corrected", "uncorrectable", "miscorrected", "undetected");
    private static final int MAX_FLIPS = 128;

    @Parameters(
            arity = "0..1",
            paramLabel = "CODE|CRC",
            description = "A code, a matrix file or a checksum. --code and --frame-checksum do the same.")
    @Nullable
    String name;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "What to print; a table by default.")
    OutputFormat format = OutputFormat.TABLE;

    @Option(
            names = "--flips",
            paramLabel = "N",
            description = "Count patterns of up to this many flips; at least 4 by default.")
    @Nullable
    Integer flips;

    @Override
    protected Set<Key> keys() {
        Set<Key> keys = Key.ofLink();
        keys.remove(Key.INTERLEAVE);
        return keys;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        Definition definition = definition(null);
        if (Stream.of(name != null, definition.has(Key.CODE), definition.has(Key.FRAME_CHECKSUM))
                        .filter(given -> given)
                        .count()
                != 1) {
            throw badUsage("name one code or one checksum, as in 'noisewire inspect hamming-7-4'");
        }
        if (flips != null && (flips < 1 || flips > MAX_FLIPS)) {
            throw badUsage("--flips must be from 1 to " + MAX_FLIPS + ", but is " + flips);
        }
        if (name != null) {
            boolean isCrc = CrcName.isMeant(name) && !new File(name).isFile();
            definition.set(isCrc ? "CRC" : "CODE", (isCrc ? Key.FRAME_CHECKSUM : Key.CODE).path(), name);
        }
        if (definition.has(Key.FRAME_CHECKSUM)) {
            return inspectCrc(onePoint(definition.orElse(Key.CODE, "none")).link(), terminal);
        }
        if (definition.has(Key.FRAME_PAYLOAD)) {
            throw badUsage("--frame-payload goes with a checksum; a code's patterns are those of one codeword");
        }
        LinkSettings link = onePoint(definition).link();
        Code code = link.code();
        if (!code.hasMatrix()) {
            new AlgebraicSheet(link).print(format, terminal.out());
            return Exit.DONE;
        }
        int most = Math.min(code.n(), flips != null ? flips : Math.max(4, code.distance()));
        List<Row> counts = FlipCounts.of(code, link.decoder(), most).stream()
                .map(InspectCommand::row)
                .toList();
        switch (format) {
            case TABLE -> describe(link, counts, terminal.out());
            case CSV -> new ResultsCsv(terminal.out()).write(counts);
            case JSON -> Json.write(terminal.out(), json(link, counts));
        }
        return Exit.DONE;
    }

    private int inspectCrc(LinkSettings link, Terminal terminal) throws IOException {
        if (link.crc().isEmpty()) {
            throw badUsage("the checksum none has nothing to inspect");
        }
        Advice.onReach(link).ifPresent(terminal::warn);
        CrcSheet sheet = new CrcSheet(link, flips);
        switch (format) {
            case TABLE -> sheet.print(terminal.out());
            case CSV -> new ResultsCsv(terminal.out()).write(sheet.byFlips());
            case JSON -> Json.write(terminal.out(), sheet.json());
        }
        return Exit.DONE;
    }

    private static Row row(FlipCounts counts) {
        List<Number> values = List.of(
                counts.flips(),
                counts.patterns(),
                counts.corrected(),
                counts.uncorrectable(),
                counts.miscorrected(),
                counts.undetected());
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        COLUMNS.forEach(column -> row.put(column, values.get(row.size())));
        return new Row(row);
    }

    private static Map<String, Object> json(LinkSettings link, List<Row> counts) {
        Code code = link.code();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("code", code.name());
        json.put("n", code.n());
        json.put("k", code.k());
        json.put("rate", (double) code.k() / code.n());
        json.put("distance", code.distance());
        json.put("decoder", Names.of(link.decoder()));
        json.put("generator", Codeword.generator(code));
        json.put("parity_check", Codeword.parityCheck(code));
        json.put("offset", Codeword.encode(code, ""));
        json.put("by_flips", counts.stream().map(Row::values).toList());
        return json;
    }

    private static void describe(LinkSettings link, List<Row> counts, PrintWriter out) {
        Code code = link.code();
        int radius = Codes.syndromeTable(code).radius(link.decoder());
        Text.wrap(code.name(), Text.WIDTH).forEach(out::println);
        out.println("  n         " + Text.count(code.n(), "bit") + " in a codeword");
        out.println("  k         " + Text.count(code.k(), "data bit"));
        out.println("  rate      " + Numbers.rounded((double) code.k() / code.n(), 4));
        Text.hanging(
                        "  distance  ",
                        code.distance() + ": this decoder corrects " + Text.count(radius, "flip")
                                + ", and is never fooled by " + (code.distance() - 1 - radius) + " or fewer")
                .forEach(out::println);
        if (code.n() > Text.WIDTH - 2) {
            out.println("\nG and H are too wide for this table; --format json has them.");
        } else {
            matrix("Generator matrix G, a row for each data bit", Codeword.generator(code), out);
            matrix("Parity-check matrix H, with the syndrome's lowest bit first", Codeword.parityCheck(code), out);
            if (code.offset() != 0) {
                matrix("Odd checks add this to every codeword", List.of(Codeword.encode(code, "")), out);
            }
        }
        out.println("\nEvery pattern of flips in one codeword, by outcome");
        Text.counts(COLUMNS, counts).forEach(out::println);
    }

    private static void matrix(String title, List<String> rows, PrintWriter out) {
        if (!rows.isEmpty()) {
            out.println("\n" + title);
            rows.forEach(row -> out.println("  " + (row.length() <= 32 ? String.join(" ", row.split("", 0)) : row)));
        }
    }
}
