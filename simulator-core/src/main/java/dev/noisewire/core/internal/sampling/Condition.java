package dev.noisewire.core.internal.sampling;

/**
 * One way to draw a frame: pick so many codewords at random, and draw the channel given that each takes at least so many hits.
 * With no codewords, that is the channel as it is.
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
        /** Nowhere: the frame has no code, and is drawn given that so many of its bits flip. */
        FRAME
    }

    /** Returns in how many ways a frame meets this, if so many of its codewords have the hits. */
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
