package dev.noisewire.core.internal.stats;

/** Bounds on a true value: for certain where theory gives them, and in 95 of 100 runs where a measurement does. */
public record Interval(double low, double high) {
    /** What is known of any share. */
    public static final Interval UNIT = new Interval(0, 1);

    /** Returns the part of these bounds that a share can lie in. */
    public static Interval ofShare(double low, double high) {
        return new Interval(Math.max(0, Math.min(1, low)), Math.max(0, Math.min(1, high)));
    }
    /** Returns the interval of one minus the rate. */
    public Interval complement() {
        return new Interval(1 - high, 1 - low);
    }

    public Interval times(double factor) {
        return new Interval(low * factor, high * factor);
    }
}
