package dev.noisewire.core.internal.crc;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Modulus;

/**
 * A window of n bits that slides along the output of a CRC's shift register. What it shows at each step is a word of
 * the dual code, and it counts those by weight. Not thread-safe.
 */
final class DualWordCounter {
    /** The steps before a tally could overflow. Its low half counts words, and its high half their ones in the checksum's bits. */
    static final long MOST_STEPS = 1 << 26;

    private static final int STEP = Integer.SIZE;

    private final Modulus modulus;
    private final int n;
    private final int checkBits;
    private final long acrossWindow;
    private final int period;

    /** For each byte of a state: the next 32 bits of output in the high half, and the state after them in the low. */
    private final long[] table = new long[Integer.BYTES << 8];

    /** Two for each weight, taken in turn, so that an addition need not wait for the one before. */
    private final long[] tallies;

    private final DualWeights.Counts counts;
    private long steps;

    DualWordCounter(Modulus modulus, int n, int checkBits) {
        this.modulus = modulus;
        this.n = n;
        this.checkBits = checkBits;
        acrossWindow = modulus.powerOfX(n);
        period = modulus.periodUpTo(n).orElse(n + 1);
        tallies = new long[2 * (n + 1)];
        counts = new DualWeights.Counts(n);
        for (int entry = 0; entry < table.length; entry++) {
            long state = (long) (entry & 0xFF) << 8 * (entry >>> 8) & (1L << modulus.degree()) - 1;
            long output = 0;
            for (int bit = 0; bit < STEP; bit++, state = modulus.timesX(state)) {
                output = output << 1 | state >>> modulus.degree() - 1;
            }
            table[entry] = output << STEP | state;
        }
    }

    /** Counts the words that begin at {@code length} successive states, which must not exceed {@link #MOST_STEPS}. */
    void slide(long start, int length) {
        if (steps + length > MOST_STEPS) {
            counts();
        }
        steps += length;
        int weight = n / period * (period > n ? 0 : ones(start, period)) + ones(start, n % period);
        long leading = modulus.times(start, acrossWindow);
        long trailing = next(start);
        for (int left = length; left > 0; left -= STEP) {
            leading = next(leading);
            long following = next(trailing);
            weight = count(weight, leading, trailing >>> STEP << STEP | following >>> STEP, Math.min(STEP, left));
            trailing = following;
        }
    }

    /** The checksum's bits are the first in the window, and so the next to leave it. */
    private int count(int startWeight, long enteringBits, long leavingBits, int length) {
        long[] byWeight = tallies;
        long checks = Bits.first(checkBits);
        int weight = startWeight;
        long entering = enteringBits;
        long leaving = leavingBits;
        for (int i = 0; i < length; i++, entering <<= 1, leaving <<= 1) {
            byWeight[2 * weight + (i & 1)] += (long) Long.bitCount(leaving & checks) << STEP | 1;
            weight += (int) (entering >>> 63) - (int) (leaving >>> 63);
        }
        return weight;
    }

    private int ones(long start, int bits) {
        int ones = 0;
        long state = start;
        for (int left = bits; left > 0; left -= STEP) {
            state = next(state);
            ones += Long.bitCount(state & Bits.first(Math.min(STEP, left)));
        }
        return ones;
    }

    private long next(long state) {
        int bits = (int) state;
        return table[bits & 0xFF]
                ^ table[256 | bits >>> 8 & 0xFF]
                ^ table[512 | bits >>> 16 & 0xFF]
                ^ table[768 | bits >>> 24];
    }

    DualWeights.Counts counts() {
        for (int i = 0; i < tallies.length; i++) {
            counts.add(i / 2, tallies[i] & 0xFFFF_FFFFL, tallies[i] >>> STEP);
            tallies[i] = 0;
        }
        steps = 0;
        return counts;
    }
}
