package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.bits.LinearMap;

/**
 * How matrices of bits are cut into tiles that fit in a word. A tile is 8 × 8 bits, or less where a matrix is narrower. Matrices that
 * are smaller than a word are not cut: a tile then holds as many of them as it can.
 *
 * @param together how many matrices share a tile
 * @param images for each byte of a tile, by its value: where its bits lie in the transposed tile
 */
@SuppressWarnings("ArrayRecordComponent")
record Tiling(int rows, int columns, int together, long[] images) {
    static Tiling of(int rows, int columns) {
        int size = rows * columns;
        boolean whole = size <= Long.SIZE;
        int height = whole ? rows : Math.min(rows, Byte.SIZE);
        int width = whole ? columns : Math.min(columns, Byte.SIZE);
        int together = Math.max(1, Long.SIZE / size);
        int tile = height * width;
        return new Tiling(
                rows,
                columns,
                together,
                LinearMap.images(
                        together * tile,
                        bit -> Long.MIN_VALUE >>> bit - bit % tile + bit % width * height + bit % tile / width));
    }

    boolean isWhole() {
        return rows * columns <= Long.SIZE;
    }

    /** Whether rows of this length are cut. Shorter ones stay packed together, and eight of them are a tile's bytes. */
    boolean cuts(int rowBits) {
        return !isWhole() && rowBits > Byte.SIZE;
    }

    /** Returns the bits of the unit that is aligned to a byte: one row if rows are cut, or else the matrices of one tile. */
    int itemBits(int rowBits) {
        return cuts(rowBits) ? rowBits : together * rows * columns;
    }
}
