package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.codec.Verdicts;
import java.lang.invoke.MethodHandles;

/** For codes that fit in a word: each step maps as many codewords as the word holds. One of the {@link Templates}. */
final class ShortCodeKernel implements Kernel {
    private static final ShortCodePlan PLAN = Templates.constants(MethodHandles.lookup(), ShortCodePlan.class);
    private static final int LANES = PLAN.lanes();
    private static final int CHECK_BITS = PLAN.n() - PLAN.k();
    private static final int DATA_STRIDE = Packer.stride(LANES * PLAN.k());
    private static final int CODED_STRIDE = Packer.stride(LANES * PLAN.n());
    private static final long SYNDROMES = (1L << LANES * CHECK_BITS) - 1;
    private static final long LANE_MASK = Bits.first(LANES);

    /** One check bit corrects nothing, and then the verdicts in a repair may reach into the data's place. */
    private static final long FLIP_MASK = CHECK_BITS == 1 ? 0 : Bits.first(LANES * PLAN.k());

    @Override
    public void encode(byte[] data, byte[] coded, int codewords, Scratch scratch) {
        int steps = steps(codewords);
        byte[] slots = PLAN.coded().slotsFor(coded, steps, scratch);
        encode(PLAN.data().unpack(data, steps, scratch), slots, steps * DATA_STRIDE);
        PLAN.coded().pack(slots, steps, coded);
        Bits.clearFrom(coded, codewords * PLAN.n());
    }

    private static void encode(byte[] data, byte[] coded, int end) {
        for (int from = 0, to = 0; from < end; from += DATA_STRIDE, to += CODED_STRIDE) {
            Bits.setLong(coded, to, PLAN.encoder().apply(data, from) ^ PLAN.codewordsOfZero());
        }
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch) {
        int steps = steps(codewords);
        byte[] slots = PLAN.data().slotsFor(data, steps, scratch);
        long[] damage = scratch.words(steps);
        int damaged = extract(PLAN.coded().unpack(coded, steps, scratch), slots, steps * CODED_STRIDE, damage);

        long[] marks = Verdicts.marks(codewords, damaged > 0);
        for (int i = 0; i < damaged; i++) {
            repair(slots, Damage.place(damage[i]), Damage.syndromes(damage[i]), marks);
        }
        PLAN.data().pack(slots, steps, data);
        Bits.clearFrom(data, codewords * PLAN.k());
        return PLAN.radius() <= 1
                ? new Verdicts(marks, codewords)
                : new Verdicts(marks, codewords, byFlips(damage, damaged, codewords));
    }

    private static int[] byFlips(long[] damage, int damaged, int codewords) {
        // The last place takes the uncorrectable words.
        int[] counts = new int[PLAN.radius() + 2];
        for (int i = 0; i < damaged; i++) {
            int lanes = Math.min(LANES, codewords - Damage.place(damage[i]) / DATA_STRIDE * LANES);
            for (int lane = 0; lane < lanes; lane++) {
                int syndrome = (int) (Damage.syndromes(damage[i]) >>> lane * CHECK_BITS) & (1 << CHECK_BITS) - 1;
                counts[Math.min(PLAN.radius() + 1, PLAN.table().weight(syndrome))]++;
            }
        }
        counts[PLAN.radius() + 1] = 0;
        return counts;
    }

    /** Copies the data as received, and only lists the damaged steps, so that the loop fits in registers. */
    private static int extract(byte[] coded, byte[] data, int end, long[] damage) {
        int damaged = 0;
        for (int from = 0, to = 0; from < end; from += CODED_STRIDE, to += DATA_STRIDE) {
            long word = PLAN.decoder().apply(coded, from) ^ PLAN.syndromesOfZero();
            Bits.setLong(data, to, word);
            damaged = Damage.add(damage, damaged, to, word & SYNDROMES);
        }
        return damaged;
    }

    private static void repair(byte[] data, int slot, long syndromes, long[] marks) {
        long[] repairs = PLAN.repairs();
        long flips = 0;
        long verdicts = 0;
        for (int lane = 0; lane < LANES; lane += PLAN.lanesPerRepair()) {
            long repair = repairs[(int) (syndromes >>> lane * CHECK_BITS) & (repairs.length - 1)];
            flips |= repair >>> lane * PLAN.k();
            verdicts |= repair >>> lane;
        }
        Bits.setLong(data, slot, Bits.getLong(data, slot) ^ flips & FLIP_MASK);
        long corrected = verdicts << -2 * LANES & LANE_MASK;
        Verdicts.add(marks, slot / DATA_STRIDE * LANES, LANES, corrected | verdicts << -LANES >>> Verdicts.PER_WORD);
    }

    private static int steps(int codewords) {
        return (codewords + LANES - 1) / LANES;
    }
}
