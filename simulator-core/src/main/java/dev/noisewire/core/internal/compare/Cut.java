package dev.noisewire.core.internal.compare;

import java.util.function.LongUnaryOperator;

/**
 * The likeliest place of a slip. The bits between its two ends belong to neither alignment, so they are not compared.
 *
 * @param oldEnd the bit after the last that the old alignment explains
 * @param oldScore how much it explains, in right bits
 * @param newStart the first bit that the new one explains
 */
record Cut(long oldEnd, double oldScore, long newStart) {
    /** Looks between two bits. Takes the flips of each alignment by the word, and the flip rate of the line. */
    static Cut between(long from, long to, LongUnaryOperator oldFlips, LongUnaryOperator newFlips, double ber) {
        double p = Math.max(1e-3, Math.min(0.1, ber));
        double wrong = Math.log(2 * p) / Math.log(2 - 2 * p);
        Cut best = new Cut(from, 0, from);
        double bestTotal = 0;
        long oldEnd = from;
        double oldPeak = 0;
        double oldScore = 0;
        double newScore = 0;
        for (long bit = from; bit < to; bit++) {
            oldScore += oldFlips.applyAsLong(bit >>> 6) << bit < 0 ? wrong : 1;
            newScore += newFlips.applyAsLong(bit >>> 6) << bit < 0 ? wrong : 1;
            if (oldScore > oldPeak) {
                oldPeak = oldScore;
                oldEnd = bit + 1;
            }
            // What the new alignment scores from here on is its whole score, less what it has scored so far.
            if (oldPeak - newScore > bestTotal) {
                bestTotal = oldPeak - newScore;
                best = new Cut(oldEnd, oldPeak, bit + 1);
            }
        }
        return best;
    }
}
