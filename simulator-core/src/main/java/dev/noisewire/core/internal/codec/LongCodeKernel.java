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
    private static final int DATA_STRIDE = LinearMap.stride(K);
    private static final int CODED_STRIDE = LinearMap.stride(N);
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
        BitWriter out = new BitWriter(coded, 0);
        for (int at = 0, end = codewords * DATA_STRIDE; at < end; at += DATA_STRIDE) {
            long word = PLAN.encoder().apply(data, at) ^ PLAN.encodedZero();
            long checks = word << (K - N);
            out.startItem(N);
            out.write(word & HEAD_MASK, PLAN.headBits());
            encode(FIRST, data, at, checks, out);
            if (SECOND != null) {
                encode(SECOND, data, at, checks, out);
            }
            for (Run run : REST) {
                encode(run, data, at, checks, out);
            }
        }
        Bits.clearFrom(coded, codewords * N);
    }

    private static void encode(Run run, byte[] data, int at, long checks, BitWriter out) {
        long bits = read(data, at, K, run.dataBit()) & ~(-1L >>> run.dataBits());
        bits |= (checks << run.check() & ~(-1L >>> run.checks())) >>> run.dataBits();
        out.write(bits, run.dataBits() + run.checks());
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, VerdictLog log) {
        long[] damage = log.entries(codewords);
        int damaged = extract(coded, data, codewords * CODED_STRIDE, damage);
        Bits.clearFrom(data, codewords * K);
        for (int i = 0; i < damaged; i++) {
            int codeword = Verdicts.firstCodeword(damage[i]) / CODED_STRIDE;
            damage[i] = Verdicts.entry(codeword, Verdicts.mark(PLAN.repair(data, codeword, (int) damage[i])));
        }
        return log.verdicts(damaged, codewords);
    }

    /** Copies the data as received, and lists the position and the syndrome of each damaged codeword. */
    private static int extract(byte[] coded, byte[] data, int end, long[] damage) {
        int damaged = 0;
        BitWriter out = new BitWriter(data, 0);
        for (int at = 0; at < end; at += CODED_STRIDE) {
            long word = PLAN.decoder().apply(coded, at);
            out.startItem(K);
            out.write(word & HEAD_DATA_MASK, PLAN.headDataBits());
            extract(FIRST, coded, at, out);
            if (SECOND != null) {
                extract(SECOND, coded, at, out);
            }
            for (Run run : REST) {
                extract(run, coded, at, out);
            }
            int syndrome = ((int) word & ((1 << (N - K)) - 1)) ^ OFFSET;
            if (syndrome != 0) {
                damage[damaged++] = Verdicts.entry(at, syndrome);
            }
        }
        return damaged;
    }

    private static void extract(Run run, byte[] coded, int at, BitWriter out) {
        out.write(read(coded, at, N, run.position()) & ~(-1L >>> run.dataBits()), run.dataBits());
    }

    private static long read(byte[] array, int at, int itemBits, int bit) {
        return itemBits % Byte.SIZE == 0
                ? Bits.getLong(array, at + (bit >>> 3)) << (bit & 7)
                : Bits.read(array, at + bit);
    }
}
