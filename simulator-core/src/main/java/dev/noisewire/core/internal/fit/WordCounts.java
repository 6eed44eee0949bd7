package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the words of one size and depth in a trace by their flips, and works out what a chain expects of them. */
final class WordCounts {
    private static final int MOST_FLIPS = 256;

    /** In a stream, words that lie within so many bits of each other may come from one spell of noise. */
    private static final int SPELL_BITS = 4096;

    private final int bits;
    private final int depth;
    private final int most;
    private double words;

    // Both are indexed by a least number of flips.
    private final long[] seen;
    private final double[] squares;

    WordCounts(Trace trace, List<Stretch> stretches, int bits, int depth) {
        this.bits = bits;
        this.depth = depth;
        most = Math.min(bits, MOST_FLIPS);
        seen = new long[most + 1];
        squares = new double[most + 1];
        stretches.forEach(stretch -> count(trace, stretch));
    }

    private void count(Trace trace, Stretch stretch) {
        long block = (long) bits * depth;
        long blocks = stretch.bits() / block;
        words += stretch.copies() * (double) blocks * depth;
        long spell = block * Bits.ceilDiv(SPELL_BITS, block);
        int end = stretch.firstFlip() + stretch.flips();
        IntToLongFunction place = flip -> flip < end ? trace.offset(flip) - stretch.start() : Long.MAX_VALUE;
        int[] inWord = new int[depth];
        int[] inSpell = new int[most + 1];
        for (int flip = stretch.firstFlip(); place.applyAsLong(flip) < blocks * block; flip++) {
            long here = place.applyAsLong(flip);
            int flips = ++inWord[(int) (here % depth)];
            if (flips <= most) {
                seen[flips]++;
                squares[flips] += 2.0 * inSpell[flips]++ + 1;
            }
            if (place.applyAsLong(flip + 1) / block != here / block) {
                Arrays.fill(inWord, 0);
            }
            if (place.applyAsLong(flip + 1) / spell != here / spell) {
                Arrays.fill(inSpell, 0);
            }
        }
    }

    /** Returns a check for each of some numbers of flips, up to the first that is neither seen nor expected. */
    List<Check> checks(MarkovChannel model, MarkovChannel independent) {
        double[] expected = atLeast(model);
        double[] alone = atLeast(independent);
        List<Check> checks = new ArrayList<>();
        for (int flips = 1; words > 0 && flips <= most; flips += Math.max(1, Integer.highestOneBit(flips) / 4)) {
            double cluster = seen[flips] == 0 ? Math.max(3, depth) : squares[flips] / (double) seen[flips];
            checks.add(new Check(bits, depth, flips, seen[flips], expected[flips], alone[flips], cluster));
            if (flips >= 4 && seen[flips] == 0 && expected[flips] < 0.5) {
                break;
            }
        }
        return checks;
    }

    /** Returns how many of the words are expected to take at least each number of flips. */
    private double[] atLeast(MarkovChannel line) {
        MarkovChannel chain = line.every(depth);
        double[][] chances = new double[chain.states()][most + 1];
        IntStream.range(0, chain.states()).forEach(state -> chances[state][0] = chain.stationary(state));
        for (int bit = 0; bit < bits; bit++) {
            for (int state = 0; state < chain.states(); state++) {
                double[] byFlips = chances[state];
                for (int flips = most - 1; flips >= 0; flips--) {
                    byFlips[flips + 1] += chain.flip(state) * byFlips[flips];
                    byFlips[flips] *= 1 - chain.flip(state);
                }
            }
            chain.transitions().advance(chances);
        }
        double[] atLeast = new double[most + 2];
        for (int flips = most; flips >= 0; flips--) {
            int exactly = flips;
            atLeast[flips] = atLeast[flips + 1]
                    + words
                            * Stream.of(chances)
                                    .mapToDouble(byFlips -> byFlips[exactly])
                                    .sum();
        }
        return atLeast;
    }
}
