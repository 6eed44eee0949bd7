package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The kernel for codewords of over 64 bits. One {@link LinearMap} gives the check bits, or the syndrome, in the low
 * bits of a long, and the data is copied in runs. A positional code has many check bits near its start, which would
 * make the runs tiny, so the map also produces that whole head of the codeword, in the long's high bits.
 */
final class LongCodeKernel implements Kernel {
    private final Code code;
    private final SystematicForm form;
    private final Corrector corrector;
    private final int checkBits;
    private final int head;
    private final Splicer encoder;
    private final Splicer decoder;

    LongCodeKernel(Code code, DecoderMode mode) {
        this.code = code;
        corrector = new Corrector(code, mode);
        form = corrector.form();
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
        LinearMap checks = LinearMap.of(
                code.k(),
                placed(form.checksOfZero()),
                bit -> inHead(code.dataPosition(bit)) | placed(form.checksFedBy(bit)));
        LinearMap syndrome =
                LinearMap.of(code.n(), code.offset(), position -> dataInHead(position) | code.column(position));
        encoder = new Splicer.Plan(code.k(), code.n(), checks, 0, head, encoding).compile();
        decoder = new Splicer.Plan(code.n(), code.k(), syndrome, (1L << checkBits) - 1, headData, decoding).compile();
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
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        encoder.apply(data, 0, coded, start, codewords, scratch);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        int damaged = decoder.apply(coded, start, data, 0, verdicts.codewords(), scratch);
        long[] damage = scratch.words(damaged);
        for (int i = 0; i < damaged; i++) {
            corrector.repair(data, SyndromeList.place(damage[i]), (int) SyndromeList.syndromes(damage[i]), verdicts);
        }
    }
}
