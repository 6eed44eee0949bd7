package dev.noisewire.netty;

import dev.noisewire.core.internal.Bits;
import io.netty.buffer.ByteBuf;

/** Gives a buffer's bytes as an array with {@link Bits#SLACK} to spare: its own array if possible, or else a copy. */
final class ArrayView {
    private byte[] copy = {};
    private byte[] array = copy;

    /** Returns where the bytes start in the {@link #array}. */
    int show(ByteBuf buffer, int index, int length) {
        if (buffer.hasArray() && buffer.array().length - Bits.SLACK - length >= buffer.arrayOffset() + index) {
            array = buffer.array();
            return buffer.arrayOffset() + index;
        }
        copy = Bits.withRoom(copy, length);
        array = copy;
        buffer.getBytes(index, copy, 0, length);
        return 0;
    }

    byte[] array() {
        return array;
    }

    /** Drops the reference to the last buffer's array, so that it can be collected. */
    void forget() {
        array = copy;
    }
}
