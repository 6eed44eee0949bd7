package dev.noisewire.netty.internal.arq;

import java.time.Duration;

/** Numbers the polls, and says how long to wait for an answer: by the estimator of RFC 6298, in nanoseconds. */
final class PollTimer {
    private static final int POLLS_REMEMBERED = 1 << 12;
    private static final double SHORTEST = 2e6;

    /** Loss here comes from noise, not congestion, and a poll is tiny, so doubling would only waste time. */
    private static final double BACK_OFF = 1.25;

    private final double longest;
    private final long longestInQueue;
    private final long[] sentAt = new long[POLLS_REMEMBERED];
    private long next;
    private long lastAnswered = -1;
    private long lastHeard = Long.MIN_VALUE;
    private double smoothed = Double.NaN;
    private double variation;
    private double current = 1e8;

    /**
     * The shortest timeout while polls are queued behind data. On a slow link, polling sooner would fill the queue with
     * polls and delay the retransmissions behind them.
     */
    private long inQueue;

    PollTimer(Duration idleTimeout) {
        longest = (double) Status.heartbeat(idleTimeout);
        longestInQueue = idleTimeout.toNanos() / 2;
    }

    long next() {
        return next;
    }

    /** Returns the number of a poll that is sent now. */
    long sent(long now) {
        sentAt[(int) (next % POLLS_REMEMBERED)] = now;
        return next++;
    }

    /** Records the answer to a poll, and returns whether later polls are still unanswered. */
    boolean answered(long poll, long now) {
        long sent = sentAt[(int) (Math.max(poll, Math.max(0, next - POLLS_REMEMBERED)) % POLLS_REMEMBERED)];
        if (poll > lastAnswered) {
            lastAnswered = poll;
            observe((double) (now - sent));
        }
        boolean more = poll < next - 1;
        long silence = now - Math.max(sent, lastHeard);
        inQueue = more ? Math.max(inQueue, Math.min(longestInQueue, 2 * silence)) : 0;
        lastHeard = now;
        return more;
    }

    private void observe(double roundTrip) {
        variation =
                Double.isNaN(smoothed) ? roundTrip / 2 : variation + (Math.abs(smoothed - roundTrip) - variation) / 4;
        smoothed = Double.isNaN(smoothed) ? roundTrip : smoothed + (roundTrip - smoothed) / 8;
        current = Math.max(SHORTEST, smoothed + 4 * variation);
    }

    void backOff() {
        current = Math.min(longest, current * BACK_OFF);
    }

    long timeout() {
        return Math.max(inQueue, (long) Math.min(longest, current));
    }
}
