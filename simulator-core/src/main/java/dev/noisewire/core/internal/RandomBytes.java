package dev.noisewire.core.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.stream.LongStream;

/**
 * The output of SplitMix64, as bytes. Each word depends only on its index, so unlike the library's
 * generator, which gives the same words, a plain loop makes several at once with vector instructions.
 */
public final class RandomBytes {
    private static final int BLOCK = 1024;
    private static final long[] STEPS =
            LongStream.rangeClosed(1, BLOCK).map(i -> i * Seeds.GOLDEN_GAMMA).toArray();

    private static final ThreadLocal<long[]> BLOCKS = ThreadLocal.withInitial(() -> new long[BLOCK]);

    private RandomBytes() {}

    /** Fills whole little-endian words, so the array needs {@link Bits#SLACK}. */
    public static void fill(byte[] bytes, int length, long seed) {
        LongBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        int words = (length + Long.BYTES - 1) / Long.BYTES;
        long[] block = words < BLOCK ? new long[words] : BLOCKS.get();
        for (int done = 0; done < words; done += BLOCK) {
            mix(seed + done * Seeds.GOLDEN_GAMMA, block);
            out.put(block, 0, Math.min(BLOCK, words - done));
        }
    }

    /** Returns one of a seed's first 1024 words. */
    public static long word(long seed, int index) {
        return Seeds.mix(seed + STEPS[index]);
    }

    private static void mix(long state, long[] block) {
        for (int i = 0; i < block.length; i++) {
            block[i] = word(state, i);
        }
    }
}
