package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.lang.invoke.MethodHandles;

/** The kernel for codewords of up to 64 bits. Each step maps as many as fit in a long. One of the {@link Templates}. */
final class ShortCodeKernel implements Kernel {
    private static final ShortCodePlan PLAN = Templates.constants(MethodHandles.lookup(), ShortCodePlan.class);

    private static final int LANES = PLAN.lanes();
    private static final int CHECK_BITS = PLAN.n() - PLAN.k();
    private static final int DATA_STRIDE = PLAN.data().stride();

    private static final int CODED_STRIDE = PLAN.coded().stride();
    private static final long SYNDROMES = (1L << LANES * CHECK_BITS) - 1;
    private static final Repairs REPAIRS = PLAN.repairs();

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        int steps = steps(codewords);
        byte[] slots = PLAN.coded().slotsFor(coded, steps, scratch);
        encode(PLAN.data().unpack(data, 0, steps, scratch), slots, PLAN.coded().firstSlot(start), steps * DATA_STRIDE);
        PLAN.coded().pack(slots, steps, coded, start);
        Bits.clearFrom(coded, start * 8L + (long) codewords * PLAN.n());
    }

    private static void encode(byte[] data, byte[] coded, int start, int end) {
        for (int from = 0, to = start; from < end; from += DATA_STRIDE, to += CODED_STRIDE) {
            Bits.setLong(coded, to, PLAN.encoder().apply(data, from));
        }
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        int steps = steps(verdicts.codewords());
        byte[] received = PLAN.coded().unpack(coded, start, steps, scratch);
        int first = PLAN.coded().firstSlot(start);
        byte[] slots = PLAN.data().slotsFor(data, steps, scratch);
        long[] damage = scratch.words(steps);
        int last = (steps - 1) * DATA_STRIDE;
        int damaged = extract(received, first, first + (steps - 1) * CODED_STRIDE, slots, damage);
        if (steps > 0) {
            // The last step's spare lanes hold whatever follows the frame.
            long word = PLAN.decoder().apply(received, first + (steps - 1) * CODED_STRIDE);
            Bits.setLong(slots, last, word);
            damaged = SyndromeList.add(
                    damage, damaged, last, word & SYNDROMES >>> (steps * LANES - verdicts.codewords()) * CHECK_BITS);
        }
        for (int i = 0; i < damaged; i++) {
            repair(slots, SyndromeList.place(damage[i]), SyndromeList.syndromes(damage[i]), verdicts);
        }
        PLAN.data().pack(slots, steps, data, 0);
        Bits.clearFrom(data, (long) verdicts.codewords() * PLAN.k());
    }

    /** Copies the data as received, and only lists the damaged steps, so that the loop fits in registers. */
    private static int extract(byte[] coded, int start, int end, byte[] data, long[] damage) {
        int damaged = 0;
        for (int from = start, to = 0; from < end; from += CODED_STRIDE, to += DATA_STRIDE) {
            long word = PLAN.decoder().apply(coded, from);
            Bits.setLong(data, to, word);
            damaged = SyndromeList.add(damage, damaged, to, word & SYNDROMES);
        }
        return damaged;
    }

    private static void repair(byte[] data, int slot, long syndromes, Verdicts verdicts) {
        int first = slot / DATA_STRIDE * LANES;
        Bits.setLong(data, slot, Bits.getLong(data, slot) ^ lookUp(REPAIRS.flips(), syndromes));
        long marks = lookUp(REPAIRS.marks(), syndromes);
        verdicts.markAll(first, marks & ~1L);
        if (REPAIRS.radius() > 1 && (marks & 1) != 0) {
            countFlips(syndromes, verdicts);
        }
    }

    private static long lookUp(long[] table, long syndromes) {
        return part(0, table, syndromes)
                | part(1, table, syndromes)
                | part(2, table, syndromes)
                | part(3, table, syndromes);
    }

    private static long part(int part, long[] table, long syndromes) {
        int width = REPAIRS.partBits();
        int bits = Math.min(width, LANES * CHECK_BITS - part * width);
        return bits <= 0 ? 0 : table[(part << width) + ((int) (syndromes >>> part * width) & (1 << bits) - 1)];
    }

    private static void countFlips(long syndromes, Verdicts verdicts) {
        for (long rest = syndromes; rest != 0; rest >>>= CHECK_BITS) {
            int flips = REPAIRS.table().weight((int) rest & (1 << CHECK_BITS) - 1);
            verdicts.countFlips(flips <= REPAIRS.radius() ? flips : 0);
        }
    }

    private static int steps(int codewords) {
        return (codewords + LANES - 1) / LANES;
    }
}
