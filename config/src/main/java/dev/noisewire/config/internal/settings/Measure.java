package dev.noisewire.config.internal.settings;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Rate;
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
            "corrected rate",
            "share of codewords that were damaged and put right"),
    UNCORRECTABLE_RATE(
            Rate.UNCORRECTABLE_RATE,
            "Uncorrectable codewords",
            "uncorrectable rate",
            "share of codewords that the decoder flagged as beyond repair"),
    MISCORRECTED_RATE(
            Rate.MISCORRECTED_RATE,
            "Miscorrected codewords",
            "miscorrected rate",
            "share of codewords that the decoder changed into wrong ones"),
    UNDETECTED_RATE(
            Rate.UNDETECTED_RATE,
            "Undetected codeword errors",
            "undetected rate",
            "share of codewords that noise turned into other codewords"),
    WORD_ERROR_RATE(
            Rate.WORD_ERROR_RATE,
            "Word error rate",
            "word error rate",
            "share of codewords that were flagged or are wrong"),
    FRAME_ERROR_RATE(
            Rate.FRAME_ERROR_RATE,
            "Frame error rate",
            "frame error rate",
            "share of frames that did not arrive intact"),
    GOODPUT(Rate.FRAME_ERROR_RATE, "Goodput", "goodput", "intact payload bits for each bit on the line"),
    CORRUPT_FRAME_RATE(
            Rate.CORRUPT_FRAME_RATE,
            "Corrupt frame rate",
            "corrupt frame rate",
            "share of frames that were accepted though wrong"),
    CORRUPT_FRAMES_PER_HOUR(
            Rate.CORRUPT_FRAME_RATE,
            "Corrupt frames an hour",
            "rate of bad frames",
            "frames accepted though wrong in an hour at link.rate"),
    DELIVERED_BER(
            Rate.DELIVERED_BER,
            "Delivered bit error rate",
            "delivered BER",
            "share of the accepted frames' payload bits that are wrong"),
    EFFICIENCY(
            Rate.FRAME_ERROR_RATE,
            "Efficiency",
            "efficiency",
            "share of the time in which the line carries a frame that is then delivered intact for the first time"),
    THROUGHPUT(
            Rate.FRAME_ERROR_RATE,
            "Throughput",
            "throughput",
            "intact payload bits delivered in a second, waiting included"),
    INNER_BER(
            Rate.INNER_BER,
            "Inner bit error rate",
            "inner BER",
            "share of bits that are wrong between a chain's two decoders");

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

    /** Returns the words for it in a sentence. */
    public String heading() {
        return heading;
    }

    /** Returns a value with its name: {@code a goodput of 91.4%}, or {@code one bad frame in 2.4 years}. */
    public String inWords(double value, int digits) {
        String figure = unit().say(value, digits);
        return unit() != Unit.PER_HOUR
                ? (heading.matches("[eui].*") ? "an " : "a ") + heading + " of " + figure
                : value == 0
                        ? "no bad frames"
                        : figure.replace("1 in ", "one bad frame in ").replace(" an hour", " bad frames an hour");
    }

    public String meaning() {
        return meaning;
    }

    public Unit unit() {
        return switch (this) {
            case GOODPUT, EFFICIENCY -> Unit.SHARE;
            case THROUGHPUT -> Unit.BIT_RATE;
            case CORRUPT_FRAMES_PER_HOUR -> Unit.PER_HOUR;
            default -> Unit.RATE;
        };
    }

    /** Whether its theory must follow the checksum. */
    public boolean concernsChecksum() {
        return rate == Rate.CORRUPT_FRAME_RATE || rate == Rate.DELIVERED_BER;
    }

    /** Whether less of it is better. */
    public boolean isError() {
        return this != GOODPUT && this != EFFICIENCY && this != THROUGHPUT;
    }

    public boolean needsLinkRate() {
        return this == CORRUPT_FRAMES_PER_HOUR || this == THROUGHPUT;
    }
}
