package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.Exact;
import java.util.Optional;

/**
 * All that theory and measurement together say of one column at one point. Verdicts are drawn from the bounds alone.
 *
 * @param value nothing where there are only bounds
 */
public record Evidence(Interval bounds, Optional<Double> value, Basis basis) {
    /** What the bounds rest on. */
    public enum Basis {
        THEORY,
        MEASUREMENT,
        /** Theory and measurement clearly disagree, so the bounds hold both. */
        CONFLICT
    }

    /** So many times the reach of a 95% interval is some five standard deviations. */
    private static final double CLEARLY = 2.5;

    /** The least exact of the values that theory gives may be off by this share. */
    private static final double TOLERANCE = 1e-3;

    static Evidence of(Exact theory) {
        return new Evidence(theory.bounds(), theory.value(), Basis.THEORY);
    }

    /** Takes what was measured, and its interval. */
    static Evidence of(Exact theory, double value, Interval measured) {
        Interval sure = theory.bounds();
        // With few events an interval is lopsided, and the truth may lie many times lower.
        double reach = value - measured.low() < value / 4 ? CLEARLY : 2 * CLEARLY;
        double least = value == 0 ? 0 : value * Math.pow(measured.low() / value, reach);
        double most = value + (value == 0 ? 2 : 1) * CLEARLY * (measured.high() - value);
        if (sure.high() * (1 + TOLERANCE) < least || sure.low() * (1 - TOLERANCE) > most) {
            return new Evidence(
                    new Interval(Math.min(sure.low(), measured.low()), Math.max(sure.high(), measured.high())),
                    Optional.empty(),
                    Basis.CONFLICT);
        }
        Interval both = new Interval(Math.max(sure.low(), measured.low()), Math.min(sure.high(), measured.high()));
        return theory instanceof Exact.Unknown && both.low() <= both.high()
                ? new Evidence(both, Optional.of(Math.max(both.low(), Math.min(both.high(), value))), Basis.MEASUREMENT)
                : of(theory);
    }

    /** Returns nothing where the limit lies between the bounds. */
    public Optional<Boolean> isAtMost(double limit) {
        return bounds.high() <= limit || bounds.low() > limit ? Optional.of(bounds.high() <= limit) : Optional.empty();
    }

    /** Returns the value, with as many digits as it deserves, or else the upper bound. */
    String inWords(Unit unit) {
        boolean exact = bounds.low() == bounds.high();
        return value.filter(number -> exact || number > 0)
                .map(number -> (exact ? "" : "about ") + unit.say(number, exact ? 3 : 2))
                .orElse((unit == Unit.PER_HOUR ? "less than " : "below ") + unit.say(bounds.high(), 2));
    }

    /** Returns words that keep theory from passing for a measurement. */
    public String source() {
        return basis == Basis.THEORY ? " by exact theory" : "";
    }
}
