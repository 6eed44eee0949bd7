package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Verdict;
import java.util.Arrays;
import java.util.Objects;

/**
 * The decoder's verdict on each codeword of a frame. Most are clean, so only the others are listed: an
 * entry holds a codeword's number, and two-bit marks for it and for up to 15 that follow.
 */
public final class Verdicts {
    static final int LANES = 16;

    private static final Verdict[] BY_MARK = Verdict.values();
    private static final int CORRECTED_MARKS = 0x55555555;

    private final long[] entries;
    private final int codewords;
    private final int corrected;
    private final int uncorrectable;

    /** Where the last look-up ended. Any value is safe, so threads may race on it. */
    private int hint;

    Verdicts(long[] entries, int codewords) {
        this.entries = entries;
        this.codewords = codewords;
        if (entries.length > 0) {
            // A kernel's last step reads past the last codeword.
            int lanes = Math.min(LANES, codewords - firstCodeword(entries[entries.length - 1]));
            entries[entries.length - 1] &= -1L << Integer.SIZE | (1L << 2 * lanes) - 1;
        }
        int marked = 0;
        int repaired = 0;
        for (long entry : entries) {
            marked += Integer.bitCount((int) entry);
            repaired += Integer.bitCount((int) entry & CORRECTED_MARKS);
        }
        corrected = repaired;
        uncorrectable = marked - repaired;
    }

    static int mark(Verdict verdict) {
        return verdict.ordinal();
    }

    static long entry(int firstCodeword, long marks) {
        return (long) firstCodeword << Integer.SIZE | marks;
    }

    static int firstCodeword(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    public int codewords() {
        return codewords;
    }

    /** Is quickest when asked in rising order. */
    public Verdict get(int codeword) {
        Objects.checkIndex(codeword, codewords);
        int at = hint;
        if (entries.length == 0 || codeword < firstCodeword(entries[0])) {
            return Verdict.CLEAN;
        }
        if (codeword < firstCodeword(entries[at])) {
            at = -Arrays.binarySearch(entries, entry(codeword, 0xFFFF_FFFFL)) - 2;
        }
        while (at + 1 < entries.length && firstCodeword(entries[at + 1]) <= codeword) {
            at++;
        }
        hint = at;
        int lane = codeword - firstCodeword(entries[at]);
        return lane < LANES ? BY_MARK[(int) entries[at] >>> 2 * lane & 3] : Verdict.CLEAN;
    }

    public int count(Verdict verdict) {
        return switch (verdict) {
            case CLEAN -> codewords - corrected - uncorrectable;
            case CORRECTED -> corrected;
            case UNCORRECTABLE -> uncorrectable;
        };
    }
}
