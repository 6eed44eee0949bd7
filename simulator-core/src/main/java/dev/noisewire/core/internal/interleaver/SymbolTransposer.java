package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;

/** Moves symbols of several bits one at a time. They stay whole, so that a burst hits as few of them as it can. */
record SymbolTransposer(Shape shape) implements Transposer {
    @Override
    public void transpose(byte[] from, byte[] to, int start, int matrices, long[] tiles) {
        int bits = shape.symbolBits();
        int stride = shape.columns() * bits;
        long mask = Bits.first(bits);
        BitWriter out = new BitWriter(to, start >>> 3);
        for (int matrix = start; matrix < start + matrices * shape.bits(); matrix += shape.bits()) {
            for (int column = matrix; column < matrix + stride; column += bits) {
                for (int bit = column; bit < matrix + shape.bits(); bit += stride) {
                    out.write(Bits.read(from, bit) & mask, bits);
                }
            }
        }
    }
}
