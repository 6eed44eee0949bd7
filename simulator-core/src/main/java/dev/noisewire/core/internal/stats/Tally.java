package dev.noisewire.core.internal.stats;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts, gathered in batches that are independent of each other. It also keeps how much each rate
 * varies between batches, which is what an interval needs. Tallies add up. Not thread-safe.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Rate[] RATES = Rate.values();
    private static final int COUNTS = Count.values().length;

    private static final int FIRST_COUNTS = Count.DELIVERED_BITS.ordinal();
    private static final int FIRST_RATES = Rate.CORRUPT_FRAME_RATE.ordinal();

    private final long[] counts = new long[COUNTS];
    private final long[] batch = new long[COUNTS];

    // By rate, summed over batches, for x events in m trials.
    private final double[] sumXx = new double[RATES.length];
    private final double[] sumXm = new double[RATES.length];
    private final double[] sumMm = new double[RATES.length];

    private @Nullable WeightedSums weighted;
    private @Nullable Traffic traffic;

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
        countBatch();
    }

    /** Ends a batch of one frame, whose variance the weighted sums keep. */
    void endBatch(WeightedSums.Builder sums, double weight) {
        sums.add(batch, weight);
        countBatch();
    }

    private void countBatch() {
        for (int i = 0; i < COUNTS; i++) {
            counts[i] += batch[i];
            batch[i] = 0;
        }
    }

    void add(WeightedSums sums) {
        weighted = weighted == null ? sums : weighted.plus(sums);
    }

    WeightedSums weighted() {
        return requireNonNull(weighted, "no frame was weighted");
    }

    public void add(Traffic more) {
        traffic = Objects.requireNonNullElseGet(traffic, Traffic::new);
        traffic.add(more);
    }

    /** Returns nothing for a link that repeats no frame. */
    public Optional<Traffic> traffic() {
        return Optional.ofNullable(traffic);
    }

    public void add(Tally other) {
        other.traffic().ifPresent(this::add);
        if (other.weighted != null) {
            add(other.weighted);
        }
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

    /**
     * Returns the tally as lists, by name. Journals depend on the order of {@link Count} and {@link Rate}.
     * What concerns delivery is in lists of its own, which the journals of earlier releases lack.
     */
    public Map<String, List<?>> store() {
        Map<String, List<?>> lists = new LinkedHashMap<>();
        lists.put("counts", Arrays.stream(counts, 0, FIRST_COUNTS).boxed().toList());
        lists.put("moments", moments(0, FIRST_RATES));
        lists.put(
                "delivery_counts",
                Arrays.stream(counts, FIRST_COUNTS, COUNTS).boxed().toList());
        lists.put("delivery_moments", moments(FIRST_RATES, RATES.length));
        if (weighted != null) {
            lists.put("weighted_sums", weighted.store());
        }
        traffic().ifPresent(kept -> kept.store(lists));
        return lists;
    }

    private List<Double> moments(int from, int to) {
        return Stream.of(sumXx, sumXm, sumMm)
                .flatMapToDouble(sums -> Arrays.stream(sums, from, to))
                .boxed()
                .toList();
    }

    /** Returns the tally that was stored so, or nothing if these are no such lists. */
    public static Optional<Tally> restore(Function<String, List<?>> lists) {
        Tally tally = new Tally();
        if (!tally.read(lists.apply("counts"), 0, FIRST_COUNTS, lists.apply("moments"), 0, FIRST_RATES)) {
            return Optional.empty();
        }
        if (!tally.read(
                lists.apply("delivery_counts"),
                FIRST_COUNTS,
                COUNTS,
                lists.apply("delivery_moments"),
                FIRST_RATES,
                RATES.length)) {
            tally.inferDelivery();
        }
        WeightedSums.restore(lists.apply("weighted_sums")).ifPresent(tally::add);
        Traffic.restore(lists).ifPresent(tally::add);
        return Optional.of(tally);
    }

    private boolean read(List<?> someCounts, int fromCount, int toCount, List<?> moments, int fromRate, int toRate) {
        int rates = toRate - fromRate;
        if (someCounts.size() != toCount - fromCount
                || moments.size() != 3 * rates
                || !Stream.concat(someCounts.stream(), moments.stream()).allMatch(Number.class::isInstance)) {
            return false;
        }
        for (int i = 0; i < someCounts.size(); i++) {
            counts[fromCount + i] = ((Number) someCounts.get(i)).longValue();
        }
        double[][] sums = {sumXx, sumXm, sumMm};
        for (int i = 0; i < moments.size(); i++) {
            sums[i / rates][fromRate + i % rates] = ((Number) moments.get(i)).doubleValue();
        }
        return true;
    }

    /** The delivered errors follow from the other counts unless some frames were corrupt and others rejected. Then nothing counts as delivered. */
    private void inferDelivery() {
        long corrupt = get(Count.FRAMES_CORRUPT);
        long accepted = get(Count.FRAMES_INTACT) + corrupt;
        long found = accepted + get(Count.FRAMES_REJECTED);
        borrowMoments(
                Rate.CORRUPT_FRAME_RATE,
                Rate.FRAME_ERROR_RATE,
                corrupt == 0 ? 0 : (double) corrupt / (double) events(Rate.FRAME_ERROR_RATE),
                1);
        if (accepted > 0 && (corrupt == 0 || accepted == found)) {
            counts[Count.DELIVERED_BITS.ordinal()] = get(Count.PAYLOAD_BITS) / found * accepted;
            counts[Count.DELIVERED_BIT_ERRORS.ordinal()] = corrupt == 0 ? 0 : get(Count.RESIDUAL_BIT_ERRORS);
            borrowMoments(
                    Rate.DELIVERED_BER, Rate.RESIDUAL_BER, corrupt == 0 ? 0 : 1, (double) accepted / (double) found);
        }
    }

    /** A share of a rate's events is taken to cluster as much as all of them do, which errs on the wide side. */
    private void borrowMoments(Rate rate, Rate lender, double shareOfEvents, double shareOfTrials) {
        sumXx[rate.ordinal()] = shareOfEvents * sumXx[lender.ordinal()];
        sumXm[rate.ordinal()] = shareOfEvents * sumXm[lender.ordinal()];
        sumMm[rate.ordinal()] = shareOfTrials * sumMm[lender.ordinal()];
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

    public Moments moments(Rate rate) {
        int i = rate.ordinal();
        return new Moments((double) events(rate), (double) trials(rate), sumXx[i], sumXm[i], sumMm[i]);
    }
}
