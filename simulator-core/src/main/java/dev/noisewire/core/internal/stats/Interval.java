package dev.noisewire.core.internal.stats;

/** The bounds that hold a rate's true value in 95 of 100 runs. */
public record Interval(double low, double high) {
    /** Returns the interval of one minus the rate. */
    public Interval complement() {
        return new Interval(1 - high, 1 - low);
    }

    public Interval times(double factor) {
        return new Interval(low * factor, high * factor);
    }
}
