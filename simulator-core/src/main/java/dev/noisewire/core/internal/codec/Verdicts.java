package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * The decoder's verdict on each codeword of a frame. A decoder fills the same one again for each frame, so whoever keeps it
 * must take a {@link #copy}.
 */
public final class Verdicts {
    /** How many codewords a {@link #mask} holds. */
    public static final int PER_WORD = Integer.SIZE;

    /** Stands for the number of flips in an uncorrectable codeword. */
    public static final int FAILED = -1;

    /** The bits in a codeword's mark, which is the ordinal of its verdict. */
    public static final int MARK_BITS = 2;

    private static final long LAST_BITS = 0x5555_5555_5555_5555L;
    private static final byte[] ALL_CLEAN = {};
    private static final int[] SINGLE_FLIPS = {};

    /** The codewords by their number of corrected flips, from 2 on. Those with one flip are the rest of the corrected ones. */
    private int[] byFlips = SINGLE_FLIPS;

    private byte[] marks = ALL_CLEAN;
    private int codewords;
    private int damaged;
    private int corrected;

    /** Starts a frame whose codewords are all clean. */
    public Verdicts reset(int count) {
        if (damaged > 0) {
            Arrays.fill(marks, 0, bytes(), (byte) 0);
            Arrays.fill(byFlips, 0);
            damaged = 0;
            corrected = 0;
        }
        codewords = count;
        if (marks.length < bytes() + Bits.SLACK) {
            marks = Bits.withRoom(marks, bytes());
        }
        return this;
    }

    private int bytes() {
        return codewords + 3 >>> 2;
    }

    /** Notes how many flips were undone in a codeword, or {@link #FAILED}. */
    public void mark(int codeword, int flips) {
        if (flips != 0) {
            Verdict verdict = flips > 0 ? Verdict.CORRECTED : Verdict.UNCORRECTABLE;
            marks[codeword >>> 2] |= (byte) (verdict.ordinal() << MARK_BITS * (~codeword & 3));
            count(verdict.ordinal());
            countFlips(flips);
        }
    }

    /** Adds the marks of up to 28 codewords, from the left of a word. */
    public void markAll(int first, long word) {
        Bits.setLong(marks, first >>> 2, Bits.getLong(marks, first >>> 2) | word >>> MARK_BITS * (first & 3));
        count(word);
    }

    /** Marks those of 64 codewords, from the left of a word, in each of which a single flip was undone. */
    public void markCorrected(int first, long which) {
        for (int done = 0; done < Long.SIZE && which << done != 0; done += Short.SIZE) {
            long word = which << done >>> 48;
            word = (word | word << 8) & 0x00FF_00FF;
            word = (word | word << 4) & 0x0F0F_0F0F;
            word = (word | word << 2) & 0x3333_3333;
            markAll(first + done, ((word | word << 1) & LAST_BITS) << Integer.SIZE);
        }
    }

    /** Counts the flips of a codeword that {@link #markAll} marked as corrected. A single flip needs no call. */
    public void countFlips(int flips) {
        if (flips > 1) {
            if (flips >= byFlips.length) {
                byFlips = Arrays.copyOf(byFlips, flips + 1);
            }
            byFlips[flips]++;
        }
    }

    /** Returns the marks, for a decoder to write them all and then to call {@link #countMarks}. It may write into the slack. */
    public byte[] marks() {
        return marks;
    }

    public void countMarks() {

        Bits.clearFrom(marks, (long) MARK_BITS * codewords);
        int all = 0;
        int last = 0;
        for (int i = 0, end = bytes(); i < end; i += Long.BYTES) {
            long word = Bits.getLong(marks, i);
            all += Long.bitCount(word);
            last += Long.bitCount(word & LAST_BITS);
        }
        damaged = all;
        corrected = last;
    }

    private void count(long word) {
        damaged += Long.bitCount(word);
        corrected += Long.bitCount(word & LAST_BITS);
    }

    public Verdicts copy() {
        Verdicts copy = new Verdicts();
        copy.byFlips = damaged == 0 || byFlips.length == 0 ? SINGLE_FLIPS : byFlips.clone();
        copy.marks = damaged == 0 ? ALL_CLEAN : Arrays.copyOf(marks, bytes() + 2 * Long.BYTES);
        copy.codewords = codewords;
        copy.damaged = damaged;
        copy.corrected = corrected;
        return copy;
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
        if (verdict != Verdict.CLEAN && count(verdict) == 0) {
            return 0;
        }
        long word = damaged == 0
                ? 0
                : Bits.read(marks, (long) MARK_BITS * first)
                        | Bits.read(marks, (long) MARK_BITS * first + Integer.SIZE) >>> Integer.SIZE;
        word = (verdict == Verdict.CLEAN ? ~(word | word >>> 1) : word >>> verdict.ordinal() - 1) & LAST_BITS;
        word = (word | word >>> 1) & 0x3333_3333_3333_3333L;
        word = (word | word >>> 2) & 0x0F0F_0F0F_0F0F_0F0FL;
        word = (word | word >>> 4) & 0x00FF_00FF_00FF_00FFL;
        word = (word | word >>> 8) & 0x0000_FFFF_0000_FFFFL;
        return (int) (word | word >>> 16) & firstOfWord(codewords - first);
    }

    /** Acts on each codeword that got this verdict. That may be slow, so it obeys {@link Cancellation}. */
    public void forEach(Verdict verdict, IntConsumer action) {
        for (int first = 0; first < codewords; first += PER_WORD) {
            Cancellation.check();
            for (int rest = mask(verdict, first); rest != 0; rest &= rest - 1) {
                action.accept(first + PER_WORD - 1 - Integer.numberOfTrailingZeros(rest));
            }
        }
    }

    /** Returns a mask of the first {@code count} codewords, which are at least one, or of all 32. */
    public static int firstOfWord(int count) {
        return -1 << -Math.min(PER_WORD, count);
    }

    public int count(Verdict verdict) {
        return verdict == Verdict.CLEAN
                ? codewords - damaged
                : verdict == Verdict.CORRECTED ? corrected : damaged - corrected;
    }

    /** Returns in how many codewords the decoder undid exactly this many flips. With 0, those are the clean ones. */
    public int correctedBy(int flips) {
        if (flips == 0) {
            return count(Verdict.CLEAN);
        }
        if (flips == 1) {
            int singles = corrected;
            for (int others : byFlips) {
                singles -= others;
            }
            return singles;
        }
        return flips > 0 && flips < byFlips.length ? byFlips[flips] : 0;
    }
}
