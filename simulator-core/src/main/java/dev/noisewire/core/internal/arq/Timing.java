package dev.noisewire.core.internal.arq;

import java.util.Optional;

/**
 * The times of a protocol's line, in bits of that line.
 *
 * @param delay how long a bit travels, one way
 * @param answerTime how long an ACK or a NAK takes the return line
 * @param timeout from a frame's last bit until it is repeated unanswered
 */
public record Timing(double frameTime, double delay, double answerTime, double timeout) {
    /** Times are rounded to multiples of this many bits, so that their sums are exact and equal times compare as equal. */
    private static final double TICK = 1.0 / 1024;

    /** With no timeout given, takes one just as long as the answer takes. */
    public static Timing of(long frameBits, double delay, long answerBits, Optional<Double> timeout) {
        double bothWays = rounded(2 * delay);
        return new Timing(
                (double) frameBits,
                bothWays / 2,
                (double) answerBits,
                timeout.map(Timing::rounded).orElse(bothWays + (double) answerBits));
    }

    private static double rounded(double bits) {
        return Math.rint(bits / TICK) * TICK;
    }

    /** Returns the time from a frame's last bit until its answer is back. */
    public double roundTrip() {
        return 2 * delay + answerTime;
    }

    /** Whether every timer runs out before its answer can be back. */
    public boolean isHasty() {
        return timeout < roundTrip();
    }

    /** Returns how many frames a busy line starts from a frame's first bit until so long after its last. */
    public long framesWithin(double wait) {
        return 1 + (long) Math.ceil(wait / frameTime);
    }
}
