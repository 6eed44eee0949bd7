package dev.noisewire.core.internal.stats;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Counts, gathered in batches that are independent of each other. It also keeps how much each rate
 * varies between batches, which is what an interval needs. Tallies add up. Not thread-safe.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Rate[] RATES = Rate.values();
    private static final int COUNTS = Count.values().length;

    private final long[] counts = new long[COUNTS];
    private final long[] batch = new long[COUNTS];

    // By rate, summed over batches, for x events in m trials.
    private final double[] sumXx = new double[RATES.length];
    private final double[] sumXm = new double[RATES.length];
    private final double[] sumMm = new double[RATES.length];

    /** Adds to the open batch. It shows in the totals after {@link #endBatch}. */
    public void add(Count count, long amount) {
        batch[count.ordinal()] += amount;
    }

    public void endBatch() {
        for (int i = 0; i < RATES.length; i++) {
            double x = (double) RATES[i].events(batch);
            double m = (double) RATES[i].trials(batch);
            sumXx[i] += x * x;
            sumXm[i] += x * m;
            sumMm[i] += m * m;
        }
        for (int i = 0; i < COUNTS; i++) {
            counts[i] += batch[i];
            batch[i] = 0;
        }
    }

    public void add(Tally other) {
        for (int i = 0; i < COUNTS; i++) {
            counts[i] += other.counts[i];
        }
        for (int i = 0; i < RATES.length; i++) {
            sumXx[i] += other.sumXx[i];
            sumXm[i] += other.sumXm[i];
            sumMm[i] += other.sumMm[i];
        }
    }

    public Tally copy() {
        Tally copy = new Tally();
        copy.add(this);
        return copy;
    }

    /** Returns the counts for storing. Journals depend on the order of {@link Count}. */
    public List<Long> counts() {
        return LongStream.of(counts).boxed().toList();
    }

    /** Returns the sums over batches for storing. Journals depend on the order of {@link Rate}. */
    public List<Double> moments() {
        return Stream.of(sumXx, sumXm, sumMm)
                .flatMapToDouble(DoubleStream::of)
                .boxed()
                .toList();
    }

    /** Returns the tally that was stored so, or nothing if these are no such lists. */
    public static Optional<Tally> restore(List<?> counts, List<?> moments) {
        if (counts.size() != COUNTS
                || moments.size() != 3 * RATES.length
                || !Stream.concat(counts.stream(), moments.stream()).allMatch(Number.class::isInstance)) {
            return Optional.empty();
        }
        Tally tally = new Tally();
        Arrays.setAll(tally.counts, i -> ((Number) counts.get(i)).longValue());
        double[][] sums = {tally.sumXx, tally.sumXm, tally.sumMm};
        for (int i = 0; i < moments.size(); i++) {
            sums[i / RATES.length][i % RATES.length] = ((Number) moments.get(i)).doubleValue();
        }
        return Optional.of(tally);
    }

    public long get(Count count) {
        return counts[count.ordinal()];
    }

    public long events(Rate rate) {
        return rate.events(counts);
    }

    public long trials(Rate rate) {
        return rate.trials(counts);
    }

    /** Returns the number of batches with trials, where a short one counts for less (Kish). */
    double batches(Rate rate) {
        double trials = (double) trials(rate);
        return trials * trials / sumMm[rate.ordinal()];
    }

    /** Returns the sum over batches of (events − expected events)². */
    double scatter(Rate rate) {
        int i = rate.ordinal();
        double mean = (double) events(rate) / (double) trials(rate);
        return sumXx[i] - 2 * mean * sumXm[i] + mean * mean * sumMm[i];
    }
}
