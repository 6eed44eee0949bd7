package dev.noisewire.core.internal.stats;

import dev.noisewire.core.internal.arq.Transmission;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Unrounded sums over an ARQ protocol's transmissions, in batches. Times are in bits. Not thread-safe. */
public final class Traffic implements Serializable {
    private static final long serialVersionUID = 1;

    enum Sum {
        SENT,
        KEPT,
        /** Kept, and right. */
        INTACT,
        /** Lost, rejected or unanswered when the receiver was waiting for them. */
        LOSSES,
        TIME,
        LATENCY,
        /** Units of work that were measured before their latency had settled. */
        UNSETTLED,
        // The products of each batch's sums.
        INTACT_INTACT,
        INTACT_SENT,
        SENT_SENT,
        INTACT_TIME,
        TIME_TIME
    }

    private final ExactSum[] sums = new ExactSum[Sum.values().length];
    private final double[] batch = new double[sums.length];
    private final Latencies latencies = new Latencies();

    public Traffic() {
        Arrays.fill(sums, ExactSum.ZERO);
    }

    /** Adds to the open batch. It shows in the totals after {@link #endBatch}. */
    public void add(Transmission transmission, boolean intact) {
        boolean kept = transmission.fate() == Transmission.Fate.KEPT;
        add(Sum.SENT, 1);
        add(Sum.KEPT, kept ? 1 : 0);
        add(Sum.INTACT, kept && intact ? 1 : 0);
        add(Sum.LOSSES, transmission.isSetback() ? 1 : 0);
        add(Sum.TIME, transmission.end() - transmission.start());
    }

    public void addLatency(double latency) {
        add(Sum.LATENCY, latency);
        latencies.add(latency, 1);
    }

    public void markUnsettled() {
        add(Sum.UNSETTLED, 1);
    }

    private void add(Sum sum, double amount) {
        batch[sum.ordinal()] += amount;
    }

    public void endBatch() {
        double intact = batch[Sum.INTACT.ordinal()];
        double sent = batch[Sum.SENT.ordinal()];
        double time = batch[Sum.TIME.ordinal()];
        add(Sum.INTACT_INTACT, intact * intact);
        add(Sum.INTACT_SENT, intact * sent);
        add(Sum.SENT_SENT, sent * sent);
        add(Sum.INTACT_TIME, intact * time);
        add(Sum.TIME_TIME, time * time);
        Arrays.setAll(sums, i -> sums[i].plus(ExactSum.of(batch[i])));
        Arrays.fill(batch, 0);
    }

    void add(Traffic other) {
        Arrays.setAll(sums, i -> sums[i].plus(other.sums[i]));
        latencies.add(other.latencies);
    }

    double get(Sum sum) {
        return sums[sum.ordinal()].value();
    }

    /** Returns the intact frames that were delivered, over the transmissions. */
    public Moments bySent() {
        return new Moments(
                get(Sum.INTACT), get(Sum.SENT), get(Sum.INTACT_INTACT), get(Sum.INTACT_SENT), get(Sum.SENT_SENT));
    }

    /** Returns the same frames, over the number that a lossless line would have sent in that time. */
    public Moments byTime(double pace) {
        return new Moments(
                get(Sum.INTACT),
                Math.max(get(Sum.INTACT), get(Sum.TIME) / pace),
                get(Sum.INTACT_INTACT),
                get(Sum.INTACT_TIME) / pace,
                get(Sum.TIME_TIME) / pace / pace);
    }

    /** Returns how many frames were delivered though wrong. */
    public double keptWrong() {
        return get(Sum.KEPT) - get(Sum.INTACT);
    }

    /** Returns nothing if no frame was kept. */
    public Optional<Double> transmissionsPerFrame() {
        return Optional.of(get(Sum.KEPT)).filter(kept -> kept > 0).map(kept -> get(Sum.SENT) / kept);
    }

    public boolean isSettled() {
        return get(Sum.UNSETTLED) == 0;
    }

    /** Returns nothing if no frame was delivered, or if latency had not settled. */
    public Optional<Double> meanLatency() {
        return Optional.of(latencies.count())
                .filter(count -> count > 0 && isSettled())
                .map(count -> get(Sum.LATENCY) / (double) count);
    }

    public Optional<Double> latencyQuantile(double share) {
        return meanLatency().map(any -> latencies.quantile(share));
    }

    Map<String, Object> store() {
        Map<String, Object> fields = Stored.byName(Sum.values(), sum -> sums[sum.ordinal()].toString());
        fields.put("latencies", latencies.store());
        return fields;
    }

    static Traffic restore(Stored stored) {
        Traffic traffic = new Traffic();
        Arrays.setAll(traffic.sums, i -> ExactSum.parse(stored.get(Sum.values()[i])));
        traffic.latencies.restore(Stored.as(List.class, stored.fields().get("latencies")));
        return traffic;
    }
}
