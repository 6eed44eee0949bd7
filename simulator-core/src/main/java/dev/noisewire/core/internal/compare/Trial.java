package dev.noisewire.core.internal.compare;

/**
 * How well an alignment holds from some byte on. A right bit scores 1 and a wrong one -3, which is about the logarithm of the odds for
 * a noisy match against chance. All figures are taken where the score peaks.
 *
 * @param end the byte after the peak
 * @param lead how many fewer flips it has than its rival
 * @param leadOverDeadLine how many fewer it has than a line of only zeros or only ones
 */
record Trial(Alignment alignment, int score, long end, int flips, int lead, int leadOverDeadLine) {
    /** How many bytes a trial looks at. */
    static final int BYTES = 512;

    /** Chance reaches this score less than once in 1e14 trials. */
    static final int LOCK = 56;

    private static final int CLEAR_LEAD = 14;
    private static final int GIVE_UP = 48;

    static Trial of(Arrivals arrivals, long from, Alignment alignment, Alignment rival) {
        Trial peak = new Trial(alignment, 0, from, 0, 0, 0);
        int flips = 0;
        int rivalFlips = 0;
        int ones = 0;
        for (long at = from, end = Math.min(from + BYTES, arrivals.length()); at < end; at++) {
            flips += arrivals.flips(at, alignment);
            rivalFlips += arrivals.flips(at, rival);
            ones += arrivals.ones(at, 0);
            int bits = (int) (at + 1 - from) * Byte.SIZE;
            int score = bits - 4 * flips;
            if (score > peak.score) {
                peak = new Trial(
                        alignment, score, at + 1, flips, rivalFlips - flips, Math.min(ones, bits - ones) - flips);
            } else if (score < peak.score - GIVE_UP) {
                break;
            }
            if (flips > rivalFlips + CLEAR_LEAD / 2) {
                break;
            }
        }
        return peak;
    }

    /** Whether the alignment has surely moved. */
    boolean wins() {
        return score >= LOCK && lead >= CLEAR_LEAD && leadOverDeadLine >= CLEAR_LEAD;
    }
}
