package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.interleaver.Interleaver;
import dev.noisewire.core.internal.interleaver.Slicer;
import dev.noisewire.core.internal.interleaver.Weaver;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The kernel for interleaved codewords. On the wire, a row of a block holds one position of all its codewords, so the code can work on
 * planes of bits, 64 codewords at a time: check bits and syndromes are sums of whole planes. Only the data is ever transposed.
 */
final class SlicedKernel implements Kernel {
    private final int n;
    private final int k;
    private final int depth;
    private final int batch;
    private final int pitch;
    private final Slicer splitter;
    private final Slicer merger;
    private final Weaver weaver;
    private final Corrector corrector;
    private final int checksOfZero;
    private final int offset;
    private final int[] columns;

    /** From this many damaged codewords in 64, it is quicker to correct them together. */
    private final int crowd;

    /** Where each position's plane starts. */
    private final int[] starts;

    /** The planes are the data, then the check bits, then the syndrome. These are where the terms of each sum start. */
    private final int[][] checkTerms;

    private final int[][] syndromeTerms;

    SlicedKernel(Code code, DecoderMode mode, int depth) {
        n = code.n();
        k = code.k();
        this.depth = depth;
        batch = Interleaver.batch(depth * n, depth);
        pitch = Slicer.pitchFor((long) batch * depth);
        splitter = Slicer.of(k, pitch, true);
        merger = Slicer.of(k, pitch, false);
        corrector = new Corrector(code, mode);
        SystematicForm form = new SystematicForm(code);
        checksOfZero = form.checksOfZero();
        offset = code.offset();
        columns = IntStream.range(0, n).map(code::column).toArray();
        crowd = corrector.radius() == 0 ? Integer.MAX_VALUE : 1 + n * (n - k) / 10;
        starts = new int[n];
        IntStream.range(0, k).forEach(bit -> starts[code.dataPosition(bit)] = bit * pitch);
        IntStream.range(0, n - k).forEach(check -> starts[form.checkPosition(check)] = (k + check) * pitch);
        weaver = Weaver.of(new Weaver.Plan(depth, starts));
        checkTerms = terms(k, form::checksFedBy, bit -> bit * pitch);
        syndromeTerms = terms(n, code::column, position -> starts[position]);
    }

    private int[][] terms(int inputs, IntUnaryOperator sumsFed, IntUnaryOperator start) {
        return IntStream.range(0, n - k)
                .mapToObj(sum -> IntStream.range(0, inputs)
                        .filter(input -> (sumsFed.applyAsInt(input) >>> sum & 1) != 0)
                        .map(start)
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        byte[] planes = scratch.planes((2 * n - k) * pitch);
        for (int first = 0; first < codewords; first += batch * depth) {
            int count = Math.min(batch * depth, codewords - first);
            splitter.move(data, first / Byte.SIZE * k, planes, 0, count, scratch);
            for (int check = 0; check < n - k; check++) {
                sum(planes, checkTerms[check], -(checksOfZero >>> check & 1), (k + check) * pitch, count);
            }
            weaver.weave(planes, coded, start + first / Byte.SIZE * n, count / depth);
        }
        Bits.clearFrom(coded, start * 8L + (long) codewords * n);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        byte[] planes = scratch.planes((2 * n - k) * pitch);
        for (int first = 0; first < verdicts.codewords(); first += batch * depth) {
            int count = Math.min(batch * depth, verdicts.codewords() - first);
            weaver.unweave(coded, start + first / Byte.SIZE * n, planes, (count + depth - 1) / depth);
            long any = 0;
            for (int row = 0; row < n - k; row++) {
                any |= sum(planes, syndromeTerms[row], -(offset >>> row & 1), (n + row) * pitch, count);
            }
            if (any != 0) {
                repair(planes, first, count, verdicts, scratch.words(n - k));
            }
            merger.move(data, first / Byte.SIZE * k, planes, 0, count, scratch);
        }
        Bits.clearFrom(data, (long) verdicts.codewords() * k);
    }

    /** Adds planes up, four words at a step and so past their end, and returns 0 if the sum has no ones. */
    private static long sum(byte[] planes, int[] terms, long constant, int to, int bits) {
        long any = 0;
        for (int at = 0; at < Bits.bytesFor(bits); at += 4 * Long.BYTES) {
            long first = constant;
            long second = constant;
            long third = constant;
            long fourth = constant;
            for (int term : terms) {
                fourth ^= Bits.getRaw(planes, term + at + 24);
                first ^= Bits.getRaw(planes, term + at);
                second ^= Bits.getRaw(planes, term + at + 8);
                third ^= Bits.getRaw(planes, term + at + 16);
            }
            Bits.setRaw(planes, to + at + 24, fourth);
            Bits.setRaw(planes, to + at, first);
            Bits.setRaw(planes, to + at + 8, second);
            Bits.setRaw(planes, to + at + 16, third);
            any |= first | second | third | fourth;
        }
        return any;
    }

    private void repair(byte[] planes, int first, int count, Verdicts verdicts, long[] syndromes) {
        for (int word = 0; word < count; word += Long.SIZE) {
            long damaged = 0;
            for (int row = 0; row < n - k; row++) {
                syndromes[row] = Bits.getLong(planes, (n + row) * pitch + word / Byte.SIZE);
                damaged |= syndromes[row];
            }
            damaged &= Bits.first(Math.min(Long.SIZE, count - word));
            if (Long.bitCount(damaged) >= crowd) {
                long corrected = undoSingleFlips(planes, word / Byte.SIZE, syndromes, damaged);
                verdicts.markCorrected(first + word, corrected);
                damaged &= ~corrected;
            }
            for (; damaged != 0; damaged &= damaged - 1) {
                int behind = Long.numberOfTrailingZeros(damaged);
                int syndrome = 0;
                for (int row = 0; row < n - k; row++) {
                    syndrome |= (int) (syndromes[row] >>> behind & 1) << row;
                }
                int codeword = word + Long.SIZE - 1 - behind;
                verdicts.mark(first + codeword, corrector.repair(planes, codeword, pitch * 8L, syndrome));
            }
        }
    }

    /** Compares 64 syndromes with each column of H at once, and returns those that matched one. */
    private long undoSingleFlips(byte[] planes, int at, long[] syndromes, long damaged) {
        long corrected = 0;
        for (int position = 0; position < n; position++) {
            long flipped = damaged;
            for (int row = 0; row < n - k; row++) {
                flipped &= syndromes[row] ^ (columns[position] >>> row & 1) - 1L;
            }
            Bits.setLong(planes, starts[position] + at, Bits.getLong(planes, starts[position] + at) ^ flipped);
            corrected |= flipped;
        }
        return corrected;
    }
}
