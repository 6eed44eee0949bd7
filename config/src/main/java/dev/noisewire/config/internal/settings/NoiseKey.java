package dev.noisewire.config.internal.settings;

import dev.noisewire.config.internal.syntax.Commas;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters of the noise models, in the order of the result columns. Each is declared here once. */
public enum NoiseKey {
    P(Quantity.PROBABILITY, Role.STRENGTH, "Bit flip probability p", "the chance that a bit flips"),
    EBN0_DB(Quantity.DECIBELS, Role.STRENGTH, "Eb/N0 (dB)", "Eb/N0 in decibels"),
    ESN0_DB(Quantity.DECIBELS, Role.STRENGTH, "Es/N0 (dB)", "Es/N0 in decibels"),
    BER(Quantity.PROBABILITY, Role.STRENGTH, "Channel bit error rate", "the mean flip rate"),
    MEAN_BURST(Quantity.BITS, Role.SHAPE, "Mean burst length (bits)", "the mean stay in the bad state, in bits"),
    GOOD_TO_BAD(
            Quantity.PROBABILITY, Role.STRENGTH, "Chance of entering a burst", "the chance of entering the bad state"),
    BAD_TO_GOOD(Quantity.PROBABILITY, Role.SHAPE, "Chance of leaving a burst", "the chance of leaving the bad state"),
    P_GOOD(
            Quantity.PROBABILITY,
            Role.SHAPE,
            "Flip rate between bursts",
            "the flip rate in the good state; 0 by default"),
    P_BAD(Quantity.PROBABILITY, Role.SHAPE, "Flip rate in a burst", "the flip rate in the bad state; 0.5 by default"),
    LENGTH(Quantity.BITS, Role.STRENGTH, "Burst length (bits)", "adjacent flips"),
    EVERY(Quantity.BITS, Role.SHAPE, "Bits from burst to burst", "bits from one start to the next"),
    FLIPS(Quantity.BITS, Role.STRENGTH, "Flips in each window", "flips in each window"),
    WINDOW(Quantity.BITS, Role.SHAPE, "Window (bits)", "bits in a window; one codeword by default"),
    P01(Quantity.PROBABILITY, Role.STRENGTH, "Chance that a 0 flips", "the chance that a 0 flips"),
    P10(Quantity.PROBABILITY, Role.STRENGTH, "Chance that a 1 flips", "the chance that a 1 flips"),
    FILE(
            Quantity.BITS,
            Role.SHAPE,
            "Noise file",
            "for a trace, a file of bit offsets or an error mask; for markov, a model such as 'noisewire fit' writes");

    /** Tables and plots run along a strength where they can. */
    private enum Role {
        STRENGTH,
        SHAPE
    }

    private final Quantity quantity;
    private final Role role;
    private final String title;
    private final String description;

    NoiseKey(Quantity quantity, Role role, String title, String description) {
        this.quantity = quantity;
        this.role = role;
        this.title = title;
        this.description = description;
    }

    public static Optional<NoiseKey> ofColumn(String column) {
        return Stream.of(values()).filter(key -> key.column().equals(column)).findAny();
    }

    /** Returns the name in results, where {@code file} alone would be unclear. */
    public String column() {
        return this == FILE ? "noise_file" : Names.column(this);
    }

    /** Returns the words for an axis. */
    public String title() {
        return title;
    }

    public boolean isStrength() {
        return role == Role.STRENGTH;
    }

    private boolean isReal() {
        return quantity != Quantity.BITS || this == MEAN_BURST;
    }

    public String description() {
        return description + ".";
    }

    Form form() {
        return this == FILE ? Form.text("FILE").orList() : Form.numbers("N");
    }

    /** Reads the values of any key but {@link #FILE}, whose meaning is up to the model. */
    public List<?> read(Value value) {
        Commas.check(
                value,
                quantity == Quantity.PROBABILITY
                        ? Commas.Kind.PROBABILITY
                        : isReal() ? Commas.Kind.REAL : Commas.Kind.SIZE);
        return isReal() ? Ranges.reals(value, quantity) : Ranges.wholes(value, quantity, 0, Limits.NOISE_SPAN);
    }
}
