package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.LinearMap;

/** Moves the bits of one tile after another, by a table. A tile is up to eight bytes, which need not lie side by side. Thread-safe. */
interface Tiles {
    /**
     * Where tiles lie in an array.
     *
     * @param bytes how many a tile has
     * @param apart from one of its bytes to the next
     * @param step from one tile to the next
     * @param takesWords whether a tile may be written as a whole word, as all that this spoils is written afterwards
     */
    record Layout(int bytes, int apart, int step, boolean takesWords) {}

    /** {@code images} holds, for each byte of a tile and by its value, where its bits go. */
    @SuppressWarnings("ArrayRecordComponent")
    record Plan(Layout input, Layout output, long[] images) {}

    /** Transposes so many matrices of bits in each tile. */
    static Tiles transposing(int matrices, int rows, int columns, Layout input, Layout output) {
        int size = rows * columns;
        long[] images = LinearMap.images(
                matrices * size,
                bit -> Long.MIN_VALUE >>> bit - bit % size + bit % columns * rows + bit % size / columns);
        return Templates.instantiate(TableTiles.class, Tiles.class, new Plan(input, output, images));
    }

    void move(byte[] from, int fromIndex, byte[] to, int toIndex, int tiles);

    /** Moves one tile, but reads and writes no more than so many of its bytes. */
    void movePart(byte[] from, int fromIndex, int bytesIn, byte[] to, int toIndex, int bytesOut);
}
