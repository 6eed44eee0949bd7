package dev.noisewire.core.internal.stats;

import java.util.Optional;

/**
 * A measured rate.
 *
 * @param rest one minus the value, which subtracting would round
 * @param interval nothing where it is not known how the noise's flips cluster
 */
public record Estimate(double value, double rest, Optional<Interval> interval) {
    /** Returns events over trials. There must be at least one trial. */
    public static Estimate of(Moments counted, Optional<Interval> interval) {
        return new Estimate(
                counted.events() / counted.trials(),
                (counted.trials() - counted.events()) / counted.trials(),
                interval);
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, 1 - value * factor, interval.map(bounds -> bounds.times(factor)));
    }

    public Estimate complement() {
        return new Estimate(rest, value, interval.map(Interval::complement));
    }

    /** Returns how far the further bound lies from the value, as a share of it. That is infinite with no events. */
    public double precision() {
        return interval.filter(any -> value > 0)
                .map(bounds -> Math.max(value - bounds.low(), bounds.high() - value) / value)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
