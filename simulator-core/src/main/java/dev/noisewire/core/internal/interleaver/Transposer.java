package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.bits.Scratch;

/** Transposes matrices of symbols of one shape, which lie end to end, row by row. */
interface Transposer {
    record Shape(int rows, int columns, int symbolBits) {
        int bits() {
            return rows * columns * symbolBits;
        }
    }

    void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int matrices, Scratch scratch);
}
