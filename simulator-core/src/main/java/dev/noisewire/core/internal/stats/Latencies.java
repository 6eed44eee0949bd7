package dev.noisewire.core.internal.stats;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A histogram whose bins are 0.8% wide. A bin reports its largest value, so a latency that many frames share comes out exact. */
final class Latencies implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int DROPPED_BITS = 45;

    private static final class Bin implements Serializable {
        private static final long serialVersionUID = 1;

        long count;
        double largest;
    }

    private final TreeMap<Long, Bin> bins = new TreeMap<>();

    void add(double latency, long count) {
        Bin bin = bins.computeIfAbsent(Double.doubleToLongBits(latency) >>> DROPPED_BITS, unused -> new Bin());
        bin.count += count;
        bin.largest = Math.max(bin.largest, latency);
    }

    void add(Latencies other) {
        other.bins.values().forEach(bin -> add(bin.largest, bin.count));
    }

    long count() {
        return bins.values().stream().mapToLong(bin -> bin.count).sum();
    }

    /** Returns the least latency that this share of the frames do not exceed. There must be some. */
    double quantile(double share) {
        double left = share * (double) count();
        for (Bin bin : bins.values()) {
            left -= (double) bin.count;
            if (left <= 0) {
                return bin.largest;
            }
        }
        throw new IllegalStateException("no frame was delivered");
    }

    /** Returns each bin's largest value and its count, in turn. */
    List<Number> store() {
        return bins.values().stream()
                .flatMap(bin -> Stream.<Number>of(bin.largest, bin.count))
                .toList();
    }

    void restore(List<?> stored) {
        for (int i = 0; i + 1 < stored.size(); i += 2) {
            if (stored.get(i) instanceof Number largest && stored.get(i + 1) instanceof Number count) {
                add(largest.doubleValue(), count.longValue());
            }
        }
    }
}
