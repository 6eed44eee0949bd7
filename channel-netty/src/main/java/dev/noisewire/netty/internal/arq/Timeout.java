package dev.noisewire.netty.internal.arq;

/** How long to wait for an answer: the estimator of RFC 6298, in nanoseconds. */
final class Timeout {
    private static final double SHORTEST = 2e6;

    /** Loss here comes from noise, not congestion, and a poll is tiny, so doubling would only waste time. */
    private static final double BACK_OFF = 1.25;

    private final double longest;
    private double smoothed = Double.NaN;
    private double variation;
    private double current = 1e8;

    Timeout(long longest) {
        this.longest = (double) longest;
    }

    void observe(long roundTrip) {
        double sample = (double) roundTrip;
        variation = Double.isNaN(smoothed) ? sample / 2 : variation + (Math.abs(smoothed - sample) - variation) / 4;
        smoothed = Double.isNaN(smoothed) ? sample : smoothed + (sample - smoothed) / 8;
        current = Math.max(SHORTEST, smoothed + 4 * variation);
    }

    void backOff() {
        current = Math.min(longest, current * BACK_OFF);
    }

    long nanos() {
        return (long) Math.min(longest, current);
    }

    long longest() {
        return (long) longest;
    }
}
