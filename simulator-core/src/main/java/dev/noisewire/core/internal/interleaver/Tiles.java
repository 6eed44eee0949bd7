package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;

/**
 * Squares of 8 × 8 bits, a row in each byte of a word. The loops do the same few shifts and masks to
 * every word of an array, which is the form that the JIT turns into vector instructions.
 */
final class Tiles {
    private Tiles() {}

    /** Swaps the off-diagonal quarters of each tile's 2 × 2, 4 × 4 and 8 × 8 parts (Hacker's Delight, 7-3). */
    static void transpose(long[] tiles, int count) {
        for (int i = 0; i < count; i++) {
            tiles[i] = swap(
                    swap(swap(tiles[i], 0x00AA00AA00AA00AAL, 7), 0x0000CCCC0000CCCCL, 14), 0x00000000F0F0F0F0L, 28);
        }
    }

    private static long swap(long word, long mask, int distance) {
        long differing = (word ^ word >>> distance) & mask;
        return word ^ differing ^ differing << distance;
    }

    /** Moves eight packed rows of {@code width} bits apart, each to the start of its byte. */
    static void spread(long[] tiles, int count, int width) {
        int gap = Byte.SIZE - width;
        long fours = rows(4, width);
        long twos = rows(2, width);
        long ones = rows(1, width);
        for (int i = 0; i < (gap == 0 ? 0 : count); i++) {
            long tile = tiles[i];
            tile = tile & fours | tile >>> 4 * gap & fours >>> 32;
            tile = tile & twos | tile >>> 2 * gap & twos >>> 16;
            tiles[i] = tile & ones | tile >>> gap & ones >>> 8;
        }
    }

    /** Undoes {@link #spread}, and drops all other bits. */
    static void squeeze(long[] tiles, int count, int width) {
        int gap = Byte.SIZE - width;
        long fours = rows(4, width);
        long twos = rows(2, width);
        long ones = rows(1, width);
        for (int i = 0; i < (gap == 0 ? 0 : count); i++) {
            long tile = tiles[i];
            tile = tile & ones | (tile & ones >>> 8) << gap;
            tile = tile & twos | (tile & twos >>> 16) << 2 * gap;
            tiles[i] = tile & fours | (tile & fours >>> 32) << 4 * gap;
        }
    }

    /** Returns a mask of so many packed rows, at the start of every stretch of twice as many bytes. */
    private static long rows(int rows, int width) {
        long mask = Bits.first(rows * width);
        for (int distance = 16 * rows; distance < Long.SIZE; distance *= 2) {
            mask |= mask >>> distance;
        }
        return mask;
    }

    /** Collects one byte of each word. The JIT shares the steps between the eight places, making a butterfly. */
    static long bytesAt(int place, long a, long b, long c, long d, long e, long f, long g, long h) {
        return merge(place & 1, 8, 0xFF00FF00FF00FF00L, pairsAt(place, a, c, e, g), pairsAt(place, b, d, f, h));
    }

    private static long pairsAt(int place, long a, long c, long e, long g) {
        long halves = 0xFFFFFFFF00000000L;
        return merge(
                place & 2,
                16,
                0xFFFF0000FFFF0000L,
                merge(place & 4, 32, halves, a, e),
                merge(place & 4, 32, halves, c, g));
    }

    /** Alternates fields of two words: those under the mask, or else the others. */
    private static long merge(int others, int distance, long mask, long first, long second) {
        long differing = (first << distance ^ second) & mask;
        return others == 0 ? first ^ differing >>> distance : second ^ differing;
    }
}
