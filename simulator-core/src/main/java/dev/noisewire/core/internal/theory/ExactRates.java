package dev.noisewire.core.internal.theory;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The exact value of each of a link's rates, or bounds on it. */
public final class ExactRates {
    private final Map<Rate, Exact> rates = new EnumMap<>(Rate.class);
    private Exact intact;

    /** Starts with every rate unknown, for the given reason. */
    public ExactRates(String why) {
        intact = new Exact.Unknown(why, Interval.UNIT);
        Stream.of(Rate.values()).forEach(rate -> rates.put(rate, intact));
    }

    public Exact get(Rate rate) {
        return requireNonNull(rates.get(rate));
    }

    /** Returns the chance that a frame arrives intact. One minus the frame error rate would lose a small one. */
    public Exact intact() {
        return intact;
    }

    /** Returns the rates that have a value. */
    public Map<Rate, Double> values() {
        Map<Rate, Double> values = new EnumMap<>(Rate.class);
        rates.forEach((rate, exact) -> exact.value().ifPresent(value -> values.put(rate, value)));
        return values;
    }

    void put(Rate rate, Exact exact) {
        rates.put(rate, exact);
    }

    void put(Rate rate, double value) {
        put(rate, new Exact.Known(Math.min(1, value)));
    }

    void putFrames(double spoilt, double whole) {
        put(Rate.FRAME_ERROR_RATE, spoilt);
        intact = whole < Exact.SMALLEST ? new Exact.TooSmall() : new Exact.Known(whole);
    }

    /** Replaces the frame error rate, and the rates that depend on it, by bounds. */
    public void boundFrames(String why, Interval spoilt) {
        put(Rate.FRAME_ERROR_RATE, new Exact.Unknown(why, spoilt));
        intact = new Exact.Unknown(why, spoilt.complement());
        boundCorruptFrames(why);
    }

    /** Bounds the undetected errors by the frame error rate, since every corrupt frame is a frame error. */
    void boundCorruptFrames(String why) {
        double most = get(Rate.FRAME_ERROR_RATE).bounds().high();
        put(Rate.CORRUPT_FRAME_RATE, new Exact.Unknown(why, new Interval(0, most)));
        double shareOfAccepted = most / (most + intact.bounds().low());
        put(Rate.DELIVERED_BER, new Exact.Unknown(why, Interval.ofShare(0, shareOfAccepted)));
    }
}
