package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import java.util.Objects;

/** The decoder's verdict on each codeword of a frame. */
public final class Verdicts {
    /** How many codewords a word of marks holds: the corrected ones in its left half, the uncorrectable in its right. */
    public static final int PER_WORD = Integer.SIZE;

    private static final long[] ALL_CLEAN = {};
    private static final int[] SINGLE_FLIPS = {};
    private static final long RIGHT_HALF = 0xFFFF_FFFFL;

    private final long[] marks;
    private final int codewords;
    private final int corrected;
    private final int uncorrectable;
    private final int[] byFlips;

    /** For a decoder that corrects one flip at most. */
    public Verdicts(long[] marks, int codewords) {
        this(marks, codewords, SINGLE_FLIPS);
    }

    /**
     * Drops any marks past the last codeword, since a kernel's last step reads on.
     *
     * @param byFlips how many codewords were corrected by each number of flips
     */
    public Verdicts(long[] marks, int codewords, int[] byFlips) {
        this.byFlips = byFlips;
        this.marks = marks;
        this.codewords = codewords;
        if (marks.length > 0) {
            long real = Bits.first(codewords % PER_WORD);
            marks[codewords / PER_WORD] &= real | real >>> PER_WORD;
            marks[codewords / PER_WORD + 1] = 0;
        }
        int marked = 0;
        int flagged = 0;
        for (long word : marks) {
            marked += Long.bitCount(word);
            flagged += Integer.bitCount((int) word);
        }
        corrected = marked - flagged;
        uncorrectable = flagged;
    }

    /** Returns room for marks, or none if nothing will be marked. */
    public static long[] marks(int codewords, boolean anyDamage) {
        return anyDamage ? new long[codewords / PER_WORD + 2] : ALL_CLEAN;
    }

    /** Returns the mark of a word's first codeword. */
    public static long mark(Verdict verdict) {
        return verdict == Verdict.CLEAN ? 0 : Long.MIN_VALUE >>> (verdict == Verdict.CORRECTED ? 0 : PER_WORD);
    }

    /** Adds the marks of {@code lanes} codewords. The first one's number is a multiple of that. */
    public static void add(long[] marks, int first, int lanes, long word) {
        int shift = first & PER_WORD - 1;
        long fits = PER_WORD % lanes == 0 ? -1 : (RIGHT_HALF >>> shift) * (1L << PER_WORD | 1);
        marks[first >>> 5] |= word >>> shift & fits;
        if (PER_WORD % lanes != 0) {
            marks[(first >>> 5) + 1] |= word << PER_WORD - shift & ~fits;
        }
    }

    public int codewords() {
        return codewords;
    }

    public Verdict get(int codeword) {
        return mask(Verdict.CORRECTED, codeword) < 0
                ? Verdict.CORRECTED
                : mask(Verdict.UNCORRECTABLE, codeword) < 0 ? Verdict.UNCORRECTABLE : Verdict.CLEAN;
    }

    /** Returns which of the 32 codewords from {@code first} on got this verdict, from the leftmost bit. */
    public int mask(Verdict verdict, int first) {
        Objects.checkIndex(first, codewords);
        return verdict == Verdict.CLEAN
                ? ~(window(0, first) | window(PER_WORD, first)) & firstOfWord(codewords - first)
                : window(verdict == Verdict.CORRECTED ? PER_WORD : 0, first);
    }

    /** Returns a mask of the first {@code count} codewords, which are at least one, or of all 32. */
    public static int firstOfWord(int count) {
        return -1 << -Math.min(PER_WORD, count);
    }

    private int window(int half, int first) {
        if (marks.length == 0) {
            return 0;
        }
        long two = marks[first >>> 5] >>> half << PER_WORD | marks[(first >>> 5) + 1] >>> half & RIGHT_HALF;
        return (int) (two << (first & PER_WORD - 1) >>> PER_WORD);
    }

    public int count(Verdict verdict) {
        return switch (verdict) {
            case CLEAN -> codewords - corrected - uncorrectable;
            case CORRECTED -> corrected;
            case UNCORRECTABLE -> uncorrectable;
        };
    }

    /** Returns in how many codewords the decoder undid exactly this many flips. With 0, those are the clean ones. */
    public int correctedBy(int flips) {
        if (flips == 0) {
            return count(Verdict.CLEAN);
        }
        if (byFlips.length == 0) {
            return flips == 1 ? corrected : 0;
        }
        return flips > 0 && flips < byFlips.length ? byFlips[flips] : 0;
    }
}
