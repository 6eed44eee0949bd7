package dev.noisewire.core.internal.crc;

import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.code.Modulus;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/** How many blocks of a frame must be wrong before a CRC can miss them. With blocks of one bit, that is its distance. */
public final class CrcDistance {
    private static final int FURTHEST = 8;
    /** The search stops after this many remainders and returns the bound proved so far. A count is the same on every machine. */
    private static final int STEPS = 4_000_000;

    /** A search takes tens of milliseconds, and all the codes on one frame ask the same. */
    private static final Map<List<Number>, Integer> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 10_000;

    private final Modulus modulus;
    private final int blockBits;
    private final long[] starts;
    /** The remainders of the chosen blocks' bits, reduced, by their highest term. */
    private final long[] basis = new long[Long.SIZE];

    private int steps;

    private CrcDistance(Crc crc, int blocks, int blockBits) {
        this.blockBits = blockBits;
        modulus = new Modulus(crc.generator());
        long shift = modulus.powerOfX(blockBits);
        starts = LongStream.iterate(1, start -> blockBits == 1 ? modulus.timesX(start) : modulus.times(start, shift))
                .limit(Math.min(blocks, STEPS + 1))
                .toArray();
    }

    /** Returns a lower bound, which is exact unless the search was cut short. */
    public static int inBlocks(Crc crc, int blocks, int blockBits) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(
                List.of(crc.generator(), blocks, blockBits), unused -> search(crc, blocks, blockBits));
    }

    private static int search(Crc crc, int blocks, int blockBits) {
        CrcDistance search = new CrcDistance(crc, blocks, blockBits);
        boolean catchesOdd = blockBits == 1 && Long.bitCount(crc.generator()) % 2 == 0;
        int wrong = 1;
        // A pattern that passes does so wherever it lies, so it may as well start in the first block.
        while (wrong < FURTHEST && ((catchesOdd && wrong % 2 == 1) || !search.mayPass(0, wrong - 1))) {
            wrong++;
        }
        return wrong;
    }

    /** Whether errors in the blocks chosen so far, in this one and in {@code more} later ones can leave a remainder of 0. */
    private boolean mayPass(int block, int more) {
        long added = 0;
        boolean passes = false;
        long remainder = starts[block];
        for (int bit = 0; bit < blockBits && !passes; bit++, remainder = modulus.timesX(remainder)) {
            long rest = remainder;
            while (rest != 0 && basis[Polynomials.degree(rest)] != 0) {
                rest ^= basis[Polynomials.degree(rest)];
            }
            passes = rest == 0 || ++steps > STEPS;
            if (rest != 0) {
                basis[Polynomials.degree(rest)] = rest;
                added |= Long.highestOneBit(rest);
            }
        }
        for (int next = block + 1; more > 0 && next < starts.length && !passes; next++) {
            passes = mayPass(next, more - 1);
        }
        for (; added != 0; added &= added - 1) {
            basis[Long.numberOfTrailingZeros(added)] = 0;
        }
        return passes;
    }
}
