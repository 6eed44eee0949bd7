package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.bits.Scratch;

/** Moves symbols one at a time. They stay whole, so that a burst hits as few of them as it can. */
record SymbolTransposer(Shape shape) implements Transposer {
    /** A block with longer columns may take seconds, so it checks for cancellation at each column. */
    private static final int LONG_COLUMN = 256;

    @Override
    public void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int matrices, Scratch scratch) {
        int bits = shape.symbolBits();
        int stride = shape.columns() * bits;
        long mask = Bits.first(bits);
        BitWriter out = new BitWriter(to, toIndex);
        for (int matrix = 0; matrix < matrices * shape.bits(); matrix += shape.bits()) {
            for (int column = matrix; column < matrix + stride; column += bits) {
                if (shape.rows() > LONG_COLUMN) {
                    Cancellation.check();
                }
                for (int bit = column; bit < matrix + shape.bits(); bit += stride) {
                    out.write(Bits.read(from, fromIndex * 8L + bit) & mask, bits);
                }
            }
        }
    }
}
