package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the codewords whose data is wrong, several at a time, and counts those that the decoder passed as good. */
final class WrongCodewords {
    private final int k;
    private final int lanes;
    private final long firstBits;
    private final long otherBits;
    private final long[] folds;

    WrongCodewords(int k) {
        this.k = k;
        lanes = Math.max(1, Math.min(Verdicts.PER_WORD, Bits.WINDOW / k));
        firstBits = blocks(1);
        otherBits = Bits.first(Math.min(lanes * k, Bits.WINDOW)) & ~firstBits;
        folds = IntStream.iterate(1, size -> size < lanes, size -> 2 * size)
                .mapToLong(size -> blocks(2 * size))
                .toArray();
    }

    /** Returns a mask of {@code size} bits at the start of every {@code size} lanes. */
    private long blocks(int size) {
        long mask = 0;
        for (int lane = 0; lane < lanes; lane += size) {
            mask |= Bits.first(size) >>> lane * k;
        }
        return mask;
    }

    /** Moves each wrong codeword from the count of its verdict to that of its true outcome. */
    void count(byte[] sent, byte[] decoded, int from, int to, Verdicts result, Tally tally) {
        int end = Bits.bytesFor((long) to * k);
        int undetected = 0;
        int miscorrected = 0;
        for (int first = from; first < to; first += lanes) {
            int wrong = among(sent, decoded, first);
            if (wrong == 0) {
                int seen = first * k + Math.min(lanes * k, Bits.WINDOW);
                first = nextWrongBit(sent, decoded, Math.min(seen >>> 3, end), end) / k;
                if (first >= to) {
                    break;
                }
                wrong = among(sent, decoded, first) | Integer.MIN_VALUE;
            }
            wrong &= Verdicts.firstOfWord(to - first) & ~result.mask(Verdict.UNCORRECTABLE, first);
            int corrected = result.mask(Verdict.CORRECTED, first);
            undetected += Integer.bitCount(wrong & ~corrected);
            miscorrected += Integer.bitCount(wrong & corrected);
        }
        tally.add(Count.CLEAN, -undetected);
        tally.add(Count.UNDETECTED, undetected);
        tally.add(Count.CORRECTED, -miscorrected);
        tally.add(Count.MISCORRECTED, miscorrected);
    }

    /** Returns a bit for each wrong codeword from {@code first} on, from the left. It sees only the start of a long codeword. */
    private int among(byte[] sent, byte[] decoded, int first) {
        long differing = Bits.read(sent, (long) first * k) ^ Bits.read(decoded, (long) first * k);
        // A carry reaches a lane's first bit when any of its others is set.
        long wrong = ((differing & otherBits) + otherBits | differing) & firstBits;
        for (int step = 0; step < folds.length; step++) {
            wrong = (wrong | wrong << (k - 1 << step)) & folds[step];
        }
        return (int) (wrong >>> Integer.SIZE);
    }

    private static int nextWrongBit(byte[] sent, byte[] decoded, int from, int end) {
        int distance = Arrays.mismatch(sent, from, end, decoded, from, end);
        int index = from + distance;
        return distance < 0
                ? Integer.MAX_VALUE
                : 8 * index + Integer.numberOfLeadingZeros((sent[index] ^ decoded[index]) << 24);
    }
}
