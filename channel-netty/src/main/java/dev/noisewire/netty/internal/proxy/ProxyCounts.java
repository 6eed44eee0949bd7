package dev.noisewire.netty.internal.proxy;

import java.util.concurrent.atomic.AtomicLong;

/** What a proxy has carried so far. Thread-safe. */
public final class ProxyCounts {
    private final AtomicLong clients = new AtomicLong();
    private final AtomicLong forwarded = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();

    /** Returns how many TCP connections or UDP clients have come. */
    public long clients() {
        return clients.get();
    }

    /** Returns the datagrams sent on, in both directions. */
    public long forwarded() {
        return forwarded.get();
    }

    /** Returns the datagrams that were read and will never be sent on. */
    public long dropped() {
        return dropped.get();
    }

    /** Counts a client, and returns how many came before it. */
    long addClient() {
        return clients.getAndIncrement();
    }

    void addForwarded() {
        forwarded.incrementAndGet();
    }

    void addDropped(int datagrams) {
        dropped.addAndGet(datagrams);
    }
}
