package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The constants for a code that fits in a word. Each step of the kernel takes one codeword in each lane.
 *
 * @param decoder gives the lanes' data from the left end of the word, and their syndromes from the right end
 * @param repairs by the syndromes of {@code lanesPerRepair} lanes: the data bits to flip from the left end,
 *     and at the right end a bit for each lane that is corrected, then one for each that is uncorrectable
 */
@SuppressWarnings("ArrayRecordComponent")
record ShortCodePlan(
        int n,
        int k,
        int lanes,
        Packer data,
        Packer coded,
        LinearMap encoder,
        long codewordsOfZero,
        LinearMap decoder,
        long syndromesOfZero,
        int lanesPerRepair,
        long[] repairs,
        SyndromeTable table,
        int radius) {
    /** A table with an index this wide stays in the first-level cache. */
    private static final int REPAIR_BITS = 10;

    static ShortCodePlan of(Code code, DecoderMode mode) {
        int n = code.n();
        int k = code.k();
        int r = n - k;
        int lanes = IntStream.rangeClosed(1, Math.min(Long.SIZE / n, Integer.SIZE / r))
                .boxed()
                .min(Comparator.comparingDouble(count -> (cost(count * n) + cost(count * k)) / count))
                .orElseThrow();
        SystematicForm form = new SystematicForm(code);
        LinearMap encoder = LinearMap.of(lanes * k, bit -> {
            long codeword = leftBit(code.dataPosition(bit % k)) | placed(form.checksFedBy(bit % k), form);
            return codeword >>> (bit / k * n);
        });
        LinearMap decoder = LinearMap.of(lanes * n, bit -> {
            long data = leftBit(form.dataBitAt(bit % n)) >>> (bit / n * k);
            return data | (long) code.column(bit % n) << (bit / n * r);
        });
        long codewords = 0;
        long syndromes = 0;
        for (int lane = 0; lane < lanes; lane++) {
            codewords |= placed(form.checksOfZero(), form) >>> (lane * n);
            syndromes |= (long) code.offset() << (lane * r);
        }
        int together = Math.max(1, Math.min(Math.min(lanes, 4), REPAIR_BITS / r));
        return new ShortCodePlan(
                n,
                k,
                lanes,
                Packer.of(lanes * k),
                Packer.of(lanes * n),
                encoder,
                codewords,
                decoder,
                syndromes,
                together,
                repairs(code, mode, form, together, lanes),
                Codes.syndromeTable(code),
                Codes.syndromeTable(code).radius(mode));
    }

    /** Returns roughly how many instructions it takes to look a step's bits up, and to write as many. */
    private static double cost(int bits) {
        return (bits % Byte.SIZE == 0 ? 8 : 16) + 2 * Bits.bytesFor(bits);
    }

    private static long[] repairs(Code code, DecoderMode mode, SystematicForm form, int together, int lanes) {
        SyndromeTable table = Codes.syndromeTable(code);
        int r = code.n() - code.k();
        long[] repairs = new long[1 << r * together];
        for (int syndromes = 1; syndromes < repairs.length; syndromes++) {
            for (int lane = 0; lane < together; lane++) {
                int syndrome = syndromes >>> lane * r & (1 << r) - 1;
                Verdict verdict = table.verdict(syndrome, mode);
                repairs[syndromes] |= verdict == Verdict.CLEAN
                        ? 0
                        : 1L << (verdict == Verdict.CORRECTED ? 2 * lanes : lanes) - 1 - lane;
                for (int position : verdict == Verdict.CORRECTED ? table.flips(syndrome) : new int[0]) {
                    repairs[syndromes] |= leftBit(form.dataBitAt(position)) >>> lane * code.k();
                }
            }
        }
        return repairs;
    }

    private static long placed(int checks, SystematicForm form) {
        long codeword = 0;
        for (int rest = checks; rest != 0; rest &= rest - 1) {
            codeword |= leftBit(form.checkPosition(Integer.numberOfTrailingZeros(rest)));
        }
        return codeword;
    }

    private static long leftBit(int index) {
        return index < 0 ? 0 : Long.MIN_VALUE >>> index;
    }
}
