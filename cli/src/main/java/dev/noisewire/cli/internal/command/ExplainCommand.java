package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.Exit;
import dev.noisewire.cli.internal.terminal.Blackboard;
import dev.noisewire.cli.internal.terminal.CrcLessonPrinter;
import dev.noisewire.cli.internal.terminal.LessonPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.experiment.internal.result.Json;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.CrcLesson;
import dev.noisewire.teaching.internal.Lesson;
import dev.noisewire.teaching.internal.Notation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Encode or decode one codeword, or divide for a CRC, step by step. A Hamming code is inferred from the number of bits.",
        footer = {
            "  noisewire explain encode 1011 --flip 3,5",
            "  noisewire explain decode 110001101 --numbering right",
            "  noisewire explain crc 1101011011 --checksum 10011 --flip 3",
            "  noisewire explain decode 11010110111110 --checksum 10011"
        })
public final class ExplainCommand extends Subcommand {
    enum Action {
        ENCODE,
        DECODE,
        CRC
    }

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            index = "0",
            paramLabel = "encode|decode|crc",
            description = "Whether the bits are data, a received word, or data for a CRC.")
    Action action = Action.ENCODE;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "BITS",
            description = "Bits, spaced or not, or hex such as 0xE4F.")
    List<String> bits = new ArrayList<>();

    @Option(
            names = "--flip",
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "POSITION",
            description = "After encoding, flip these positions and decode.")
    @Nullable
    List<Integer> flips;

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "Any code, or just secded to add an overall parity bit.")
    @Nullable
    String code;

    @Option(
            names = {"--checksum", "--frame-checksum"},
            paramLabel = "CRC",
            description = "A CRC in place of a code, such as 10011, x^4+x+1 or crc-16/xmodem.")
    @Nullable
    String checksum;

    @Option(
            names = "--numbering",
            paramLabel = "left|right",
            description = "The end at which position 1 is written; left by default.")
    Notation.Numbering numbering = Notation.Numbering.LEFT;

    @Option(names = "--format", paramLabel = "text|json", description = "What to print; text by default.")
    Format format = Format.TEXT;

    @Override
    protected Set<Key> keys() {
        return EnumSet.of(Key.PARITY, Key.LAYOUT, Key.OVERALL_PARITY, Key.DECODER);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (action == Action.DECODE && flips != null) {
            throw badUsage("--flip goes with 'explain " + (checksum == null ? "encode" : "crc")
                    + "', which knows what was sent");
        }
        checkBitsStandApart();
        BitString input = BitString.parse(String.join(" ", bits));
        Definition flags = definition(null);
        if (action == Action.CRC || checksum != null) {
            explainCrc(flags, input, terminal);
        } else {
            explainCode(flags, input, terminal);
        }
        return Exit.DONE;
    }

    private void explainCode(Definition flags, BitString input, Terminal terminal) throws IOException {
        Lesson.Question question = new Lesson.Question(flags, code, numbering, input);
        Lesson lesson = action == Action.DECODE ? Lesson.decode(question) : Lesson.encode(question, flips);
        flags.warnings().forEach(terminal::warn);
        if (format == Format.JSON) {
            Json.write(terminal.out(), lesson.json());
        } else {
            new LessonPrinter(lesson, input.hex(), new Blackboard(terminal)).print();
        }
    }

    private void explainCrc(Definition flags, BitString input, Terminal terminal) throws IOException {
        Optional<Key> stray = code != null
                ? Optional.of(Key.CODE)
                : keys().stream().filter(flags::has).findFirst();
        if (stray.isPresent()) {
            throw badUsage(
                    stray.get().flag() + " goes with a correcting code; a CRC takes its generator from --checksum");
        }
        if (checksum == null) {
            throw badUsage("name the generator, as in 'explain crc 1101011011 --checksum 10011'");
        }
        flags.set("--checksum", Key.FRAME_CHECKSUM.path(), checksum);
        CrcLesson.Question question = new CrcLesson.Question(flags, numbering, input);
        CrcLesson lesson = action == Action.DECODE ? CrcLesson.decode(question) : CrcLesson.encode(question, flips);
        flags.warnings().forEach(terminal::warn);
        if (format == Format.JSON) {
            Json.write(terminal.out(), lesson.json());
        } else {
            new CrcLessonPrinter(lesson, input.hex(), new Blackboard(terminal)).print();
        }
    }

    /** Bits may be spaced, so a second value after a flag would pass for more of them. */
    private void checkBitsStandApart() {
        List<String> arguments = arguments();
        int first = Collections.indexOfSubList(arguments, bits);
        boolean followsFlips = first >= 2
                && (arguments.get(first - 2).equals("--flip")
                        || arguments.get(first - 1).startsWith("--flip="));
        if (first < 0 || (followsFlips && bits.size() > 1)) {
            throw badUsage(
                    "it is not clear which of '" + String.join(" ", bits) + "' are the bits; keep them together, and"
                            + " join the positions to flip with commas, as in 'explain encode 1011 --flip 3,1'");
        }
    }
}
