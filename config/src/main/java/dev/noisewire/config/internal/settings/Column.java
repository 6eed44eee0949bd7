package dev.noisewire.config.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Resources;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A result column. Users' scripts depend on the names, and may depend on the order, which columns.txt gives.
 *
 * @param title the words for an axis
 * @param measure what it gives, bounds or predicts
 */
public record Column(String name, String title, String meaning, Unit unit, Optional<Measure> measure) {
    public static final String LOW = "_low";
    public static final String HIGH = "_high";
    public static final String THEORY = "_theory";

    public static final Column TRANSMISSIONS = of(
            "transmissions_per_frame",
            "Transmissions for each frame",
            "transmissions for each frame that the receiver kept",
            Unit.PLAIN);
    public static final Column LATENCY_MEAN = of(
            "latency_mean",
            "Mean latency",
            "mean time from a frame's first bit to its delivery in order",
            Unit.SECONDS);
    public static final Column LATENCY_P99 = of(
            "latency_p99", "99th percentile of latency", "latency that 99 of 100 frames do not exceed", Unit.SECONDS);
    public static final Column GAIN = of(
            "net_coding_gain_db",
            "Net coding gain",
            "Eb/N0 that a threshold saves over bare BPSK, after paying for the check bits",
            Unit.DECIBELS);
    /** A setting of the noise, as the answer of a threshold. */
    public static final Column EBN0 =
            of(NoiseKey.EBN0_DB.column(), "Eb/N0", "energy for each data bit over the noise's density", Unit.DECIBELS);

    public static final Column MEETS_TARGET =
            of("meets_target", "whether the point meets the target, or empty if that is not known");
    public static final Column CHOSEN = of(
            "chosen",
            "true for the best setting that meets the target at its noise, and for any that ties with it; false for a known loser; otherwise empty");

    public static final Column MARGIN = of(
            "noise_margin",
            "for the winner of a choice, about how many times as noisy the link may get before it misses the limit");
    public static final Column REPLAY_ERRORS =
            of("replay_errors", "in a choice on a trace, the target's errors when the recording was replayed");
    public static final Column REPLAY_TRIALS = of("replay_trials", "the frames, codewords or bits of that replay");

    /** The columns that follow from no key and no measure. */
    public static final List<Column> OTHERS = List.of(
            of(
                    "n",
                    "symbols in a codeword, which are bits for a binary code; for a convolutional code, the bits sent for k of data"),
            of("k", "data symbols in a codeword"),
            of("payload_bits", "payload bits in the frames that were found"),
            of("residual_bit_errors", "payload bits that were wrong after decoding, in rejected frames too"),
            of("channel_bits", "bits that met the noise"),
            of("channel_flips", "bits that the noise flipped"),
            of("wire_bits", "bits that were sent, headers included"),
            of("codewords", "codewords that were decoded, without filler; the next five columns add up to it"),
            of("clean", "codewords that the decoder left alone, and whose data is right"),
            of("corrected", "codewords that the decoder changed, and whose data is right"),
            of("uncorrectable", "codewords that the decoder flagged as beyond repair"),
            of("miscorrected", "codewords that the decoder changed, and whose data is wrong"),
            of("undetected", "codewords that the decoder left alone, and whose data is wrong"),
            of("frames", "frames that were sent, repeats included; the next four columns add up to it"),
            of("frames_intact", "frames that were accepted, and are right"),
            of("frames_rejected", "frames that the receiver knew to be bad"),
            of("frames_corrupt", "frames that were accepted, though wrong"),
            of("frames_lost", "frames that vanished, or whose header was never found"),
            of("delivered_bits", "payload bits in accepted frames"),
            of("delivered_bit_errors", "wrong payload bits in accepted frames"),
            of("inner_bits", "bits that a chain's inner decoder gave to its outer one"),
            of("inner_bit_errors", "those of them that were wrong"),
            of("stopped_by", "what ended the point: errors, bits, time, precision, dead-link, trace or interrupt"),
            of("seconds", "Time taken", "how long the point was measured for", Unit.SECONDS),
            TRANSMISSIONS,
            LATENCY_MEAN,
            LATENCY_P99,
            GAIN,
            MEETS_TARGET,
            CHOSEN,
            MARGIN,
            REPLAY_ERRORS,
            REPLAY_TRIALS);

    private static final Map<String, Column> BY_NAME = declared();

    private static Column of(String name, String meaning) {
        return of(name, name.replace('_', ' '), meaning, Unit.PLAIN);
    }

