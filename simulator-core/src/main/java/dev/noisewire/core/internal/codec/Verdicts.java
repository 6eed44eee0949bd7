package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Verdict;
import java.util.Objects;

/** The decoder's verdict on each codeword of a frame, two bits apiece. All start clean. */
public final class Verdicts {
    static final int CORRECTED = 1;
    static final int UNCORRECTABLE = 2;

    private static final long LOW_BITS = 0x5555555555555555L;

    private final int codewords;
    private final long[] marks;

    public Verdicts(int codewords) {
        this.codewords = codewords;
        marks = new long[(codewords + 31) >>> 5];
    }

    void mark(int codeword, long mark) {
        marks[codeword >>> 5] |= mark << 2 * codeword;
    }

    public int codewords() {
        return codewords;
    }

    public Verdict get(int codeword) {
        return switch ((int) (marks[Objects.checkIndex(codeword, codewords) >>> 5] >>> 2 * codeword) & 3) {
            case CORRECTED -> Verdict.CORRECTED;
            case UNCORRECTABLE -> Verdict.UNCORRECTABLE;
            default -> Verdict.CLEAN;
        };
    }

    public int count(Verdict verdict) {
        return switch (verdict) {
            case CLEAN -> codewords - count(-1L);
            case CORRECTED -> count(LOW_BITS);
            case UNCORRECTABLE -> count(~LOW_BITS);
        };
    }

    private int count(long mask) {
        int count = 0;
        for (long word : marks) {
            count += Long.bitCount(word & mask);
        }
        return count;
    }
}
