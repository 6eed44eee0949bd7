package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.Arrays;

/** For codes that fit in a word: each step maps as many codewords as the word holds. */
final class ShortCodeKernel implements Kernel {
    private static final long MARK = 3;

    private final int n;
    private final int k;
    private final int r;
    private final int lanes;
    private final LinearMap encoder;
    private final long codewordsOfZero;

    /** Gives the lanes' data from the left end of the word, and their syndromes from the right end. */
    private final LinearMap decoder;

    private final long syndromesOfZero;
    private final byte[] laneOfBit = new byte[Long.SIZE];

    /** By syndrome: the data bits to flip, left-aligned, with the verdict in the last two bits. */
    private final long[] repairs;

    ShortCodeKernel(Code code, DecoderMode mode) {
        n = code.n();
        k = code.k();
        r = n - k;
        lanes = Bits.WINDOW / n;
        SystematicForm form = new SystematicForm(code);
        encoder = new LinearMap(lanes * k, bit -> {
            long codeword = leftBit(code.dataPosition(bit % k)) | placed(form.checksFedBy(bit % k), form);
            return codeword >>> (bit / k * n);
        });
        decoder = new LinearMap(lanes * n, bit -> {
            long data = leftBit(form.dataBitAt(bit % n)) >>> (bit / n * k);
            return data | (long) code.column(bit % n) << (bit / n * r);
        });
        long codewords = 0;
        long syndromes = 0;
        for (int lane = 0; lane < lanes; lane++) {
            codewords |= placed(form.checksOfZero(), form) >>> (lane * n);
            syndromes |= (long) code.offset() << (lane * r);
            Arrays.fill(laneOfBit, lane * r, (lane + 1) * r, (byte) lane);
        }
        codewordsOfZero = codewords;
        syndromesOfZero = syndromes;
        repairs = repairs(SyndromeTable.of(code), mode, form);
    }

    private long[] repairs(SyndromeTable table, DecoderMode mode, SystematicForm form) {
        long[] bySyndrome = new long[1 << r];
        for (int syndrome = 1; syndrome < bySyndrome.length; syndrome++) {
            if (table.verdict(syndrome, mode) == Verdict.UNCORRECTABLE) {
                bySyndrome[syndrome] = Verdicts.UNCORRECTABLE;
                continue;
            }
            bySyndrome[syndrome] = Verdicts.CORRECTED;
            for (int position : table.flips(syndrome)) {
                bySyndrome[syndrome] |= leftBit(form.dataBitAt(position));
            }
        }
        return bySyndrome;
    }

    private long placed(int checks, SystematicForm form) {
        long codeword = 0;
        for (int check = 0; check < r; check++) {
            codeword |= (checks >>> check & 1) * leftBit(form.checkPosition(check));
        }
        return codeword;
    }

    private static long leftBit(int index) {
        return index < 0 ? 0 : Long.MIN_VALUE >>> index;
    }

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        int dataStep = lanes * k;
        int codedStep = lanes * n;
        BitWriter out = new BitWriter(coded);
        for (int bit = 0, end = codewords * k; bit < end; bit += dataStep) {
            long input = Bits.read(data, bit);
            out.write(
                    (dataStep <= 32 ? encoder.applyToHalf(input) : encoder.apply(input)) ^ codewordsOfZero, codedStep);
        }
        Bits.clearFrom(coded, codewords * n);
    }

    @Override
    public void decode(byte[] coded, byte[] data, Verdicts verdicts) {
        int dataStep = lanes * k;
        long dataMask = Bits.first(dataStep);
        BitWriter out = new BitWriter(data);
        for (int codeword = 0; codeword < verdicts.codewords(); codeword += lanes) {
            long word = decoder.apply(Bits.read(coded, codeword * n)) ^ syndromesOfZero;
            long syndromes = word & ~dataMask;
            if (syndromes != 0) {
                word ^= repair(syndromes, codeword, verdicts);
            }
            out.write(word & dataMask, dataStep);
        }
        Bits.clearFrom(data, verdicts.codewords() * k);
    }

    private long repair(long syndromes, int firstCodeword, Verdicts verdicts) {
        // The last step reads past the last codeword.
        long rest = syndromes & ~(-1L << r * Math.min(lanes, verdicts.codewords() - firstCodeword));
        long flips = 0;
        while (rest != 0) {
            int lane = laneOfBit[Long.numberOfTrailingZeros(rest)];
            int syndrome = (int) (rest >>> lane * r) & (repairs.length - 1);
            rest ^= (long) syndrome << lane * r;
            flips |= (repairs[syndrome] & ~MARK) >>> lane * k;
            verdicts.mark(firstCodeword + lane, repairs[syndrome] & MARK);
        }
        return flips;
    }
}
