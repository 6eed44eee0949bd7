package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;

/** Works a bit at a time, for any code. It is the fallback where {@link Templates} are not available. */
record PlainKernel(Code code, SystematicForm form, Corrector corrector) implements Kernel {
    PlainKernel(Code code, DecoderMode mode) {
        this(code, new SystematicForm(code), new Corrector(code, mode));
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        clear(coded, start, (long) codewords * code.n());
        for (long word = 0; word < codewords; word++) {
            long to = start * 8L + word * code.n();
            int checks = form.checksOfZero();
            for (int bit = 0; bit < code.k(); bit++) {
                if (Bits.get(data, word * code.k() + bit) != 0) {
                    Bits.flip(coded, to + code.dataPosition(bit));
                    checks ^= form.checksFedBy(bit);
                }
            }
            for (; checks != 0; checks &= checks - 1) {
                Bits.flip(coded, to + form.checkPosition(Integer.numberOfTrailingZeros(checks)));
            }
        }
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        clear(data, 0, (long) verdicts.codewords() * code.k());
        for (int word = 0; word < verdicts.codewords(); word++) {
            long from = start * 8L + (long) word * code.n();
            int syndrome = code.offset();
            for (int position = 0; position < code.n(); position++) {
                if (Bits.get(coded, from + position) != 0) {
                    syndrome ^= code.column(position);
                    flipData(data, word, position);
                }
            }
            if (syndrome != 0) {
                corrector.repair(data, word, syndrome, verdicts);
            }
        }
    }

    private void flipData(byte[] data, int word, int position) {
        if (form.isData(position)) {
            Bits.flip(data, (long) word * code.k() + form.dataBitAt(position));
        }
    }

    private static void clear(byte[] array, int start, long bits) {
        Arrays.fill(array, start, start + Bits.bytesFor(bits), (byte) 0);
        Bits.clearFrom(array, start * 8L + bits);
    }
}
