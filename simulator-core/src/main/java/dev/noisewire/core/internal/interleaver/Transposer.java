package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;

/** Transposes matrices of symbols of one shape, which lie end to end, row by row. */
interface Transposer {
    record Shape(int rows, int columns, int symbolBits) {
        int bits() {
            return rows * columns * symbolBits;
        }

        int tiles() {
            return Bits.bytesFor(rows) * Bits.bytesFor(columns);
        }
    }

    /** Starts at the same whole byte's first bit in both arrays. The tiles are scratch space. */
    void transpose(byte[] from, byte[] to, int start, int matrices, long[] tiles);
}
