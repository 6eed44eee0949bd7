package dev.noisewire.core.internal.stats;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

    /** For each rate, the sums over batches of x·x, x·m and m·m, where a batch has x events in m trials. */
    private final double[][] products = new double[RATES.length][3];

    private @Nullable WeightedSums weighted;
    private @Nullable Traffic traffic;

    /** Adds to the open batch. It shows in the totals after {@link #endBatch}. */
    public void add(Count count, long amount) {
        batch[count.ordinal()] += amount;
    }

    public void endBatch() {
        endBatches(1);
    }

    /** Ends the open batch, and counts it as so many batches that were all alike. */
    void endBatches(int alike) {
        for (int i = 0; i < RATES.length; i++) {
            double x = (double) RATES[i].events(batch);
            double m = (double) RATES[i].trials(batch);
            products[i][0] += alike * x * x;
            products[i][1] += alike * x * m;
            products[i][2] += alike * m * m;
        }
        countBatch(alike);
    }

    /** Ends a batch of one weighted frame. Its variance goes to the weighted sums instead. */
    void endBatch(WeightedSums.Builder sums, int frame) {
        sums.add(batch, frame);
        countBatch(1);
    }

    private void countBatch(int times) {
        for (int i = 0; i < COUNTS; i++) {
            counts[i] += times * batch[i];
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
            for (int j = 0; j < products[i].length; j++) {
                products[i][j] += other.products[i][j];
            }
        }
    }

    public Tally copy() {
        Tally copy = new Tally();
        copy.add(this);
        return copy;
    }

    /** Returns maps, lists, numbers and strings, with each count and each rate's sums under its name. */
    public Map<String, Object> store() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("counts", Stored.byName(Count.values(), this::get));
        fields.put("moments", Stored.byName(RATES, this::storedProducts));
        Optional.ofNullable(weighted).ifPresent(sums -> fields.put("weighted", sums.store()));
        traffic().ifPresent(kept -> fields.put("traffic", kept.store()));
        return fields;
    }

    private List<Double> storedProducts(Rate rate) {
        return Arrays.stream(products[rate.ordinal()]).boxed().toList();
    }

    /** Reads what {@link #store} returned, or throws an {@link IllegalArgumentException}. */
    public static Tally restore(Map<?, ?> fields) {
        Stored stored = new Stored(fields);
        Tally tally = new Tally();
        Stored counts = stored.map("counts");
        Arrays.setAll(tally.counts, i -> Stored.as(Long.class, counts.get(Count.values()[i])));
        for (Rate rate : RATES) {
            List<?> sums = stored.map("moments").list(rate, 3);
            Arrays.setAll(tally.products[rate.ordinal()], i -> Stored.as(Double.class, sums.get(i)));
        }
        tally.weighted = fields.containsKey("weighted") ? WeightedSums.restore(stored.map("weighted")) : null;
        tally.traffic = fields.containsKey("traffic") ? Traffic.restore(stored.map("traffic")) : null;
        return tally;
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
        double[] sums = products[rate.ordinal()];
        return new Moments((double) events(rate), (double) trials(rate), sums[0], sums[1], sums[2]);
    }
}
