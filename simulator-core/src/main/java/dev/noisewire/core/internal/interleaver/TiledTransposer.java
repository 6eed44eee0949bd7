package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * Cuts matrices into {@link Tiles}, transposes all of those at once, and joins them again. Eight words
 * of rows become eight tiles, and the other way round, by {@link Tiles#bytesAt}. One of the {@link Templates}.
 */
final class TiledTransposer implements Transposer {
    private static final Shape SHAPE = Templates.constants(MethodHandles.lookup(), Shape.class);
    private static final int ROWS = SHAPE.rows();
    private static final int COLUMNS = SHAPE.columns();
    private static final int DOWN = Bits.bytesFor(ROWS);
    private static final int ACROSS = Bits.bytesFor(COLUMNS);

    // How many tiles a word spans: one fewer where it may start inside a byte.
    private static final int READ_SPAN = COLUMNS % Byte.SIZE == 0 ? 8 : 7;
    private static final int WRITE_SPAN = ROWS % Byte.SIZE == 0 ? 8 : 7;

    @Override
    public void transpose(byte[] from, byte[] to, int start, int matrices, long[] tiles) {
        int count = matrices * DOWN * ACROSS;
        if (ACROSS == 1) {
            readNarrow(from, start, count, tiles);
            Tiles.spread(tiles, count, COLUMNS);
        } else {
            readWide(from, start, matrices, tiles);
        }
        Tiles.transpose(tiles, count);
        if (DOWN == 1) {
            Tiles.squeeze(tiles, count, ROWS);
            writeNarrow(tiles, count, to, start);
        } else {
            writeWide(tiles, matrices, to, start);
        }
    }

    /** Eight narrow rows lie together, so one read takes a whole tile. */
    private static void readNarrow(byte[] from, int start, int count, long[] tiles) {
        for (int tile = 0, bit = start; tile < count; tile += DOWN, bit += ROWS * COLUMNS) {
            for (int down = 0; down < DOWN; down++) {
                tiles[tile + down] = read(from, bit + down * 8 * COLUMNS, ROWS * COLUMNS);
            }
        }
    }

    private static void writeNarrow(long[] tiles, int count, byte[] to, int start) {
        BitWriter out = new BitWriter(to, start >>> 3);
        int last = (COLUMNS - 8 * (ACROSS - 1)) * ROWS;
        for (int tile = 0; tile < count; tile += ACROSS) {
            out.startItem(ROWS * COLUMNS);
            for (int across = 0; across < ACROSS - 1; across++) {
                out.write(tiles[tile + across], 8 * ROWS);
            }
            out.write(tiles[tile + ACROSS - 1] & Bits.first(last), last);
        }
    }

    private static void readWide(byte[] from, int start, int matrices, long[] tiles) {
        for (int band = 0; band < matrices * DOWN; band++) {
            int row = band % DOWN * 8;
            int height = DOWN == 1 ? ROWS : ROWS % 8 == 0 ? 8 : ROWS - row;
            int first = start + (band / DOWN * ROWS + row) * COLUMNS;
            for (int across = 0; across < ACROSS; across += READ_SPAN) {
                int bit = first + 8 * across;
                long a = row(from, bit, 0, height);
                long b = row(from, bit, 1, height);
                long c = row(from, bit, 2, height);
                long d = row(from, bit, 3, height);
                long e = row(from, bit, 4, height);
                long f = row(from, bit, 5, height);
                long g = row(from, bit, 6, height);
                long h = row(from, bit, 7, height);
                int tile = band * ACROSS + across;
                int width = ACROSS <= READ_SPAN ? ACROSS : Math.min(READ_SPAN, ACROSS - across);
                tiles[tile] = Tiles.bytesAt(0, a, b, c, d, e, f, g, h);
                put(tiles, tile, 1, width, Tiles.bytesAt(1, a, b, c, d, e, f, g, h));
                put(tiles, tile, 2, width, Tiles.bytesAt(2, a, b, c, d, e, f, g, h));
                put(tiles, tile, 3, width, Tiles.bytesAt(3, a, b, c, d, e, f, g, h));
                put(tiles, tile, 4, width, Tiles.bytesAt(4, a, b, c, d, e, f, g, h));
                put(tiles, tile, 5, width, Tiles.bytesAt(5, a, b, c, d, e, f, g, h));
                put(tiles, tile, 6, width, Tiles.bytesAt(6, a, b, c, d, e, f, g, h));
                put(tiles, tile, 7, width, Tiles.bytesAt(7, a, b, c, d, e, f, g, h));
            }
        }
    }

    private static void writeWide(long[] tiles, int matrices, byte[] to, int start) {
        if (DOWN > WRITE_SPAN) {
            Arrays.fill(to, start >>> 3, Bits.bytesFor(start + (long) matrices * ROWS * COLUMNS), (byte) 0);
        }
        BitWriter out = new BitWriter(to, start >>> 3);
        for (int band = 0; band < matrices * ACROSS; band++) {
            int column = band % ACROSS * 8;
            int width = ACROSS == 1 ? COLUMNS : COLUMNS % 8 == 0 ? 8 : COLUMNS - column;
            for (int down = 0; down < DOWN; down += WRITE_SPAN) {
                int tile = (band / ACROSS * DOWN + down) * ACROSS + band % ACROSS;
                int height = DOWN <= WRITE_SPAN ? ROWS : Math.min(8 * WRITE_SPAN, ROWS - 8 * down);
                long a = tiles[tile];
                long b = tile(tiles, tile, 1, height);
                long c = tile(tiles, tile, 2, height);
                long d = tile(tiles, tile, 3, height);
                long e = tile(tiles, tile, 4, height);
                long f = tile(tiles, tile, 5, height);
                long g = tile(tiles, tile, 6, height);
                long h = tile(tiles, tile, 7, height);
                int bit = start + (band / ACROSS * COLUMNS + column) * ROWS + 8 * down;
                write(to, out, bit, 0, width, height, Tiles.bytesAt(0, a, b, c, d, e, f, g, h));
                write(to, out, bit, 1, width, height, Tiles.bytesAt(1, a, b, c, d, e, f, g, h));
                write(to, out, bit, 2, width, height, Tiles.bytesAt(2, a, b, c, d, e, f, g, h));
                write(to, out, bit, 3, width, height, Tiles.bytesAt(3, a, b, c, d, e, f, g, h));
                write(to, out, bit, 4, width, height, Tiles.bytesAt(4, a, b, c, d, e, f, g, h));
                write(to, out, bit, 5, width, height, Tiles.bytesAt(5, a, b, c, d, e, f, g, h));
                write(to, out, bit, 6, width, height, Tiles.bytesAt(6, a, b, c, d, e, f, g, h));
                write(to, out, bit, 7, width, height, Tiles.bytesAt(7, a, b, c, d, e, f, g, h));
            }
        }
    }

    private static long read(byte[] from, int bit, int stride) {
        return stride % Byte.SIZE == 0 ? Bits.getLong(from, bit >>> 3) : Bits.read(from, bit);
    }

    private static long row(byte[] from, int bit, int row, int height) {
        return row < height ? read(from, bit + row * COLUMNS, COLUMNS) : 0;
    }

    private static long tile(long[] tiles, int first, int down, int height) {
        return 8 * down < height ? tiles[first + down * ACROSS] : 0;
    }

    private static void put(long[] tiles, int first, int across, int width, long tile) {
        if (across < width) {
            tiles[first + across] = tile;
        }
    }

    /** Columns that fit in a word come in order, and are appended. Longer ones come in pieces. */
    private static void write(byte[] to, BitWriter out, int bit, int column, int width, int height, long word) {
        if (column >= width) {
            return;
        }
        long bits = word & -1L << -height;
        if (DOWN <= WRITE_SPAN) {
            out.startItem(ROWS);
            out.write(bits, ROWS);
        } else {
            int at = bit + column * ROWS;
            Bits.setLong(to, at >>> 3, Bits.getLong(to, at >>> 3) | bits >>> (at & 7));
        }
    }
}
