package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.LongCodePlan.Run;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** For codes longer than a word, as {@link LongCodePlan} describes. One of the {@link Templates}. */
final class LongCodeKernel implements Kernel {
    private static final LongCodePlan PLAN = Templates.constants(MethodHandles.lookup(), LongCodePlan.class);
    private static final int N = PLAN.code().n();
    private static final int K = PLAN.code().k();
    private static final int OFFSET = PLAN.code().offset();
    private static final long HEAD_MASK = Bits.first(PLAN.headBits());
    private static final long HEAD_DATA_MASK = Bits.first(PLAN.headDataBits());

    // An array's elements are no constants to the JIT, and the commonest codes have at most two runs.
    private static final Run FIRST = PLAN.runs().get(0);
    private static final @Nullable Run SECOND =
            PLAN.runs().size() > 1 ? PLAN.runs().get(1) : null;
    private static final Run[] REST = PLAN.runs().stream().skip(2).toList().toArray(new Run[0]);

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        BitWriter out = new BitWriter(coded);
        for (int codeword = 0; codeword < codewords; codeword++) {
            long word = PLAN.encoder().apply(data, codeword) ^ PLAN.encodedZero();
            long checks = word << (K - N);
            out.startItem(codeword, N);
            out.write(word & HEAD_MASK, PLAN.headBits());
            encode(FIRST, data, codeword, checks, out);
            if (SECOND != null) {
                encode(SECOND, data, codeword, checks, out);
            }
            for (Run run : REST) {
                encode(run, data, codeword, checks, out);
            }
        }
        Bits.clearFrom(coded, codewords * N);
    }

    private static void encode(Run run, byte[] data, int codeword, long checks, BitWriter out) {
        long bits = read(data, codeword, K, run.dataBit()) & ~(-1L >>> run.dataBits());
        bits |= (checks << run.check() & ~(-1L >>> run.checks())) >>> run.dataBits();
        out.write(bits, run.dataBits() + run.checks());
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, VerdictLog log) {
        long[] damage = log.entries(codewords);
        int damaged = 0;
        BitWriter out = new BitWriter(data);
        for (int codeword = 0; codeword < codewords; codeword++) {
            long word = PLAN.decoder().apply(coded, codeword);
            out.startItem(codeword, K);
            out.write(word & HEAD_DATA_MASK, PLAN.headDataBits());
            decode(FIRST, coded, codeword, out);
            if (SECOND != null) {
                decode(SECOND, coded, codeword, out);
            }
            for (Run run : REST) {
                decode(run, coded, codeword, out);
            }
            int syndrome = ((int) word & ((1 << (N - K)) - 1)) ^ OFFSET;
            damage[damaged] = Verdicts.entry(codeword, syndrome);
            damaged += -syndrome >>> 31;
        }
        Bits.clearFrom(data, codewords * K);
        // Repairs wait until the writer has passed. Each then swaps its syndrome for a mark.
        for (int i = 0; i < damaged; i++) {
            int codeword = Verdicts.firstCodeword(damage[i]);
            damage[i] = Verdicts.entry(codeword, Verdicts.mark(PLAN.repair(data, codeword, (int) damage[i])));
        }
        return log.verdicts(damaged, codewords);
    }

    private static void decode(Run run, byte[] coded, int codeword, BitWriter out) {
        out.write(read(coded, codeword, N, run.position()) & ~(-1L >>> run.dataBits()), run.dataBits());
    }

    private static long read(byte[] array, int item, int itemBits, int bit) {
        return itemBits % Byte.SIZE == 0
                ? Bits.getLong(array, item * (itemBits >>> 3) + (bit >>> 3)) << (bit & 7)
                : Bits.read(array, item * itemBits + bit);
    }
}
