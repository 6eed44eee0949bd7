package dev.noisewire.config.internal;

import java.util.List;

/** The parameters of the noise models, in the order of the result columns. */
public enum NoiseKey {
    P(Quantity.PROBABILITY);

    private final Quantity quantity;

    NoiseKey(Quantity quantity) {
        this.quantity = quantity;
    }

    List<?> read(Value value) {
        return Ranges.reals(value, quantity);
    }
}
