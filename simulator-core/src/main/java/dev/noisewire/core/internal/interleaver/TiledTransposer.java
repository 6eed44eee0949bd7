package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.bits.Scratch;
import java.lang.invoke.MethodHandles;

/** Looks each tile's bytes up, and stores the transposed tile in its place. One of the {@link Templates}. */
final class TiledTransposer implements Transposer {
    private static final Tiling TILING = Templates.constants(MethodHandles.lookup(), Tiling.class);
    private static final long[] IMAGES = TILING.images();
    private static final int ROWS = TILING.rows();
    private static final int COLUMNS = TILING.columns();
    private static final int DOWN = TILING.isWhole() ? 1 : Bits.bytesFor(ROWS);
    private static final int ACROSS = TILING.isWhole() ? 1 : Bits.bytesFor(COLUMNS);
    private static final int TILE_BYTES = IMAGES.length >>> 8;

    private static final boolean GATHERS = TILING.cuts(COLUMNS);
    private static final Packer INPUT = Packer.of(TILING.itemBits(COLUMNS));
    private static final int INPUT_ITEMS = GATHERS ? ROWS : 1;
    private static final int INPUT_STRIDE = INPUT.stride();

    private static final boolean SCATTERS = TILING.cuts(ROWS);
    private static final Packer OUTPUT = Packer.of(TILING.itemBits(ROWS));
    private static final int OUTPUT_ITEMS = SCATTERS ? COLUMNS : 1;
    private static final int OUTPUT_STRIDE = OUTPUT.stride();

    @Override
    public void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int matrices, Scratch scratch) {
        int count = (matrices + TILING.together() - 1) / TILING.together();
        byte[] slots = OUTPUT.slotsFor(to, count * OUTPUT_ITEMS, scratch);
        transpose(
                INPUT.unpack(from, fromIndex, count * INPUT_ITEMS, scratch),
                INPUT.firstSlot(fromIndex),
                slots,
                OUTPUT.firstSlot(toIndex),
                count);
        OUTPUT.pack(slots, count * OUTPUT_ITEMS, to, toIndex);
    }

    private static void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int count) {
        for (int matrix = 0; matrix < count; matrix++) {
            int input = fromIndex + matrix * (INPUT_ITEMS * INPUT_STRIDE);
            int output = toIndex + matrix * (OUTPUT_ITEMS * OUTPUT_STRIDE);
            if (DOWN * ACROSS == 1) {
                // Even a loop that runs once would keep the JIT from tuning this one.
                tile(from, input, to, output, 0, 0);
                continue;
            }
            for (int i = 0; i < DOWN * ACROSS; i++) {
                tile(from, input, to, output, DOWN == 1 ? 0 : i / ACROSS, DOWN == 1 ? i : i % ACROSS);
            }
        }
    }

    private static void tile(byte[] from, int input, byte[] to, int output, int down, int across) {
        long tile = GATHERS
                ? read(
                        from,
                        input + 8 * down * INPUT_STRIDE + across,
                        INPUT_STRIDE,
                        DOWN == 1 || ROWS % 8 == 0 ? ROWS : ROWS - 8 * down)
                : read(from, input + down * COLUMNS, 1, TILE_BYTES);
        if (SCATTERS) {
            scatter(
                    tile,
                    to,
                    output + 8 * across * OUTPUT_STRIDE + down,
                    ACROSS == 1 || COLUMNS % 8 == 0 ? COLUMNS : COLUMNS - 8 * across);
        } else {
            Bits.setLong(to, output + across * ROWS, tile);
        }
    }

    // Unrolled by hand, since the JIT would not do it.
    private static long read(byte[] from, int index, int stride, int bytes) {
        return image(0, from, index, stride, bytes)
                | image(1, from, index, stride, bytes)
                | image(2, from, index, stride, bytes)
                | image(3, from, index, stride, bytes)
                | image(4, from, index, stride, bytes)
                | image(5, from, index, stride, bytes)
                | image(6, from, index, stride, bytes)
                | image(7, from, index, stride, bytes);
    }

    private static long image(int i, byte[] from, int index, int stride, int bytes) {
        return i < bytes ? IMAGES[(i << 8) + (from[index + i * stride] & 0xFF)] : 0;
    }

    private static void scatter(long tile, byte[] to, int index, int bytes) {
        put(0, tile, to, index, bytes);
        put(1, tile, to, index, bytes);
        put(2, tile, to, index, bytes);
        put(3, tile, to, index, bytes);
        put(4, tile, to, index, bytes);
        put(5, tile, to, index, bytes);
        put(6, tile, to, index, bytes);
        put(7, tile, to, index, bytes);
    }

    private static void put(int i, long tile, byte[] to, int index, int bytes) {
        if (i < bytes) {
            to[index + i * OUTPUT_STRIDE] = (byte) (tile >>> Bits.WINDOW - 8 * i);
        }
    }
}
