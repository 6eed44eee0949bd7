package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;

/** Appends bits to an array a word at a time, with no branches. What follows them is zeroed. */
final class BitWriter {
    private final byte[] array;
    private int index;
    private int pending;
    private long word;

    BitWriter(byte[] array) {
        this.array = array;
    }

    /** Changes nothing, but shows the JIT that items of whole bytes leave no bits pending. */
    void startItem(int item, int itemBits) {
        if (itemBits % Byte.SIZE == 0) {
            index = item * (itemBits >>> 3);
            pending = 0;
            word = 0;
        }
    }

    /** Appends up to {@link Bits#WINDOW} left-aligned bits. The rest of the word must be zero. */
    void write(long bits, int count) {
        word |= bits >>> pending;
        Bits.setLong(array, index, word);
        pending += count;
        index += pending >>> 3;
        word <<= pending & ~7;
        pending &= 7;
    }
}
