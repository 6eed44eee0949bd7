package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For codes longer than a word. One {@link LinearMap} gives a codeword's check bits, or its syndrome, in
 * the last bits of a word, and the data is copied in runs. Check bits crowd the start of a positional code,
 * which would make those runs tiny, so the word's spare bits carry that head of the codeword whole.
 */
final class LongCodeKernel implements Kernel {
    private final Code code;
    private final DecoderMode mode;
    private final SystematicForm form;
    private final SyndromeTable table;
    private final int checkBits;
    private final int head;
    private final Splicer encoder;
    private final Splicer decoder;

    LongCodeKernel(Code code, DecoderMode mode) {
        this.code = code;
        this.mode = mode;
        form = new SystematicForm(code);
        table = Codes.syndromeTable(code);
        checkBits = code.n() - code.k();
        head = Math.min(Bits.WINDOW, Long.SIZE - checkBits);
        int headData = (int) IntStream.range(0, head).filter(form::isData).count();

        List<Splicer.Run> encoding = new ArrayList<>();
        List<Splicer.Run> decoding = new ArrayList<>();
        for (int position = head, dataBit = headData; position < code.n(); ) {
            int data = count(position, code.n(), true);
            int checks = count(position + data, Bits.WINDOW - data % Bits.WINDOW, false);
            encoding.add(new Splicer.Run(dataBit, data, Long.SIZE - checkBits + position - dataBit, checks));
            if (data > 0) {
                decoding.add(new Splicer.Run(position, data, 0, 0));
            }
            position += data + checks;
            dataBit += data;
        }
        LinearMap checks =
                LinearMap.of(code.k(), bit -> inHead(code.dataPosition(bit)) | placed(form.checksFedBy(bit)));
        LinearMap syndrome = LinearMap.of(code.n(), position -> dataInHead(position) | code.column(position));
        encoder =
                new Splicer.Plan(code.k(), code.n(), checks, placed(form.checksOfZero()), 0, head, encoding).compile();
        decoder = new Splicer.Plan(
                        code.n(), code.k(), syndrome, code.offset(), (1L << checkBits) - 1, headData, decoding)
                .compile();
    }

    /** Counts the data bits, or the check bits, that follow each other from a position on. */
    private int count(int from, int most, boolean data) {
        return (int) IntStream.range(from, code.n())
                .takeWhile(position -> form.isData(position) == data)
                .limit(most)
                .count();
    }

    private long inHead(int position) {
        return position < head ? Long.MIN_VALUE >>> position : 0;
    }

    private long dataInHead(int position) {
        return position < head && form.isData(position) ? inHead(form.dataBitAt(position)) : 0;
    }

    private long placed(int checks) {
        return IntStream.range(0, checkBits)
                .filter(check -> (checks >>> check & 1) != 0)
                .mapToLong(check -> inHead(form.checkPosition(check)) | 1L << (checkBits - 1 - check))
                .sum();
    }

    @Override
    public void encode(byte[] data, byte[] coded, int codewords, Scratch scratch) {
        encoder.apply(data, coded, codewords, scratch.words(0), scratch);
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch) {
        long[] damage = scratch.words(codewords);
        int damaged = decoder.apply(coded, data, codewords, damage, scratch);
        long[] marks = Verdicts.marks(codewords, damaged > 0);
        int[] byFlips = new int[table.radius(mode) + 1];
        for (int i = 0; i < damaged; i++) {
            int codeword = Damage.place(damage[i]);
            int syndrome = (int) Damage.syndromes(damage[i]);
            Verdict verdict = repair(data, codeword, syndrome);
            Verdicts.add(marks, codeword, 1, Verdicts.mark(verdict));
            byFlips[verdict == Verdict.CORRECTED ? table.weight(syndrome) : 0]++;
        }
        return new Verdicts(marks, codewords, byFlips);
    }

    private Verdict repair(byte[] data, int codeword, int syndrome) {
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
