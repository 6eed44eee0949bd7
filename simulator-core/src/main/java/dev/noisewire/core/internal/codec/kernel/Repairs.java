package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;

/**
 * What the decoder of a short code does about each syndrome, for all the lanes of a word. A step's syndromes are looked up in parts.
 *
 * @param flips for each part, by its value: the data bits to flip, from the left of a word
 * @param marks likewise: the lanes' marks, as {@link Verdicts} takes them, and a last bit that is set if any lane has several flips
 */
@SuppressWarnings("ArrayRecordComponent")
record Repairs(long[] flips, long[] marks, int partBits, SyndromeTable table, int radius) {
    /** A line seldom needs much of a table, and with an index this wide the rest is near at hand. */
    private static final int WIDEST_PART = 12;

    static Repairs of(Code code, DecoderMode mode, int lanes) {
        SyndromeTable table = Codes.syndromeTable(code);
        SystematicForm form = new SystematicForm(code);
        int r = code.n() - code.k();
        int parts = (int) Bits.ceilDiv(lanes, Math.max(1, WIDEST_PART / r));
        int together = (int) Bits.ceilDiv(lanes, parts);
        long[] flips = new long[parts << together * r];
        long[] marks = new long[flips.length];
        for (int entry = 0; entry < flips.length; entry++) {
            for (int i = 0, lane = (entry >>> together * r) * together; i < together && lane < lanes; i++, lane++) {
                int syndrome = entry >>> i * r & (1 << r) - 1;
                Verdict verdict = table.verdict(syndrome, mode);
                marks[entry] |= (long) verdict.ordinal() << -Verdicts.MARK_BITS * (lane + 1);
                if (verdict == Verdict.CORRECTED) {
                    flips[entry] |= flips(table, form, syndrome) >>> lane * code.k();
                    marks[entry] |= table.weight(syndrome) > 1 ? 1 : 0;
                }
            }
        }
        return new Repairs(flips, marks, together * r, table, table.radius(mode));
    }

    /** Returns the data bits that a correctable syndrome shows to be wrong, from the left of a word. */
    static long flips(SyndromeTable table, SystematicForm form, int syndrome) {
        long flips = 0;
        for (int position : table.flips(syndrome)) {
            flips |= form.dataAt(position);
        }
        return flips;
    }
}
