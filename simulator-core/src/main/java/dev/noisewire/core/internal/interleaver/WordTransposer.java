package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.interleaver.Tiles.Layout;

/** Transposes matrices of bits that fit in a word, as many at a time as do. */
final class WordTransposer implements Transposer {
    private final int together;
    private final Packer packer;
    private final Tiles tiles;

    WordTransposer(int rows, int columns) {
        int size = rows * columns;
        int most = Long.SIZE / size;
        // Whole bytes need no packing, which is worth a tile that is half empty.
        int aligned = most - most % (Byte.SIZE / Math.min(Byte.SIZE, Integer.lowestOneBit(size)));
        together = aligned > 0 ? aligned : most;
        packer = Packer.of(together * size);
        Layout layout = new Layout(Bits.bytesFor(together * size), 1, packer.stride(), true);
        tiles = Tiles.transposing(together, rows, columns, layout, layout);
    }

    @Override
    public void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int matrices, Scratch scratch) {
        int count = (matrices + together - 1) / together;
        byte[] slots = packer.slotsFor(to, count, scratch);
        tiles.move(
                packer.unpack(from, fromIndex, count, scratch),
                packer.firstSlot(fromIndex),
                slots,
                packer.firstSlot(toIndex),
                count);
        packer.pack(slots, count, to, toIndex);
    }
}
