package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.lang.invoke.MethodHandles;

/** For codes that fit in a word: each step maps as many codewords as the word holds. One of the {@link Templates}. */
final class ShortCodeKernel implements Kernel {
    private static final ShortCodePlan PLAN = Templates.constants(MethodHandles.lookup(), ShortCodePlan.class);
    private static final int LANES = PLAN.lanes();
    private static final int DATA_BITS = LANES * PLAN.k();
    private static final int CODED_BITS = LANES * PLAN.n();
    private static final long DATA_MASK = Bits.first(DATA_BITS);
    private static final long REPAIR_MARKS = (1L << 2 * PLAN.lanesPerRepair()) - 1;

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        BitWriter out = new BitWriter(coded);
        for (int step = 0, steps = steps(codewords); step < steps; step++) {
            out.startItem(step, CODED_BITS);
            out.write(PLAN.encoder().apply(data, step) ^ PLAN.codewordsOfZero(), CODED_BITS);
        }
        Bits.clearFrom(coded, codewords * PLAN.n());
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, VerdictLog log) {
        long[] damage = log.entries(steps(codewords));
        int damaged = 0;
        BitWriter out = new BitWriter(data);
        for (int step = 0, steps = steps(codewords); step < steps; step++) {
            long word = PLAN.decoder().apply(coded, step) ^ PLAN.syndromesOfZero();
            if ((word & ~DATA_MASK) != 0) {
                long syndromes = word & ~DATA_MASK;
                long marks = 0;
                for (int lane = 0; lane < LANES; lane += PLAN.lanesPerRepair()) {
                    long[] repairs = PLAN.repairs();
                    long repair = repairs[(int) (syndromes >>> lane * (PLAN.n() - PLAN.k())) & (repairs.length - 1)];
                    word ^= (repair & ~REPAIR_MARKS) >>> lane * PLAN.k();
                    marks |= (repair & REPAIR_MARKS) << 2 * lane;
                }
                word &= DATA_MASK;
                damage[damaged++] = Verdicts.entry(step * LANES, marks);
            }
            out.startItem(step, DATA_BITS);
            out.write(word, DATA_BITS);
        }
        Bits.clearFrom(data, codewords * PLAN.k());
        return log.verdicts(damaged, codewords);
    }

    private static int steps(int codewords) {
        return (codewords + LANES - 1) / LANES;
    }
}
