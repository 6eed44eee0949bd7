package dev.noisewire.core.internal.code;

import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.RecentCache;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each syndrome, the one pattern of at most (d − 1) / 2 flips that gives it, if there is one. */
public final class SyndromeTable {
    private static final RecentCache<ParityCheckMatrix, SyndromeTable> TABLES = new RecentCache<>();
    private static final byte UNREACHED = Byte.MAX_VALUE;

    private final ParityCheckMatrix matrix;
    private final byte[] weights;
    private final char[] lastFlips;
    private final int distance;

    private SyndromeTable(ParityCheckMatrix matrix) {
        this.matrix = matrix;
        weights = new byte[1 << (matrix.n() - matrix.k())];
        lastFlips = new char[weights.length];
        Arrays.fill(weights, 1, weights.length, UNREACHED);
        distance = search();
    }

    public static SyndromeTable of(ParityCheckMatrix matrix) {
        return TABLES.get(matrix, () -> new SyndromeTable(matrix));
    }

    /** Lists patterns by rising weight. The first two with one syndrome differ by a lightest codeword. */
    private int search() {
        for (int weight = 0; ; weight++) {
            boolean tie = false;
            for (int syndrome = 0; syndrome < weights.length; syndrome++) {
                if (weights[syndrome] != weight) {
                    continue;
                }
                for (int position = weight == 0 ? 0 : lastFlips[syndrome] + 1; position < matrix.n(); position++) {
                    int next = syndrome ^ matrix.column(position);
                    if (weights[next] <= weight) {
                        return 2 * weight + 1;
                    }
                    tie |= weights[next] != UNREACHED;
                    weights[next] = (byte) (weight + 1);
                    lastFlips[next] = (char) position;
                }
            }
            if (tie) {
                return 2 * weight + 2;
            }
        }
    }

    public int distance() {
        return distance;
    }

    /** Returns the most flips that this kind of decoder undoes. */
    public int radius(DecoderMode decoder) {
        return decoder == DecoderMode.CORRECT ? (distance - 1) / 2 : 0;
    }

    public Verdict verdict(int syndrome, DecoderMode decoder) {
        if (syndrome == 0) {
            return Verdict.CLEAN;
        }
        return weights[syndrome] <= radius(decoder) ? Verdict.CORRECTED : Verdict.UNCORRECTABLE;
    }

    /** Whether any word at all is uncorrectable. For a perfect code, none is. */
    public boolean flagsAny(DecoderMode decoder) {
        return IntStream.range(0, weights.length)
                .anyMatch(syndrome -> verdict(syndrome, decoder) == Verdict.UNCORRECTABLE);
    }

    /** Returns how many positions the decoder flips, for a syndrome that it corrects. */
    public int weight(int syndrome) {
        return weights[syndrome];
    }

    /** Returns the last position that the decoder flips, for a syndrome that it corrects. */
    public int lastFlip(int syndrome) {
        return lastFlips[syndrome];
    }

    /** Returns every position that the decoder flips, rising, for a syndrome that it corrects. */
    public int[] flips(int syndrome) {
        int[] positions = new int[weights[syndrome]];
        int rest = syndrome;
        for (int i = positions.length - 1; i >= 0; i--) {
            positions[i] = lastFlips[rest];
            rest ^= matrix.column(positions[i]);
        }
        return positions;
    }
}
