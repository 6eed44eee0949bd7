package dev.noisewire.netty.internal.proxy;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that a proxy's delay lines share. A line may grow only while it holds less than is still free, so a few
 * stalled lines cannot starve the rest, and one alone gets half. Shared-memory switches call this a dynamic threshold.
 * Thread-safe.
 */
final class MemoryQuota {
    private static final long MOST_BYTES = 1 << 28;

    private final AtomicLong free;

    MemoryQuota(long bytes) {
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
