package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * Compares an unbroken stream with what was sent, through bursts and slips. It keeps to one alignment, and looks for another only
 * while flips pile up. A burst is no slip, since no other alignment holds there. Bits are counted a little late, so that a slip can
 * be placed where the old alignment failed, and leaves no false flips.
 */
final class Aligner {
    /** The longest burst, in bytes. A longer stretch that matches nothing is left out. */
    private static final int LONGEST_BURST = Arrivals.BYTES / 2;

    private static final int SLICE = 1 << 16;
    static final int LAG_BITS = 2048;

    /** An alignment holds where so many words in a row have under a fifth of their bits wrong. */
    private static final int HOLD_WORDS = 8;

    /** Bits are counted after every so many words. */
    private static final int STRIDE = 32;

    /** A search starts when so many more flips than usual have piled up. */
    private static final int SUSPICIOUS = 24;

    /** An alignment with a flip in its seed can hold for a while, so rivals are seeded from so many more bytes. */
    private static final int RIVAL_BYTES = 256;

    /** A ragged start or end with no more flips than this is taken for noise. */
    private static final int EDGE_FLIPS = 8;

    private final Reference reference;
    private final Differences differences;
    private final Arrivals arrivals = new Arrivals();
    private final long[] flipsByWord = new long[Arrivals.BYTES / Long.BYTES];
    private Alignment alignment;

    // The next word to look at, the first that this alignment saw, and the one after the last at which it held.
    private long word;
    private long firstWord;
    private long heldTo;

    /** The first bit that is neither counted nor left out. */
    private long settled;

    /** The first byte that has not been tried as a seed. */
    private long searched;

    private int recentFlips;
    private int suspicion;
    private boolean hasHeld;

    // The words that matched beyond doubt, as sampled so far, and the most in a row that counted though nothing held.
    private long clearWords;
    private long weighedTo;
    private long longestLapse;

    private long missedAtStart;

    /** Whether a stretch was given up, and no alignment has held since. */
    private boolean adrift;

    Aligner(Reference reference, Differences differences) {
        this.reference = reference;
        this.differences = differences;
        alignment = reference.first();
    }

    void accept(byte[] bytes, int length) {
        for (int from = 0; from < length; from += SLICE) {
            arrivals.add(bytes, from, Math.min(SLICE, length - from));
            follow(arrivals.length() / Long.BYTES, false);
        }
    }

    private void follow(long endWord, boolean ended) {
        while (word < endWord) {
            if (!ended && passCleanWords(endWord)) {
                continue;
            }
            // Settling at fixed places makes the counts the same, however the stream is cut into reads.
            int usual = 1 + (int) (96 * differences.flips() / (differences.bits() + 4096));
            long stop = Math.min(endWord, (word | STRIDE - 1) + 1);
            while (word < stop) {
                long flips = arrivals.word(word) ^ alignment.word(word);
                flips &= ended
                        ? Bits.first((int) Math.min(Long.SIZE, Byte.SIZE * (arrivals.length() - word * Long.BYTES)))
                        : -1;
                int count = Long.bitCount(flips);
                int level = Math.max(0, Math.min(2 * SUSPICIOUS, suspicion + count - usual));
                if (count > 0 && (level > SUSPICIOUS || (ended && word == endWord - 1))) {
                    if (!ended && arrivals.length() < word * Long.BYTES + 2 * Trial.BYTES) {
                        return;
                    }
                    if (realign()) {
                        break;
                    }
                }
                suspicion = level;
                keep(flips, count);
            }
            if (word % STRIDE == 0) {
                settle();
            }
        }
    }

    /** Takes a stride over a calm line, from one place of settling to another. Returns false if it cannot. */
    private boolean passCleanWords(long endWord) {
        if (word % STRIDE != 0 || suspicion > 0 || recentFlips > 0 || heldTo != word || word == firstWord) {
            return false;
        }
        int at = (int) word & flipsByWord.length - 1;
        int most = (int) Math.min(endWord - word, flipsByWord.length - at);
        int clean = alignment.cleanWords(arrivals, word, most) & -STRIDE;
        Arrays.fill(flipsByWord, at, at + clean, 0);
        word += clean;
        heldTo = word;
        settle();
        return clean > 0;
    }

    private void keep(long flips, int count) {
        boolean full = word - firstWord >= HOLD_WORDS;
        recentFlips += count - (full ? Long.bitCount(flipsAt(word - HOLD_WORDS)) : 0);
        flipsByWord[(int) word++ & flipsByWord.length - 1] = flips;
        if (full && 5 * recentFlips < HOLD_WORDS * Long.SIZE) {
            longestLapse = Math.max(longestLapse, adrift || heldTo == firstWord ? 0 : word - heldTo - HOLD_WORDS / 2);
            heldTo = word;
            hasHeld = true;
        }
    }

    private static long allWrong(long index) {
        return -1;
    }

    private long flipsAt(long index) {
        return flipsByWord[(int) index & flipsByWord.length - 1];
    }

    private LongUnaryOperator flipsOf(Alignment any) {
        return index -> arrivals.word(index) ^ any.word(index);
    }

    private double usualBer() {
        return (double) differences.flips() / (double) (differences.bits() + 1);
    }

    private void settle() {
        long held = heldTo * Long.SIZE;
        if (adrift && held > settled) {
            settled = Cut.between(settled, held, Aligner::allWrong, this::flipsAt, usualBer())
                    .newStart();
            adrift = false;
        }
        count(alignment.startOfFill(heldTo - LAG_BITS / Long.SIZE) * Long.SIZE, this::flipsAt);
        long last = arrivals.word(word - 1);
        boolean clear = 16 * recentFlips < HOLD_WORDS * Long.SIZE && last != Long.rotateLeft(last, Byte.SIZE);
        clearWords += clear ? Math.max(0, word - weighedTo) : 0;
        weighedTo = Math.max(weighedTo, word);
        if (word * Long.SIZE - settled > (long) LONGEST_BURST * Byte.SIZE + 2 * LAG_BITS) {
            count(endOfMatch(Math.max(settled, held)), this::flipsAt);
            settled = (word - LONGEST_BURST / Long.BYTES / 2) * Long.SIZE;
            adrift = true;
        }
    }

