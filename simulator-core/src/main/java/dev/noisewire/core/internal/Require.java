package dev.noisewire.core.internal;

/** Argument checks whose messages give the name, the limit and the value. */
public final class Require {
    private Require() {}

    public static long between(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new BadParameterException(name, "must be from " + min + " to " + max + ", but is " + value);
        }
        return value;
    }

    public static double probability(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new BadParameterException(name, "must be from 0 to 1, but is " + Numbers.exact(value));
        }
        return value;
    }
}
