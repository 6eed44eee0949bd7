package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.codec.Verdicts;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * Decodes short codes that correct one flip, with a codeword in each lane of a word, and no branch or
 * table. Each loop does the same few shifts and masks to every word, and is small enough for the JIT to
 * turn into vector instructions. Its time does not depend on the noise. One of the {@link Templates}.
 */
final class VectorKernel implements Kernel {
    private static final VectorPlan PLAN = Templates.constants(MethodHandles.lookup(), VectorPlan.class);
    private static final int N = PLAN.steps().n();
    private static final int K = PLAN.steps().k();
    private static final int LANES = VectorPlan.LANES;
    private static final int DATA_STRIDE = Packer.stride(LANES * K);
    private static final int CODED_STRIDE = Packer.stride(LANES * N);
    private static final int STEPS_PER_MARK = Verdicts.PER_WORD / LANES;
    private static final long STARTS = PLAN.ends() << N - 1;
    private static final long TAILS = STARTS - PLAN.ends();
    private static final long ROW_0 = PLAN.rows().get(0);
    private static final long ROW_1 = PLAN.rows().get(1);
    private static final long ROW_2 = PLAN.rows().get(2);
    private static final long ROW_3 = PLAN.rows().get(3);
    private static final long ROW_4 = PLAN.rows().get(4);
    private static final long ROW_5 = PLAN.rows().get(5);

    /** Encoding reads fewer bytes than decoding, so tables are as quick. */
    @Override
    public void encode(byte[] data, byte[] coded, int codewords, Scratch scratch) {
        PLAN.encoder().encode(data, coded, codewords, scratch);
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch) {
        int steps = (codewords + LANES - 1) / LANES;
        long[] words = scratch.words(steps);
        long[] checks = scratch.checks(steps);
        long[] flips = scratch.flips(steps + STEPS_PER_MARK);
        load(PLAN.steps().coded().unpack(coded, steps, scratch), words, steps * CODED_STRIDE);
        check(words, checks, steps);
        if (N - K > 3) {
            checkMore(words, checks, steps);
        }
        locate(checks, flips, steps);
        correct(words, flips, steps);
        markCorrected(flips, steps);
        if (PLAN.flagsAny()) {
            markOthers(checks, flips, steps);
        }
        Arrays.fill(flips, steps, steps + STEPS_PER_MARK, 0);
        byte[] slots = PLAN.steps().data().slotsFor(data, steps, scratch);
        store(words, slots, steps);
        PLAN.steps().data().pack(slots, steps, data);
        Bits.clearFrom(data, codewords * K);
        return new Verdicts(join(flips, steps, Verdicts.marks(codewords, true)), codewords);
    }

    private static void load(byte[] slots, long[] words, int end) {
        for (int from = 0, i = 0; from < end; from += CODED_STRIDE) {
            words[i++] = Bits.getLong(slots, from);
        }
    }

    private static void store(long[] words, byte[] slots, int steps) {
        for (int i = 0; i < steps; i++) {
            Bits.setLong(slots, i * DATA_STRIDE, words[i]);
        }
    }

    /** Leaves each lane's syndrome at its end. */
    private static void check(long[] words, long[] checks, int steps) {
        for (int i = 0; i < steps; i++) {
            long word = words[i];
            checks[i] = (parity(word & ROW_0) | parity(word & ROW_1) << 1 | parity(word & ROW_2) << 2) ^ PLAN.offset();
        }
    }

    private static void checkMore(long[] words, long[] checks, int steps) {
        for (int i = 0; i < steps; i++) {
            long word = words[i];
            checks[i] ^= parity(word & ROW_3) << 3 | parity(word & ROW_4) << 4 | parity(word & ROW_5) << 5;
        }
    }

    /** Sums stretches of 2, 4 and 8 bits, and then those that make up a lane. */
    private static long parity(long ones) {
        long twos = ones ^ ones >>> 1;
        long fours = twos ^ twos >>> 2;
        return (part(ones, 1) ^ part(twos, 2) ^ part(fours, 4) ^ part(fours ^ fours >>> 4, 8)) & PLAN.ends();
    }

    private static long part(long sums, int length) {
        return (N & length) == 0 ? 0 : sums >>> (N & length - 1);
    }

    /** Finds the position whose column of H equals the syndrome. */
    private static void locate(long[] checks, long[] flips, int steps) {
        for (int i = 0; i < steps; i++) {
            long syndromes = checks[i];
            flips[i] = PLAN.repairable()
                    & matches(syndromes, 0, ROW_0)
                    & matches(syndromes, 1, ROW_1)
                    & matches(syndromes, 2, ROW_2)
                    & matches(syndromes, 3, ROW_3)
                    & matches(syndromes, 4, ROW_4)
                    & matches(syndromes, 5, ROW_5);
        }
    }

    private static long matches(long syndromes, int index, long row) {
        long failed = syndromes >>> index & PLAN.ends();
        return index >= N - K ? -1 : ((failed << N) - failed) ^ ~row;
    }

    private static void correct(long[] words, long[] flips, int steps) {
        for (int i = 0; i < steps; i++) {
            words[i] = PLAN.data().apply(words[i] ^ flips[i]);
        }
    }

    /** Turns the flips into marks, as {@link Verdicts} has them. A carry shows that a lane is not zero. */
    private static void markCorrected(long[] flips, int steps) {
        for (int i = 0; i < steps; i++) {
            flips[i] = PLAN.starts().apply((flips[i] & TAILS) + TAILS | flips[i]);
        }
    }

    private static void markOthers(long[] checks, long[] marks, int steps) {
        for (int i = 0; i < steps; i++) {
            marks[i] |= (PLAN.starts().apply(checks[i] + TAILS) ^ marks[i]) >>> Verdicts.PER_WORD;
        }
    }

    private static long[] join(long[] byStep, int steps, long[] marks) {
        for (int first = 0, i = 0; first < steps; first += STEPS_PER_MARK) {
            marks[i++] = byStep[first] | byStep[first + 1] >>> 8 | byStep[first + 2] >>> 16 | byStep[first + 3] >>> 24;
        }
        return marks;
    }
}
