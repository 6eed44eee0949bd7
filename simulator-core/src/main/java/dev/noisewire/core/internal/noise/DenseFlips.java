package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RandomBytes;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Independent flips, drawn a word at a time in a loop that the JIT vectorises. ORing a random word into a mask takes
 * the chance q of each bit to (1 + q) / 2, and ANDing takes it to q / 2, so eight rounds build the first eight binary
 * digits of p. The small rest of p is drawn as gaps between flips.
 */
final class DenseFlips implements Noise {
    private static final int DIGITS = 8;
    private static final int WORDS = 256;
    private static final int BLOCK_BITS = WORDS * Long.SIZE;

    private final UniformRandomProvider random;
    private final int leading;
    private final Gaps gaps;
    private final long[] masks = new long[WORDS + 1];
    private long untilFlip;
    private int used = BLOCK_BITS;

    DenseFlips(double p, UniformRandomProvider random) {
        this.random = random;
        leading = (int) Math.scalb(p, DIGITS);
        double coarse = Math.scalb((double) leading, -DIGITS);
        gaps = new Gaps(p == coarse ? 0 : (p - coarse) / (1 - coarse), random);
        untilFlip = gaps.next();
    }

    @Override
    public long corrupt(byte[] data, long fromBit, long toBit) {
        long flips = 0;
        for (long bit = fromBit; bit < toBit; ) {
            if (used == BLOCK_BITS) {
                draw();
            }
            int count = (int) Math.min(BLOCK_BITS - used, toBit - bit);
            if ((bit & 7) == 0 && count >= Long.SIZE) {
                count &= -Long.SIZE;
                flips += flipWords(data, (int) (bit >>> 3), count / Long.SIZE);
            } else {
                count = Math.min(count, Long.SIZE - (int) (bit & 7));
                long mask = window(used >>> 6) & Bits.first(count);
                Bits.flip(data, bit, mask, count);
                flips += Long.bitCount(mask);
            }
            used += count;
            bit += count;
        }
        return flips;
    }

    private int flipWords(byte[] data, int start, int words) {
        int flips = 0;
        for (int i = 0; i < words; i++) {
            long mask = window((used >>> 6) + i);
            int index = start + i * Long.BYTES;
            Bits.setLong(data, index, Bits.getLong(data, index) ^ mask);
            flips += Long.bitCount(mask);
        }
        return flips;
    }

    private long window(int word) {
        return masks[word] << used | masks[word + 1] >>> 1 >>> ~used;
    }

    private void draw() {
        Arrays.fill(masks, leading == 1 << DIGITS ? -1 : 0);
        for (int digit = Integer.numberOfTrailingZeros(leading); digit < DIGITS; digit++) {
            join(masks, random.nextLong(), -(leading >>> digit & 1));
        }
        for (; untilFlip < BLOCK_BITS; untilFlip += 1 + gaps.next()) {
            masks[(int) untilFlip >>> 6] |= Long.MIN_VALUE >>> untilFlip;
        }
        untilFlip -= BLOCK_BITS;
        used = 0;
    }

    private static void join(long[] masks, long seed, long byOr) {
        for (int i = 0; i < WORDS; i++) {
            long word = RandomBytes.word(seed, i);
            masks[i] = masks[i] & word | (masks[i] | word) & byOr;
        }
    }
}
