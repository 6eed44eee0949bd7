package dev.noisewire.netty.internal.proxy;

/**
 * How slow a link is, in each direction.
 *
 * @param rate bits a second; infinite for no limit
 * @param delay seconds from when a bit leaves to when it arrives
 */
public record Shaping(double rate, double delay) {
    public static final Shaping NONE = new Shaping(Double.POSITIVE_INFINITY, 0);

    private static final int QUEUE_BYTES = 1 << 18;

    /** A fast link's queue must outlast a pause of the proxy, or the link would run dry. */
    private static final double QUEUE_SECONDS = 0.05;

    boolean isInstant() {
        return Double.isInfinite(rate) && delay == 0;
    }

    /** Returns the bytes that a full link holds: its bandwidth-delay product, and a queue before it. */
    double capacity() {
        return rate / Byte.SIZE * (delay + QUEUE_SECONDS) + QUEUE_BYTES;
    }

    long delayNanos() {
        return Math.round(delay * 1e9);
    }

    long nanosFor(int bytes) {
        return (long) Math.ceil(8e9 * bytes / rate);
    }

    long bytesIn(long nanos) {
        return (long) ((double) nanos * rate / 8e9);
    }
}
