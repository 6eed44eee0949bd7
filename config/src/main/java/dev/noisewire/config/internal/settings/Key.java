package dev.noisewire.config.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.files.Source;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Scheme;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.stage.Codecs;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an experiment, in the order of their result columns. Each is declared here once, and its flag, its
 * help, its schema and its column follow: {@code frame.payload} is {@code --frame-payload} and {@code frame_payload}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Forms and columns never change.
public enum Key {
    FORMAT("format", new Form("1", Map.of("const", 1)), "The version of the file's format."),
    NAME("name", Form.text("TEXT"), "A title for the results."),
    CODE(
            "code",
            Form.text(
                            "CODE",
                            "none",
                            "hamming-7-4",
                            "secded-72-64",
                            "hsiao-72-64",
                            "parity-9-8",
                            "repetition-3-1",
                            "golay-24-12",
                            "bch-15-7",
                            "rs-255-239",
                            "conv-1/2",
                            "rs-255-223+conv-1/2")
                    .orMapOf(
                            "generator",
                            "polynomial",
                            "n",
                            "file",
                            "offset",
                            "convolutional",
                            "puncture",
                            "outer",
                            "inner")
                    .orList(),
            "A code such as hamming-7-4, secded-72-64, bch-15-7, rs-255-239, conv-1/2 or none, a chain OUTER+INNER, a matrix file, or a map such as {polynomial: 0x769, n: 31}.",
            point -> point.codeName()),
    PARITY(
            "parity",
            Form.choices(Parity.class),
            "Whether each check of a hamming, secded or parity code covers an even or an odd number of ones.",
            point -> point.code().parity()),
    LAYOUT(
            "layout",
            Form.choices(Layout.class),
            "Where a Hamming code's check bits go.",
            point -> point.code().layout()),
    OVERALL_PARITY(
            "overall-parity",
            Form.choices(OverallParity.class),
            "Where SECDED's extra bit goes.",
            point -> point.code().overallParity()),
    DECODER(
            "decoder",
            Form.choices("correct|detect|soft|chase-P", Codecs.DECODERS),
            "Whether to correct errors, only flag them, or use soft decisions: by maximum likelihood, or by Chase's algorithm on 1 to 8 bits. In a chain, this is the inner decoder.",
            point -> Codecs.decoderName(point.link())),
    INTERLEAVE(
            "interleave",
            Form.numbers("DEPTH"),
            "The block interleaver's depth in codewords, or in rows of a convolutional code's one codeword, up to 4096. The default, 1, is none.",
            point -> point.link().interleave()),
    FRAME_PAYLOAD(
            "frame.payload",
            Form.numbers("BYTES"),
            "Payload bytes in a frame, up to 1 MiB; 1024 by default.",
            point -> point.link().payload()),
    FRAME_CHECKSUM(
            "frame.checksum",
            Form.text("CRC", "crc32c", "none", "crc-16/modbus", "crc-32", "crc-8:0x07")
                    .orList(),
            "The check on each payload: crc32c (the default), none, or any CRC such as crc-16/modbus, crc-16:0x8005 or x^4+x+1.",
            point -> FrameCheck.name(point.link())),
    SOURCE(
            "source",
            new Form("random|zeros|ones", Map.of("enum", Scalars.names(Source.Generated.class)))
                    .orMapOf("file")
                    .orList(),
            "What the payload is; {file: PATH} repeats a file.",
            point -> point.source().label()),
    TRANSPORT(
            "transport",
            Form.choices(Transport.class),
            "Whether frames go through memory or loopback sockets. The counts are the same.",
            Point::transport),
    SEED("seed", Form.numbers("N"), "The same seed gives the same counts; 1 by default.", Point::seed),
    NOISE(
            "noise",
            new Form("MODEL:KEY=VALUE,...", Schema.reference("noise")).orList(),
            "A noise model and its keys, such as bsc:p=1e-3.",
            point -> point.noise().name()),
    NOISE_HITS(
            "noise.hits",
            Form.choices(NoiseSetting.Hits.class),
            "Whether noise hits only the codewords, or headers too.",
            point -> point.noise().hits()),
    SYMBOL_BITS(
            "symbol-bits",
            Form.numbers("BITS"),
            "The bits in a Reed-Solomon code's symbol, from 3 to 12.",
            point -> point.code().ofReedSolomon(AlgebraicCode::symbolBits)),
    FIELD_POLYNOMIAL(
            "field-polynomial",
            Form.text("HEX", "0x11D", "0x409").orList(),
            "The field of a Reed-Solomon or BCH code, such as 0x11D.",
            point -> point.code().field()),
    FIRST_ROOT(
            "first-root",
            Form.numbers("N"),
            "The exponent of a Reed-Solomon generator's first root; 0 by default.",
            point -> point.code().ofReedSolomon(AlgebraicCode::firstRoot)),
    ROOT_STEP(
            "root-step",
            Form.numbers("N"),
            "The step between the exponents of a Reed-Solomon generator's roots, which start at first-root times it; 1 by default.",
            point -> point.code().ofReedSolomon(AlgebraicCode::rootStep)),
    ERASURES(
            "erasures",
            Form.choices(Erasures.class),
            "Whether a chain's Reed-Solomon decoder erases each symbol that a flagged inner codeword touches.",
            point -> point.link().erasures()),
    FRAME_HEADER(
            "frame.header",
            Form.numbers("BYTES"),
            "Bytes of header that goodput and times are charged; 30 by default.",
            point -> point.line().header()),
    LINK_RATE(
            "link.rate",
            Form.numbers("RATE"),
            "The line's bits a second, such as 115200 or 10Mbit/s.",
            point -> point.line().rate()),
    LINK_DELAY(
            "link.delay",
            Form.numbers("TIME"),
            "The line's delay one way, such as 5ms; 0 by default.",
            point -> point.line().delay()),
    LINK_LOSS(
            "link.loss",
            Form.numbers("SHARE"),
            "The chance that a frame vanishes whole, with or without arq; 0 by default.",
            point -> point.line().loss()),
    ARQ(
            "arq",
            Form.choices(Scheme.class),
            "How lost and rejected frames are sent again. It needs link.rate.",
            point -> point.line().scheme()),
    /** The column {@code window} is that of fixed noise. */
    ARQ_WINDOW(
            "window",
            Form.numbers("FRAMES"),
            "The frames that go-back-n or selective-repeat may have outstanding; by default enough to fill the line.",
            point -> point.arq()
                    .map(Arq::window)
                    .filter(frames -> frames != Arq.UNBOUNDED)
                    .orElse(null)),
    SEQUENCE_BITS(
            "sequence-bits",
            Form.numbers("BITS"),
            "The bits of a sequence number under arq, from 1 to 32, which bound the window; unlimited by default.",
            point -> point.arq()
                    .map(Arq::sequenceBits)
                    .filter(bits -> bits != Arq.UNLIMITED)
                    .orElse(null)),
    ACK_BYTES(
            "ack.bytes",
            Form.numbers("BYTES"),
            "The size of an ACK or a NAK, on a return line of the same rate; 0 by default.",
            point -> point.line()
                    .retransmission()
                    .map(Retransmission::answerBytes)
                    .orElse(null)),
    ACK_LOSS(
            "ack.loss",
            Form.numbers("SHARE"),
            "The chance that an ACK or a NAK vanishes; 0 by default.",
            point -> point.line().protocol().answerLoss()),
    ACK_TIMEOUT(
            "ack.timeout",
            Form.numbers("TIME"),
            "The time from a frame's last bit until it is repeated unanswered; by default just as long as the answer takes.",
            point -> point.line()
                    .protocol()
                    .timeout()
                    .or(() -> point.arq()
                            .map(arq -> Numbers.portable(arq.timing().timeout()
                                    / requireNonNull(point.line().rate()))))
                    .orElse(null)),
    SAMPLING(
            "sampling",
            Form.choices(Sampling.class),
            "How noise is drawn. importance estimates rates that are too low to count.",
            Point::sampling),
    TARGET(
            "target",
            Form.text("COLUMN=LIMIT")
                    .orMapOf(Stream.of(Measure.values()).map(Measure::column).toArray(String[]::new)),
            "An error column and its upper limit, such as residual_ber=1e-15."),
    PLOT(
            "plot",
            Form.text(
                    "COLUMN",
                    "residual_ber",
                    "frame_error_rate",
                    "goodput",
                    "efficiency",
                    "throughput",
                    "latency_mean"),
            "The column for the picture and the table: the target's, or else residual_ber."),
    SHOW(
            "show",
            Form.text("COLUMN,...|all", "all").orList(),
            "The columns that the terminal shows, or all for every table and note."),
    STOP_ERRORS(
            "stop.errors", Form.number("N"), "Stop a point after this many damaged frames; 1000 if no limit is given."),
    STOP_BITS("stop.bits", Form.number("N"), "Stop a point after this many payload bits; 1e10 if no limit is given."),
    STOP_TIME("stop.time", Form.number("TIME"), "Stop a point after this long, such as 30s."),
    STOP_PRECISION(
            "stop.precision",
            Form.number("SHARE"),
            "Stop a point once the plotted column's interval is within this share of it, such as 5%.");

