package dev.noisewire.core.internal.sampling;

/**
 * One way to draw a frame: pick {@code codewords} codewords at random, and draw the noise given that each has at least
 * {@code hits} wrong symbols. With no codewords, that is the unbiased channel.
 *
 * @param scope where the codewords are picked
 */
record Condition(int codewords, int hits, Scope scope) {
    static final Condition PLAIN = new Condition(0, 0, Scope.DATA);

    enum Scope {
        /** Among those that carry the payload and its checksum. */
        DATA,
        /** Among the filler too, whose flips count in the channel's error rate. */
        BODY,
        /** For a frame with no code: the condition is that at least {@code codewords} of all its bits flip. */
        FRAME
    }

    /** Returns how many picks of codewords meet the condition, in a frame where this many have enough hits. */
    double ways(int qualifying) {
        if (scope == Scope.FRAME) {
            return qualifying >= codewords ? 1 : 0;
        }
        double ways = 1;
        for (int taken = 0; taken < codewords && ways > 0; taken++) {
            ways = ways * (qualifying - taken) / (taken + 1);
        }
        return ways;
    }
}
