package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Blackboard;
import dev.noisewire.cli.internal.terminal.CrcLessonPrinter;
import dev.noisewire.cli.internal.terminal.LessonPrinter;
import dev.noisewire.cli.internal.terminal.ProtocolLessonPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.crc.Catalogue;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.crc.Protocol;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.CrcLesson;
import dev.noisewire.teaching.internal.Lesson;
import dev.noisewire.teaching.internal.Notation;
import dev.noisewire.teaching.internal.ProtocolLesson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
            "  noisewire explain decode 11010110111110 --checksum 10011",
            "  noisewire explain crc --text 123456789 --checksum crc-16/modbus",
            "  noisewire explain decode 01 05 00 01 FF 00 DD FA --checksum crc-16/modbus"
        })
public final class ExplainCommand extends Subcommand {
    static final class Actions implements Iterable<String> {
        private static final List<String> ALL = List.of("encode", "decode", "crc");

        @Override
        public Iterator<String> iterator() {
            return ALL.iterator();
        }
    }

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            index = "0",
            paramLabel = "encode|decode|crc",
            completionCandidates = Actions.class,
            description = "Whether the bits are data, a received word, or data for a CRC.")
    String action = "";

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "BITS",
            description =
                    "Bits, spaced or not, or hex such as 0xE4F. Under a CRC's catalogue name, pairs such as 01 10 are bytes.")
    List<String> bits = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Take this text's bytes, in UTF-8, in place of BITS.")
    @Nullable
    String text;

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
        checkUsage();
        Definition flags = definition(null);
        if (is("crc") || checksum != null) {
            explainCrc(flags, terminal);
        } else {
            explainCode(flags, input(BitString::parse), terminal);
        }
        return Exit.DONE;
    }

    private boolean is(String name) {
        return action.equalsIgnoreCase(name);
    }

    private BitString input(Function<String, BitString> reader) {
        return text != null ? BitString.ofText(text) : reader.apply(String.join(" ", bits));
    }

    private void explainCode(Definition flags, BitString input, Terminal terminal) throws IOException {
        Lesson.Question question = new Lesson.Question(flags, code, numbering, input);
        Lesson lesson = is("decode") ? Lesson.decode(question) : Lesson.encode(question, flips);
        flags.warnings().forEach(terminal::warn);
        show(lesson::json, board -> new LessonPrinter(lesson, input.hex(), board).print(), terminal);
    }

    private void explainCrc(Definition flags, Terminal terminal) throws IOException {
        Optional<Key> codeFlag = code != null
                ? Optional.of(Key.CODE)
                : keys().stream().filter(flags::has).findFirst();
        if (codeFlag.isPresent()) {
            throw badUsage(
                    codeFlag.get().flag() + " goes with a correcting code; a CRC takes its generator from --checksum");
        }
        if (checksum == null) {
            throw badUsage("name the generator, as in 'explain crc 1101011011 --checksum 10011'");
        }
        flags.set("--checksum", Key.FRAME_CHECKSUM.path(), checksum);
        Crc crc = CrcLesson.crcOf(flags);
        flags.warnings().forEach(terminal::warn);
        Optional<Protocol> protocol = Catalogue.protocol(crc.name());
        List<String> protocolNames =
                Catalogue.find(checksum).stream().map(CrcName::name).toList();
        BitString input =
                input(protocol.isPresent() || !protocolNames.isEmpty() ? BitString::parseBytes : BitString::parse);
        CrcLesson.Question question = new CrcLesson.Question(flags, numbering, input);
        if (input.isBytes() && protocol.isPresent()) {
            explainProtocol(protocol.get(), question, terminal);
            return;
        }
        if (input.isBytes() && !protocolNames.isEmpty()) {
            terminal.warn("'" + checksum + "' covers protocols whose CRCs differ, so this is the plain division; for a"
                    + " protocol's own CRC, choose from " + String.join(", ", protocolNames));
        }
        CrcLesson lesson = is("decode") ? CrcLesson.decode(question) : CrcLesson.encode(question, flips);
        show(lesson::json, board -> new CrcLessonPrinter(lesson, input.hex(), board).print(), terminal);
    }

    private void explainProtocol(Protocol protocol, CrcLesson.Question question, Terminal terminal) throws IOException {
        ProtocolLesson lesson = is("decode")
                ? ProtocolLesson.decode(question, protocol)
                : ProtocolLesson.encode(question, protocol, flips);
        if (lesson.crc().name().equals("crc-16/ccitt")) {
            terminal.warn("the catalogue's crc-16/ccitt is crc-16/kermit, but devices also give that name to"
                    + " crc-16/ccitt-false and crc-16/xmodem");
        }
        show(lesson::json, board -> new ProtocolLessonPrinter(lesson, board).print(), terminal);
    }

    private void show(Supplier<Object> json, Consumer<Blackboard> steps, Terminal terminal) throws IOException {
        if (format == Format.JSON) {
            Json.write(terminal.out(), json.get());
        } else {
            steps.accept(new Blackboard(terminal));
        }
    }

    private void checkUsage() {
        if (Actions.ALL.stream().noneMatch(this::is)) {
            String given =
                    action.matches("(?i)(0x)?\\p{XDigit}+") ? (action + " " + String.join(" ", bits)).strip() : "1011";
            throw badUsage("first say what to do, in place of '" + action + "': 'explain "
                    + (checksum == null ? "encode " : "crc ") + given
                    + "' takes the bits for data, and 'explain decode " + given + "' for a received word");
        }
        if (bits.isEmpty() == (text == null)) {
            throw badUsage("give either the bits or --text, as in 'explain encode 1011'; quote a text that has spaces");
        }
        if (is("decode") && flips != null) {
            throw badUsage("--flip goes with 'explain " + (checksum == null ? "encode" : "crc")
                    + "', which knows what was sent");
        }
        checkBitsAreContiguous();
    }

    /** Bits may contain spaces, so in '--flip 3 1' the 1 would be mistaken for one of them. */
    private void checkBitsAreContiguous() {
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
