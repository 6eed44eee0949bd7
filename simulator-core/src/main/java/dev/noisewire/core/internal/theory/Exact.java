package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.stats.Interval;
import java.util.Optional;

/** A quantity from theory. Only a {@link Known} has a value, so that a bound cannot be mistaken for one. */
public sealed interface Exact {
    /** Below this, intermediate results underflow and lose digits. */
    double SMALLEST = 1e-290;

    record Known(double number) implements Exact {
        @Override
        public Interval bounds() {
            return new Interval(number, number);
        }
    }

    record TooSmall() implements Exact {
        @Override
        public Interval bounds() {
            return new Interval(0, SMALLEST);
        }
    }

    /** Theory gives no value, though it may still narrow the bounds. */
    record Unknown(String reason, Interval bounds) implements Exact {}

    /** Returns bounds that are certain to hold. */
    Interval bounds();

    default Optional<Double> value() {
        return this instanceof Known known ? Optional.of(known.number) : Optional.empty();
    }

    /** Returns why there is no value, if there is none. */
    default Optional<String> gap() {
        return this instanceof Unknown unknown
                ? Optional.of(unknown.reason)
                : this instanceof TooSmall ? Optional.of("it is below 1e-290, too small to compute") : Optional.empty();
    }

    /** Returns the chance of this, or of an independent event that has the given chance. */
    default Exact or(double chance) {
        if (chance == 0) {
            return this;
        }
        Interval either = new Interval(chance + (1 - chance) * bounds().low(), chance + (1 - chance) * bounds().high());
        return this instanceof Unknown unknown ? new Unknown(unknown.reason, either) : new Known(either.low());
    }

    default Exact times(double factor) {
        return times(new Known(factor));
    }

    default Exact times(Exact other) {
        if (this instanceof TooSmall || other instanceof TooSmall) {
            return new TooSmall();
        }
        Interval product = new Interval(
                bounds().low() * other.bounds().low(),
                bounds().high() * other.bounds().high());
        return gap().or(other::gap)
                .<Exact>map(why -> new Unknown(why, product))
                .orElseGet(() -> new Known(product.low()));
    }
}
