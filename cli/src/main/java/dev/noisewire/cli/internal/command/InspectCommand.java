package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.Exit;
import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.Codeword;
import dev.noisewire.core.internal.theory.FlipCounts;
import dev.noisewire.experiment.internal.result.Json;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a code's rate, distance and matrices, and what each number of flips does to a codeword.",
        footer = "  noisewire inspect secded-8-4")
public final class InspectCommand extends Subcommand {
    private static final List<String> COLUMNS =
            List.of("flips", "patterns", "corrected", "uncorrectable", "miscorrected", "undetected");
    private static final int MAX_FLIPS = 128;

    @Parameters(
            arity = "0..1",
            paramLabel = "CODE",
            description = "A code's name, or the path of a matrix file. --code does the same.")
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
        return EnumSet.of(Key.CODE, Key.PARITY, Key.LAYOUT, Key.OVERALL_PARITY, Key.DECODER);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        Definition definition = definition(null);
        if (definition.has(Key.CODE) == (name != null)) {
            throw badUsage("name one code, as in 'noisewire inspect hamming-7-4'");
        }
        LinkSettings link = onePoint(name == null ? definition : definition.set("CODE", Key.CODE.path(), name))
                .link();
        Code code = link.code();
        if (flips != null && (flips < 1 || flips > MAX_FLIPS)) {
            throw badUsage("--flips must be from 1 to " + MAX_FLIPS + ", but is " + flips);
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
