package dev.noisewire.config.internal.settings;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Rate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What results say of a point, each as a value, two bounds and a theory. Users' scripts depend on the names. */
public enum Measure {
    CHANNEL_BER(Rate.CHANNEL_BER, "Channel bit error rate", "channel BER", "share of bits that the noise flipped"),
    RESIDUAL_BER(
            Rate.RESIDUAL_BER,
            "Residual bit error rate",
            "residual BER",
            "share of payload bits that are wrong after decoding"),
    CORRECTED_RATE(
            Rate.CORRECTED_RATE,
            "Corrected codewords",
            "corrected",
            "share of codewords that were damaged and put right"),
    UNCORRECTABLE_RATE(
            Rate.UNCORRECTABLE_RATE,
            "Uncorrectable codewords",
            "uncor- rectable",
            "share of codewords that the decoder flagged as beyond repair"),
    MISCORRECTED_RATE(
            Rate.MISCORRECTED_RATE,
            "Miscorrected codewords",
            "miscor- rected",
            "share of codewords that the decoder changed into wrong ones"),
    UNDETECTED_RATE(
            Rate.UNDETECTED_RATE,
            "Undetected codeword errors",
            "unde- tected",
            "share of codewords that noise turned into other codewords"),
    WORD_ERROR_RATE(
            Rate.WORD_ERROR_RATE,
            "Word error rate",
            "word errors",
            "share of codewords that were flagged or are wrong"),
    FRAME_ERROR_RATE(
            Rate.FRAME_ERROR_RATE, "Frame error rate", "frame errors", "share of frames that did not arrive intact"),
    GOODPUT(Rate.FRAME_ERROR_RATE, "Goodput", "goodput", "intact payload bits for each bit on the line"),
    CORRUPT_FRAME_RATE(
            Rate.CORRUPT_FRAME_RATE,
            "Corrupt frame rate",
            "corrupt frames",
            "share of frames that were accepted though wrong"),
    CORRUPT_FRAMES_PER_HOUR(
            Rate.CORRUPT_FRAME_RATE,
            "Corrupt frames an hour",
            "corrupt an hour",
            "frames accepted though wrong in an hour at link.rate"),
    DELIVERED_BER(
            Rate.DELIVERED_BER,
            "Delivered bit error rate",
            "delivered BER",
            "share of the accepted frames' payload bits that are wrong"),
    THROUGHPUT(
            Rate.FRAME_ERROR_RATE,
            "Throughput (bit/s)",
            "through- put",
            "intact payload bits delivered in a second, waiting included");

    private final Rate rate;
    private final String title;
    private final String heading;
    private final String meaning;

    Measure(Rate rate, String title, String heading, String meaning) {
        this.rate = rate;
        this.title = title;
        this.heading = heading;
        this.meaning = meaning;
    }

    public static Optional<Measure> ofColumn(String column) {
        return Stream.of(values())
                .filter(measure -> measure.column().equals(column))
                .findAny();
    }

    public static Measure read(String name, Value place, List<Measure> allowed) {
        String column = Scalars.word(name).replaceAll("[- ]", "_");
        List<Measure> meant = switch (column) {
            case "ber", "bit_error_rate" -> List.of(RESIDUAL_BER, CHANNEL_BER, DELIVERED_BER);
            case "post_fec_ber", "output_ber" -> List.of(RESIDUAL_BER);
            case "pre_fec_ber", "raw_ber", "input_ber" -> List.of(CHANNEL_BER);
            case "fer" -> List.of(FRAME_ERROR_RATE, WORD_ERROR_RATE);
            case "per", "packet_error_rate" -> List.of(FRAME_ERROR_RATE);
            case "wer", "cer", "cwer", "codeword_error_rate" -> List.of(WORD_ERROR_RATE);
            case "bler", "block_error_rate" -> List.of(WORD_ERROR_RATE, FRAME_ERROR_RATE);
            default -> ofColumn(column).stream().toList();
        };
        if (meant.size() > 1) {
            place.warn(name.strip().toUpperCase(Locale.ROOT) + " is taken for "
                    + meant.get(0).column() + ", the " + meant.get(0).meaning + "; write that, or else "
                    + meant.stream().skip(1).map(Measure::column).collect(joining(" or ")));
        }
        return meant.stream()
                .findFirst()
                .filter(allowed::contains)
                .orElseThrow(() -> place.error("'" + Scalars.excerpt(name) + "' is not "
                        + (ofColumn(column).isPresent() ? "an error column; " : "a result column; ")
                        + Suggestions.mend(
                                column, allowed.stream().map(Measure::column).toList())));
    }

    public String column() {
        return Names.column(this);
    }

    /** Returns the counted rate from which this follows. */
    public Rate rate() {
        return rate;
    }

    /** Returns the words for an axis. */
    public String title() {
        return title;
    }

    /** Returns the words over a narrow column, with a space where they may break. */
    public String heading() {
        return heading;
    }

    public String meaning() {
        return meaning;
    }

    public boolean concernsFrames() {
        return compareTo(FRAME_ERROR_RATE) >= 0;
    }

    /** Whether its theory must follow the checksum. */
    public boolean concernsChecksum() {
        return rate == Rate.CORRUPT_FRAME_RATE || rate == Rate.DELIVERED_BER;
    }

    /** Whether less of it is better. */
    public boolean isError() {
        return this != GOODPUT && this != THROUGHPUT;
    }

    public boolean needsLinkRate() {
        return this == CORRUPT_FRAMES_PER_HOUR || this == THROUGHPUT;
    }
}