    private static Column of(String name, String title, String meaning, Unit unit) {
        return new Column(name, title, meaning, unit, Optional.empty());
    }

    private static Map<String, Column> declared() {
        Map<String, Column> columns = Stream.of(
                        OTHERS.stream(),
                        Stream.of(Key.values())
                                .map(key -> of(
                                        key.column(),
                                        key.path(),
                                        "the key " + key.path(),
                                        key == Key.LINK_RATE
                                                ? Unit.BIT_RATE
                                                : key == Key.LINK_DELAY || key == Key.ACK_TIMEOUT
                                                        ? Unit.SECONDS
                                                        : Unit.PLAIN)),
                        Stream.of(NoiseKey.values())
                                .map(key -> of(
                                        key.column(),
                                        key.title(),
                                        "the noise's " + Names.of(key) + ", given or derived",
                                        Unit.PLAIN)),
                        Stream.of(Measure.values())
                                .flatMap(measure -> Stream.of("", LOW, HIGH, THEORY)
                                        .map(suffix -> new Column(
                                                measure.column() + suffix,
                                                measure.title() + (suffix.isEmpty() ? "" : ", " + suffix.substring(1)),
                                                measure.meaning(),
                                                measure.unit(),
                                                Optional.of(measure)))))
                .flatMap(some -> some)
                .collect(Collectors.toMap(Column::name, column -> column));
        Map<String, Column> ordered = new LinkedHashMap<>();
        Resources.text(Column.class, "columns.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .forEach(name -> ordered.put(name, requireNonNull(columns.get(name), name)));
        return ordered;
    }

    /** Returns every column, in the order of the results. */
    public static Collection<Column> all() {
        return BY_NAME.values();
    }

    public static Optional<Column> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static Column of(Measure measure) {
        return named(measure.column()).orElseThrow();
    }

    /** Returns the columns that have a picture. */
    public static List<Column> plottable() {
        return Stream.concat(Stream.of(Measure.values()).map(Column::of), Stream.of(LATENCY_MEAN, LATENCY_P99))
                .toList();
    }

    /** Reads one of some columns, by its name or by the field's usual short form of it. */
    public static Column read(String written, Value place, Collection<Column> allowed, String otherwise) {
        String name = Scalars.word(written).replaceAll("[- ]", "_");
        List<String> meant = switch (name) {
            case "ber", "bit_error_rate" -> List.of("residual_ber", "channel_ber", "delivered_ber");
            case "post_fec_ber", "output_ber" -> List.of("residual_ber");
            case "pre_fec_ber", "raw_ber", "input_ber" -> List.of("channel_ber");
            case "fer" -> List.of("frame_error_rate", "word_error_rate");
            case "per", "packet_error_rate" -> List.of("frame_error_rate");
            case "wer", "cer", "cwer", "codeword_error_rate" -> List.of("word_error_rate");
            case "bler", "block_error_rate" -> List.of("word_error_rate", "frame_error_rate");
            case "utilisation", "utilization" -> List.of("efficiency");
            case "latency" -> List.of(LATENCY_MEAN.name);
            default -> List.of(name);
        };
        Column column = named(meant.get(0))
                .filter(allowed::contains)
                .orElseThrow(() -> place.error("'" + Scalars.excerpt(written) + "' is not "
                        + (named(meant.get(0)).isPresent() ? otherwise : "a result column") + "; "
                        + Suggestions.closest(
                                        name, allowed.stream().map(Column::name).toList())
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse(Suggestions.mend(
                                        name,
                                        plottable().stream()
                                                .filter(allowed::contains)
                                                .map(Column::name)
                                                .toList()))));
        if (meant.size() > 1) {
            place.warn(written.strip().toUpperCase(Locale.ROOT) + " is taken for " + column.name + ", the "
                    + column.meaning + "; write that, or else " + String.join(" or ", meant.subList(1, meant.size())));
        }
        return column;
    }

    /** Returns the words for it in a sentence. */
    public String heading() {
        return isMeasure()
                ? measure.orElseThrow().heading()
                : unit == Unit.PLAIN || measure.isPresent() ? name : StringUtils.uncapitalize(title);
    }

    public boolean needsLinkRate() {
        return measure.map(Measure::needsLinkRate).orElse(name.startsWith("latency"));
    }

    /** Whether this is a measure itself, which has bounds and theory beside it. */
    public boolean isMeasure() {
        return measure.filter(own -> own.column().equals(name)).isPresent();
    }
}