    private static final List<Key> OF_POINTS =
            Stream.of(values()).filter(key -> key.setting != null).toList();

    private final String path;
    private final Form form;
    private final String description;
    private final @Nullable Function<Point, @Nullable Object> setting;

    /** Declares a key of the whole experiment. */
    Key(String path, Form form, String description) {
        this(path, form, description, null);
    }

    /** Declares a key that has a value at each point. */
    Key(String path, Form form, String description, @Nullable Function<Point, @Nullable Object> setting) {
        this.path = path;
        this.form = form;
        this.description = description;
        this.setting = setting;
    }

    public static List<Key> ofPoints() {
        return OF_POINTS;
    }

    public static List<Key> inGroup(String group) {
        return Stream.of(values()).filter(key -> key.group().equals(group)).toList();
    }

    /** Returns the name in a file, with a dot for each level. */
    public String path() {
        return path;
    }

    /** Returns the map that holds this key, such as {@code frame}, or an empty string at the top level. */
    public String group() {
        return path.substring(0, Math.max(0, path.indexOf('.')));
    }

    /** Returns what an experiment's definition gives for this key, or null. */
    public @Nullable Object valueIn(Map<String, ?> definition) {
        return group().isEmpty()
                ? definition.get(path)
                : definition.get(group()) instanceof Map<?, ?> keys
                        ? keys.get(path.substring(path.indexOf('.') + 1))
                        : null;
    }

    public String flag() {
        return "--" + path.replace('.', '-');
    }

    public String column() {
        return Names.column(this);
    }

    public Form form() {
        return form;
    }

    public String description() {
        return description;
    }

    /** Returns a point's value as results hold it: a Long, a Double, a String, or null where the key does not apply. */
    public @Nullable Object cell(Point point) {
        Object value = requireNonNull(setting).apply(point);
        return value instanceof Enum<?> constant
                ? Names.of(constant)
                : value instanceof Integer whole ? (Object) whole.longValue() : value;
    }

    /** Returns a new set of the keys that make up a link's settings. */
    public static Set<Key> ofLink() {
        return EnumSet.of(
                CODE,
                PARITY,
                LAYOUT,
                OVERALL_PARITY,
                SYMBOL_BITS,
                FIELD_POLYNOMIAL,
                FIRST_ROOT,
                ROOT_STEP,
                DECODER,
                ERASURES,
                INTERLEAVE,
                FRAME_PAYLOAD,
                FRAME_CHECKSUM);
    }
}
