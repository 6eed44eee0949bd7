package dev.noisewire.netty.internal.proxy;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that a proxy's delay lines share. A line may grow while it holds less than is still free, so one alone
 * gets half, and a few stalled ones cannot starve the rest. These are the dynamic thresholds of shared-memory switches.
 * Thread-safe.
 */
final class Budget {
    private static final long MOST_BYTES = 1 << 28;

    private final AtomicLong free;

    Budget(long bytes) {
        free = new AtomicLong(bytes);
    }

    static long defaultBytes() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
    }

    boolean allowsMoreThan(long held) {
        return held < free.get();
    }

    void take(long bytes) {
        free.addAndGet(-bytes);
    }

    void giveBack(long bytes) {
        free.addAndGet(bytes);
    }
}
