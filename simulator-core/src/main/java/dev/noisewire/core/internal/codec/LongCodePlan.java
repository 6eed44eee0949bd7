package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The constants for a code that is longer than a word. One {@link LinearMap} gives a codeword's check
 * bits, or its syndrome, and the data is copied in runs. Check bits crowd the start of a positional
 * code, which would make those runs tiny, so the map's spare bits carry that head of the codeword whole.
 *
 * @param encoder gives the head of the codeword from the left end, and the check bits in the last r
 * @param decoder gives the head's data from the left end, and the syndrome in the last r bits
 */
record LongCodePlan(
        Code code,
        DecoderMode mode,
        SystematicForm form,
        SyndromeTable table,
        int headBits,
        int headDataBits,
        List<Run> runs,
        LinearMap encoder,
        long encodedZero,
        LinearMap decoder) {
    /** Some data bits, then some check bits: a stretch of the codeword that fits in a word. */
    record Run(int position, int dataBit, int dataBits, int check, int checks) {}

    static LongCodePlan of(Code code, DecoderMode mode) {
        SystematicForm form = new SystematicForm(code);
        int r = code.n() - code.k();
        int head = Math.min(Bits.WINDOW, Long.SIZE - r);
        int headData = (int) IntStream.range(0, head).filter(form::isData).count();
        IntToLongFunction inHead = position -> position < head ? Long.MIN_VALUE >>> position : 0;
        IntToLongFunction placed = checks -> IntStream.range(0, r)
                .filter(check -> (checks >>> check & 1) != 0)
                .mapToLong(check -> inHead.applyAsLong(form.checkPosition(check)) | 1L << (r - 1 - check))
                .sum();
        LinearMap encoder = LinearMap.of(
                code.k(),
                bit -> inHead.applyAsLong(code.dataPosition(bit)) | placed.applyAsLong(form.checksFedBy(bit)));
        LinearMap decoder = LinearMap.of(code.n(), position -> {
            long data = position < head && form.isData(position) ? Long.MIN_VALUE >>> form.dataBitAt(position) : 0;
            return data | code.column(position);
        });
        return new LongCodePlan(
                code,
                mode,
                form,
                SyndromeTable.of(code),
                head,
                headData,
                runs(code.n(), form, head, headData),
                encoder,
                placed.applyAsLong(form.checksOfZero()),
                decoder);
    }

    private static List<Run> runs(int n, SystematicForm form, int from, int firstDataBit) {
        List<Run> runs = new ArrayList<>();
        int dataBit = firstDataBit;
        for (int start = from; start < n; ) {
            int limit = Math.min(start + Bits.WINDOW, n);
            int middle = start;
            while (middle < limit && form.isData(middle)) {
                middle++;
            }
            int end = middle;
            while (end < limit && !form.isData(end)) {
                end++;
            }
            runs.add(new Run(start, dataBit, middle - start, start - dataBit, end - middle));
            dataBit += middle - start;
            start = end;
        }
        return runs;
    }

    /** Corrects a decoded codeword's data, if the syndrome allows it. */
    Verdict repair(byte[] data, int codeword, int syndrome) {
        Verdict verdict = table.verdict(syndrome, mode);
        for (int rest = verdict == Verdict.CORRECTED ? syndrome : 0; rest != 0; ) {
            int position = table.lastFlip(rest);
            if (form.isData(position)) {
                Bits.flip(data, (long) codeword * code.k() + form.dataBitAt(position));
            }
            rest ^= code.column(position);
        }
        return verdict;
    }
}
