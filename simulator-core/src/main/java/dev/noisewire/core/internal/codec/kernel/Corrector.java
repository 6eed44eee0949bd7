package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;

/** Puts one damaged codeword's data right, by its syndrome. Thread-safe. */
record Corrector(Code code, SystematicForm form, SyndromeTable table, int radius) {
    Corrector(Code code, DecoderMode mode) {
        this(
                code,
                new SystematicForm(code),
                Codes.syndromeTable(code),
                Codes.syndromeTable(code).radius(mode));
    }

    /** For data that lies codeword after codeword. */
    void repair(byte[] data, int codeword, int syndrome, Verdicts verdicts) {
        verdicts.mark(codeword, repair(data, (long) codeword * code.k(), 1, syndrome));
    }

    /** Takes where the first data bit lies and how far apart they are, and returns the flips that it undid, as {@link Verdicts#mark} takes them. */
    int repair(byte[] data, long firstBit, long apart, int syndrome) {
        int flips = table.weight(syndrome);
        if (flips > radius) {
            return Verdicts.FAILED;
        }
        for (int left = flips, rest = syndrome; left > 0; left--) {
            int position = table.lastFlip(rest);
            int dataBit = form.dataBitAt(position);
            if (dataBit >= 0) {
                Bits.flip(data, firstBit + dataBit * apart);
            }
            rest ^= left > 1 ? code.column(position) : 0;
        }
        return flips;
    }
}
