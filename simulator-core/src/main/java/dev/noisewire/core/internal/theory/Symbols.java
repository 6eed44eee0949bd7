package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.noise.MarkovChannel;

/** What may become of one symbol of a codeword on its way to a decoder that counts them. */
interface Symbols {
    // A symbol's damage: none, only in bits that the frame's check does not cover, or in one that it does.
    int RIGHT = 0;
    int WRONG = 1;
    int WRONG_IN_CHECKED = 2;
    int DAMAGES = 3;

    /** An outcome is a damage, plus this if the symbol is erased. */
    int ERASED = DAMAGES;

    int OUTCOMES = 2 * DAMAGES;

    int states();

    default double stationary(int state) {
        return 1;
    }

    /** Whether the decoder is ever told not to trust a symbol. */
    default boolean erasesFlagged() {
        return false;
    }

    /**
     * Returns the sums for each outcome, by the channel's state at the symbol's start. They end where the codeword's next symbol starts.
     *
     * @param checkedBits how many of its first bits are payload or checksum
     * @param payloadBits how many of those are payload
     */
    PathSums[] outcomes(int checkedBits, int payloadBits);

    /** Symbols that are sent as they are, with those of {@code depth} − 1 other codewords between them. */
    record OnLine(MarkovChannel chain, int bits, int depth) implements Symbols {
        @Override
        public int states() {
            return chain.states();
        }

        @Override
        public double stationary(int state) {
            return chain.stationary(state);
        }

        @Override
        public PathSums[] outcomes(int checkedBits, int payloadBits) {
            MarkovChannel acrossGap = chain.every((depth - 1) * bits + 1);
            PathSums[] byStart = new PathSums[chain.states()];
            for (int start = 0; start < byStart.length; start++) {
                PathSums sums = new PathSums(chain.states(), DAMAGES);
                sums.chance[start][RIGHT] = 1;
                for (int bit = 0; bit < bits; bit++) {
                    MarkovChannel onward = bit + 1 < bits ? chain : acrossGap;
                    sums = send(sums, bit < checkedBits ? WRONG_IN_CHECKED : WRONG, bit < payloadBits ? 1 : 0, onward);
                }
                byStart[start] = sums;
            }
            return byStart;
        }

        private PathSums send(PathSums sums, int ofFlip, int errorsPerFlip, MarkovChannel onward) {
            PathSums next = new PathSums(chain.states(), DAMAGES);
            for (int state = 0; state < chain.states(); state++) {
                double flip = chain.flip(state);
                for (int damage = RIGHT; damage < DAMAGES; damage++) {
                    double chance = sums.chance[state][damage];
                    double flips = sums.errors[state][damage];
                    next.chance[state][damage] += (1 - flip) * chance;
                    next.errors[state][damage] += (1 - flip) * flips;
                    next.chance[state][Math.max(damage, ofFlip)] += flip * chance;
                    next.errors[state][Math.max(damage, ofFlip)] += flip * (flips + errorsPerFlip * chance);
                }
            }
            onward.transitions().advance(next.chance);
            onward.transitions().advance(next.errors);
            return next;
        }
    }

    /** Symbols that each fill one codeword of an inner code, on a line with no memory. */
    record Decoded(WordTheory inner, int bits, boolean erasesFlagged) implements Symbols {
        @Override
        public int states() {
            return 1;
        }

        @Override
        public PathSums[] outcomes(int checkedBits, int payloadBits) {
            WordOdds any = inner.odds(0, bits, bits);
            WordOdds part = inner.odds(0, checkedBits, payloadBits);
            PathSums sums = new PathSums(1, OUTCOMES);
            double[] chance = sums.chance[0];
            int flagged = erasesFlagged ? ERASED : 0;
            chance[RIGHT] = any.passesRight;
            chance[WRONG] = Math.max(0, any.passesWrong[0] - part.passesWrong[0]);
            chance[WRONG_IN_CHECKED] = part.passesWrong[0];
            chance[flagged + RIGHT] += Math.max(0, any.uncorrectable - any.flaggedWrong);
            chance[flagged + WRONG] += Math.max(0, any.flaggedWrong - part.flaggedWrong);
            chance[flagged + WRONG_IN_CHECKED] += part.flaggedWrong;
            sums.errors[0][WRONG_IN_CHECKED] = part.passedBits[0];
            sums.errors[0][flagged + WRONG_IN_CHECKED] += Math.max(0, part.wrongBits - part.passedBits[0]);
            return new PathSums[] {sums};
        }
    }
}
