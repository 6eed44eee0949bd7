package dev.noisewire.config.internal;

import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import java.util.List;

/** The parameters of the noise models, in the order of the result columns. */
public enum NoiseKey {
    P,
    EBN0_DB,
    ESN0_DB,
    BER,
    MEAN_BURST,
    GOOD_TO_BAD,
    BAD_TO_GOOD,
    P_GOOD,
    P_BAD,
    LENGTH,
    EVERY,
    FLIPS,
    WINDOW,
    P01,
    P10,
    FILE;

    /** Returns the name in results, where {@code file} alone would be unclear. */
    public String column() {
        return this == FILE ? "noise_file" : Names.column(this);
    }

    Quantity quantity() {
        return switch (this) {
            case P, BER, GOOD_TO_BAD, BAD_TO_GOOD, P_GOOD, P_BAD, P01, P10 -> Quantity.PROBABILITY;
            case EBN0_DB, ESN0_DB -> Quantity.DECIBELS;
            default -> Quantity.BITS;
        };
    }

    boolean isReal() {
        return quantity() != Quantity.BITS || this == MEAN_BURST;
    }

    List<?> read(Value value) {
        if (this == FILE) {
            return value.alternatives().stream()
                    .map(file -> file.origin().folder().once(file, TraceFile.class, TraceFile::read))
                    .toList();
        }
        return isReal() ? Ranges.reals(value, quantity()) : Ranges.wholes(value, quantity(), 0, Limits.NOISE_SPAN);
    }
}
