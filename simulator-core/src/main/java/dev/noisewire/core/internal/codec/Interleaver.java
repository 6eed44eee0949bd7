package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.util.Arrays;

/**
 * A block interleaver. It writes {@code depth} codewords as the rows of a matrix and sends the
 * columns, so that one codeword's bits lie {@code depth} apart on the wire.
 */
public record Interleaver(int depth, int n) {
    private static final int TILE = 8;

    /** Both arrays need {@link Bits#SLACK}. */
    public void interleave(byte[] codewords, byte[] wire, int blocks) {
        transpose(codewords, wire, blocks, depth, n);
    }

    /** Both arrays need {@link Bits#SLACK}. */
    public void deinterleave(byte[] wire, byte[] codewords, int blocks) {
        transpose(wire, codewords, blocks, n, depth);
    }

    private static void transpose(byte[] from, byte[] to, int blocks, int rows, int columns) {
        int size = rows * columns;
        Arrays.fill(to, 0, Bits.bytesFor((long) blocks * size), (byte) 0);
        for (int start = 0; start < blocks * size; start += size) {
            for (int row = 0; row < rows; row += TILE) {
                int height = Math.min(TILE, rows - row);
                for (int column = 0; column < columns; column += TILE) {
                    long tile = gather(from, start + row * columns + column, columns, height);
                    scatter(transposed(tile), to, start + column * rows + row, rows, Math.min(TILE, columns - column));
                }
            }
        }
    }

    private static long gather(byte[] from, int bit, int stride, int rows) {
        long tile = 0;
        for (int row = 0; row < rows; row++) {
            tile |= (Bits.read(from, bit + row * stride) & 0xFFL << 56) >>> TILE * row;
        }
        return tile;
    }

    private static void scatter(long tile, byte[] to, int bit, int stride, int rows) {
        for (int row = 0, at = bit; row < rows; row++, at += stride) {
            int bits = (int) (tile << TILE * row >>> 56) << (8 - (at & 7));
            to[at >>> 3] |= (byte) (bits >>> 8);
            to[(at >>> 3) + 1] |= (byte) bits;
        }
    }

    /** Transposes 8 × 8 bits by swapping the off-diagonal quarters of its 2 × 2, 4 × 4 and 8 × 8 parts. */
    private static long transposed(long tile) {
        return swap(swap(swap(tile, 0x00AA00AA00AA00AAL, 7), 0x0000CCCC0000CCCCL, 14), 0x00000000F0F0F0F0L, 28);
    }

    private static long swap(long word, long mask, int distance) {
        long differing = (word ^ word >>> distance) & mask;
        return word ^ differing ^ differing << distance;
    }
}
