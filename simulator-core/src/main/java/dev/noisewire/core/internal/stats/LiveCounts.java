package dev.noisewire.core.internal.stats;

import java.util.concurrent.atomic.AtomicLongArray;

/** Running totals that any thread may add to or read: what the meters show. */
public final class LiveCounts {
    private static final Count[] COUNTS = Count.values();

    private final AtomicLongArray totals = new AtomicLongArray(COUNTS.length);

    public void add(Count count, long amount) {
        totals.addAndGet(count.ordinal(), amount);
    }

    public void add(Tally tally) {
        for (Count count : COUNTS) {
            add(count, tally.get(count));
        }
    }

    public long get(Count count) {
        return totals.get(count.ordinal());
    }
}
