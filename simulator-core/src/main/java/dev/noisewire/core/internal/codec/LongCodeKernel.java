package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For codes longer than a word. One {@link LinearMap} gives a codeword's check bits, or its syndrome,
 * and the data is copied in runs. Check bits crowd the start of a positional code, which would make
 * those runs tiny, so the map's spare bits carry that head of the codeword whole.
 */
final class LongCodeKernel implements Kernel {
    /** Some data bits, then some check bits: a stretch of the codeword that fits in a word. */
    private record Run(int position, int dataBit, int dataBits, int check, int checks) {}

    private final Code code;
    private final DecoderMode mode;
    private final SystematicForm form;
    private final SyndromeTable table;
    private final int r;
    private final int headBits;
    private final int headDataBits;
    private final Run[] runs;

    /** Gives the head of the codeword from the left end, and the check bits in the last r. */
    private final LinearMap encoder;

    private final long encodedZero;

    /** Gives the head's data from the left end, and the syndrome in the last r bits. */
    private final LinearMap decoder;

    LongCodeKernel(Code code, DecoderMode mode) {
        this.code = code;
        this.mode = mode;
        form = new SystematicForm(code);
        table = SyndromeTable.of(code);
        r = code.n() - code.k();
        headBits = Math.min(Bits.WINDOW, Long.SIZE - r);
        headDataBits = (int) IntStream.range(0, headBits).filter(this::isData).count();
        runs = runs();
        encoder = new LinearMap(code.k(), bit -> inHead(code.dataPosition(bit)) | placed(form.checksFedBy(bit)));
        encodedZero = placed(form.checksOfZero());
        decoder = new LinearMap(code.n(), position -> {
            long data = position < headBits && isData(position) ? Long.MIN_VALUE >>> form.dataBitAt(position) : 0;
            return data | code.column(position);
        });
    }

    private boolean isData(int position) {
        return form.dataBitAt(position) >= 0;
    }

    private long inHead(int position) {
        return position < headBits ? Long.MIN_VALUE >>> position : 0;
    }

    private long placed(int checks) {
        long word = 0;
        for (int check = 0; check < r; check++) {
            word |= (checks >>> check & 1) * (inHead(form.checkPosition(check)) | 1L << (r - 1 - check));
        }
        return word;
    }

    private Run[] runs() {
        List<Run> found = new ArrayList<>();
        int dataBit = headDataBits;
        for (int start = headBits; start < code.n(); ) {
            int limit = Math.min(start + Bits.WINDOW, code.n());
            int middle = start;
            while (middle < limit && isData(middle)) {
                middle++;
            }
            int end = middle;
            while (end < limit && !isData(end)) {
                end++;
            }
            found.add(new Run(start, dataBit, middle - start, start - dataBit, end - middle));
            dataBit += middle - start;
            start = end;
        }
        return found.toArray(Run[]::new);
    }

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        int k = code.k();
        long headMask = Bits.first(headBits);
        BitWriter out = new BitWriter(coded);
        for (int bit = 0, end = codewords * k; bit < end; bit += k) {
            long word = encoder.apply(data, bit, k) ^ encodedZero;
            out.write(word & headMask, headBits);
            long checks = word << -r;
            for (Run run : runs) {
                long bits = Bits.read(data, bit + run.dataBit) & ~(-1L >>> run.dataBits);
                bits |= (checks << run.check & ~(-1L >>> run.checks)) >>> run.dataBits;
                out.write(bits, run.dataBits + run.checks);
            }
        }
        Bits.clearFrom(coded, codewords * code.n());
    }

    @Override
    public void decode(byte[] coded, byte[] data, Verdicts verdicts) {
        int n = code.n();
        long headMask = Bits.first(headDataBits);
        // Repairs wait until the writer has passed: (codeword, syndrome) pairs.
        long[] damaged = new long[verdicts.codewords()];
        int count = 0;
        BitWriter out = new BitWriter(data);
        for (int codeword = 0; codeword < damaged.length; codeword++) {
            int bit = codeword * n;
            long word = decoder.apply(coded, bit, n);
            out.write(word & headMask, headDataBits);
            for (Run run : runs) {
                out.write(Bits.read(coded, bit + run.position) & ~(-1L >>> run.dataBits), run.dataBits);
            }
            int syndrome = ((int) word & ((1 << r) - 1)) ^ code.offset();
            damaged[count] = (long) codeword << Integer.SIZE | syndrome;
            count += -syndrome >>> 31;
        }
        Bits.clearFrom(data, damaged.length * code.k());
        for (int i = 0; i < count; i++) {
            repair(data, (int) (damaged[i] >>> Integer.SIZE), (int) damaged[i], verdicts);
        }
    }

    private void repair(byte[] data, int codeword, int syndrome, Verdicts verdicts) {
        if (table.verdict(syndrome, mode) == Verdict.UNCORRECTABLE) {
            verdicts.mark(codeword, Verdicts.UNCORRECTABLE);
            return;
        }
        verdicts.mark(codeword, Verdicts.CORRECTED);
        for (int rest = syndrome; rest != 0; ) {
            int position = table.lastFlip(rest);
            if (isData(position)) {
                Bits.flip(data, (long) codeword * code.k() + form.dataBitAt(position));
            }
            rest ^= code.column(position);
        }
    }
}