    private long endOfMatch(long to) {
        return Cut.between(settled, to, this::flipsAt, Aligner::allWrong, usualBer())
                .oldEnd();
    }

    /** Counts the bits up to this one, as far as anything was sent beside them. */
    private void count(long to, LongUnaryOperator flips) {
        long end = Math.min(to, alignment.end());
        for (long bit = Math.max(settled, alignment.start()); bit < end; ) {
            long index = bit >>> 6;
            long flipped = flips.applyAsLong(index) << bit;
            while (flipped == 0 && index < end - 1 >>> 6 && flips.applyAsLong(index + 1) == 0) {
                index++;
            }
            int length = (int) (Math.min((index + 1) * Long.SIZE, end) - bit);
            differences.add(flipped & Bits.first(Math.min(Long.SIZE, length)), length);
            bit += length;
        }
        if (to > settled) {
            settled = to;
            reference.confirm(alignment);
        }
    }

    /** Tries the bytes of this word as seeds, and a few before it. Returns whether the alignment has moved. */
    private boolean realign() {
        long end = Math.min((word + 1) * Long.BYTES, arrivals.length() - reference.seedBytes());
        for (searched = Math.max(searched, Math.max(settled / Byte.SIZE, (word - 2) * Long.BYTES));
                searched < end;
                searched++) {
            long from = searched + reference.seedBytes();
            for (Alignment other : others(searched, alignment)) {
                Trial trial = Trial.of(arrivals, from, other, alignment);
                if (trial.wins()) {
                    slip(best(trial, from), from);
                    return true;
                }
            }
        }
        return false;
    }

    private List<Alignment> others(long seed, Alignment known) {
        List<Alignment> others = new ArrayList<>(
                reference.fitting(arrivals, seed, alignment, Math.max(firstWord, heldTo - HOLD_WORDS) * Long.BYTES));
        others.removeIf(other -> other.isSameAs(known));
        return others;
    }

    private Trial best(Trial first, long from) {
        Trial best = first;
        long end = Math.min(from + RIVAL_BYTES, arrivals.length() - reference.seedBytes());
        for (long seed = searched; seed < end && best.score() < Trial.BYTES * Byte.SIZE; seed++) {
            for (Alignment other : others(seed, best.alignment())) {
                Trial rival = Trial.of(arrivals, from, other, best.alignment());
                best = rival.score() > best.score() ? rival : best;
            }
        }
        return best;
    }

    private void slip(Trial winner, long from) {
        Alignment next = winner.alignment();
        if (next.isSameAs(alignment)) {
            searched++;
            return;
        }
        double ber = Math.max(usualBer(), winner.flips() / (8.0 * (double) (winner.end() - from)));
        Cut cut = Cut.between(settled, winner.end() * Byte.SIZE, flipsOf(alignment), flipsOf(next), ber);
        boolean begun = differences.bits() > 0 || cut.oldScore() >= Trial.LOCK;
        if (begun) {
            count(adrift ? settled : cut.oldEnd(), flipsOf(alignment));
            differences.slip();
        }
        missedAtStart = begun ? missedAtStart : -next.start() / Byte.SIZE;
        // If the stream did start as it was sent, even a few flips before the cut are those of a slip.
        if (begun || isJunk(settled, cut.newStart(), flipsOf(next), cut.oldEnd() >= 2 * Byte.SIZE ? 2 : EDGE_FLIPS)) {
            settled = cut.newStart();
        }
        alignment = next;
        searched = Math.max(searched + 1, settled / Byte.SIZE);
        word = settled >>> 6;
        firstWord = word;
        heldTo = word;
        recentFlips = 0;
        suspicion = 0;
        adrift = false;
    }

    private static boolean isJunk(long from, long to, LongUnaryOperator flips, int mostFlips) {
        long wrong = LongStream.range(from, to)
                .filter(bit -> flips.applyAsLong(bit >>> 6) << bit < 0)
                .count();
        return wrong > mostFlips && 5 * wrong > to - from;
    }

    void finish() {
        follow(Bits.ceilDiv(arrivals.length(), Long.BYTES), true);
        settle();
        long end = Math.min(arrivals.length() * Byte.SIZE, alignment.end());
        long matched = adrift ? settled : endOfMatch(end);
        boolean endsTogether = !adrift && arrivals.length() * Byte.SIZE == alignment.end();
        count(endsTogether || !isJunk(matched, end, this::flipsAt, EDGE_FLIPS) ? end : matched, this::flipsAt);
        // A stream may be too short for any alignment to have held.
        hasHeld |= 2 * differences.bits() > arrivals.length() * Byte.SIZE;
    }

    /** Returns how many bytes have arrived. */
    long bytes() {
        return arrivals.length();
    }

    boolean hasHeld() {
        return hasHeld;
    }

    long bytesSinceHeld() {
        return (word - heldTo) * Long.BYTES;
    }

    long clearBits() {
        return clearWords * Long.SIZE;
    }

    long longestLapseBits() {
        return longestLapse * Long.SIZE;
    }

    long missedAtStart() {
        return missedAtStart;
    }

    long missedAtEnd() {
        return alignment.end() == Long.MAX_VALUE ? 0 : alignment.end() / Byte.SIZE - arrivals.length();
    }
}
