package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.lang.invoke.MethodHandles;

/** For codes that fit in a word: each step maps as many codewords as the word holds. One of the {@link Templates}. */
final class ShortCodeKernel implements Kernel {
    private static final ShortCodePlan PLAN = Templates.constants(MethodHandles.lookup(), ShortCodePlan.class);
    private static final int LANES = PLAN.lanes();
    private static final int DATA_BITS = LANES * PLAN.k();
    private static final int CODED_BITS = LANES * PLAN.n();
    private static final int DATA_STRIDE = LinearMap.stride(DATA_BITS);
    private static final int CODED_STRIDE = LinearMap.stride(CODED_BITS);
    private static final long DATA_MASK = Bits.first(DATA_BITS);
    private static final long REPAIR_MARKS = (1L << 2 * PLAN.lanesPerRepair()) - 1;

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        BitWriter out = new BitWriter(coded, 0);
        for (int at = 0, end = steps(codewords) * DATA_STRIDE; at < end; at += DATA_STRIDE) {
            out.startItem(CODED_BITS);
            out.write(PLAN.encoder().apply(data, at) ^ PLAN.codewordsOfZero(), CODED_BITS);
        }
        Bits.clearFrom(coded, codewords * PLAN.n());
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, VerdictLog log) {
        long[] damage = log.entries(steps(codewords));
        int damaged = extract(coded, data, steps(codewords) * CODED_STRIDE, damage);
        for (int i = 0; i < damaged; i++) {
            damage[i] = repair(coded, data, (int) damage[i]);
        }
        Bits.clearFrom(data, codewords * PLAN.k());
        return log.verdicts(damaged, codewords);
    }

    /** Copies the data as received, and only lists the damaged steps, so that the loop fits in registers. */
    private static int extract(byte[] coded, byte[] data, int end, long[] damage) {
        int damaged = 0;
        BitWriter out = new BitWriter(data, 0);
        for (int at = 0; at < end; at += CODED_STRIDE) {
            long word = PLAN.decoder().apply(coded, at) ^ PLAN.syndromesOfZero();
            if (word << DATA_BITS != 0) {
                damage[damaged++] = at;
                word &= DATA_MASK;
            }
            out.startItem(DATA_BITS);
            out.write(word, DATA_BITS);
        }
        return damaged;
    }

    /** Corrects one step's data, and returns its verdicts. */
    private static long repair(byte[] coded, byte[] data, int at) {
        long syndromes = (PLAN.decoder().apply(coded, at) ^ PLAN.syndromesOfZero()) & ~DATA_MASK;
        long[] repairs = PLAN.repairs();
        long flips = 0;
        long marks = 0;
        for (int lane = 0; lane < LANES; lane += PLAN.lanesPerRepair()) {
            long repair = repairs[(int) (syndromes >>> lane * (PLAN.n() - PLAN.k())) & (repairs.length - 1)];
            flips |= (repair & ~REPAIR_MARKS) >>> lane * PLAN.k();
            marks |= (repair & REPAIR_MARKS) << 2 * lane;
        }
        int step = at / CODED_STRIDE;
        int bit = step * DATA_BITS;
        Bits.setLong(data, bit >>> 3, Bits.getLong(data, bit >>> 3) ^ flips >>> (bit & 7));
        return Verdicts.entry(step * LANES, marks);
    }

    private static int steps(int codewords) {
        return (codewords + LANES - 1) / LANES;
    }
}
