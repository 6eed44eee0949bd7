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
 * The correction for each syndrome of a short code, for all the codewords in a long. To keep the tables small, the
 * syndromes are looked up in parts of a few codewords each.
 *
 * @param flips for each part, by its value: the data bits to flip, from the left of a word
 * @param marks likewise: the lanes' marks, as {@link Verdicts} takes them, and a last bit that is set if any lane has several flips
 */
@SuppressWarnings("ArrayRecordComponent")
record Repairs(long[] flips, long[] marks, int partBits, SyndromeTable table, int radius) {
    /** The most index bits of a part. A table of this size stays in the cache. */
    private static final int WIDEST_PART = 12;

    static Repairs of(Code code, DecoderMode mode, int lanes) {
        SyndromeTable table = Codes.syndromeTable(code);
        SystematicForm form = new SystematicForm(code);
        int r = code.n() - code.k();
        int parts = (int) Bits.ceilDiv(lanes, Math.max(1, WIDEST_PART / r));
        int together = (int) Bits.ceilDiv(lanes, parts);
        long[] flips = new long[parts << together * r];
        long[] marks = new long[flips.length];
        for (int lane = 0; lane < lanes; lane++) {
            // Combine each syndrome of this lane with every entry made for the part's earlier lanes.
            int part = lane / together << together * r;
            int known = 1 << lane % together * r;
            for (int syndrome = 1; syndrome < 1 << r; syndrome++) {
                Verdict verdict = table.verdict(syndrome, mode);
                boolean corrects = verdict == Verdict.CORRECTED;
                long flip = corrects ? flips(table, form, syndrome) >>> lane * code.k() : 0;
                long mark = (long) verdict.ordinal() << -Verdicts.MARK_BITS * (lane + 1)
                        | (corrects && table.weight(syndrome) > 1 ? 1 : 0);
                for (int entry = part; entry < part + known; entry++) {
                    flips[entry + syndrome * known] = flips[entry] | flip;
                    marks[entry + syndrome * known] = marks[entry] | mark;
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
