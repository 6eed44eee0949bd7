package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.crc.CrcName;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a code's or a CRC's distance and notations, and what each number of flips does to it.",
        footer = {"  noisewire inspect secded-8-4", "  noisewire inspect crc-16/modbus --frame-payload 32"})
public final class InspectCommand extends Subcommand {

    private static final int MAX_FLIPS = 128;

    @Parameters(
            arity = "0..1",
            paramLabel = "CODE|CRC",
            description = "A code, a matrix file or a checksum. --code and --frame-checksum do the same.")
    @Nullable
    String name;

    @Mixin
    FormatOption output = new FormatOption();

    @Option(
            names = "--flips",
            paramLabel = "N",
            description = "Count patterns of up to this many flips; at least 4 by default.")
    @Nullable
    Integer flips;

    @Override
    protected Set<Key> keys() {
        Set<Key> keys = Key.ofLink();
        keys.removeAll(Set.of(Key.INTERLEAVE, Key.ERASURES));
        return keys;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        Definition definition = definition(null);
        List<Boolean> given = List.of(name != null, definition.has(Key.CODE), definition.has(Key.FRAME_CHECKSUM));
        if (Collections.frequency(given, true) != 1) {
            throw badUsage("name one code or one checksum, as in 'noisewire inspect hamming-7-4'");
        }
        if (flips != null && (flips < 1 || flips > MAX_FLIPS)) {
            throw badUsage("--flips must be from 1 to " + MAX_FLIPS + ", but is " + flips);
        }
        if (name != null) {
            boolean isCrc = CrcName.isMeant(name) && !new File(name).isFile();
            definition.set(isCrc ? "CRC" : "CODE", (isCrc ? Key.FRAME_CHECKSUM : Key.CODE).path(), name);
        }
        Sheet sheet = definition.has(Key.FRAME_CHECKSUM) ? crcSheet(definition, terminal) : codeSheet(definition);
        sheet.print(output.format, terminal.out());
        return Exit.DONE;
    }

    private Sheet crcSheet(Definition definition, Terminal terminal) {
        LinkSettings link = onePoint(definition.orElse(Key.CODE, "none")).link();
        if (link.crc().isEmpty()) {
            throw badUsage("the checksum none has nothing to inspect");
        }
        Advice.onReach(link).ifPresent(terminal::warn);
        return CrcSheet.of(link, flips);
    }

    private Sheet codeSheet(Definition definition) {
        if (definition.has(Key.FRAME_PAYLOAD)) {
            throw badUsage("--frame-payload goes with a checksum; a code's patterns are those of one codeword");
        }
        LinkSettings link = onePoint(definition).link();
        return CodeSheet.of(link.code(), link.decoder(), flips, output.format);
    }
}
