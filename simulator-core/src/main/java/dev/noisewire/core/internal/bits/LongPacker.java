package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;

/** For items that are longer than a word. One of the {@link Templates}. */
final class LongPacker implements Packer {
    private static final int BITS =
            Templates.constants(MethodHandles.lookup(), Item.class).bits();
    private static final int STRIDE = (BITS / Long.SIZE + 1) * Long.BYTES;

    /** Seven bytes at a step need one read and one shift, wherever they start. */
    private static final int STEP = Bits.WINDOW / Byte.SIZE;

    @Override
    public int stride() {
        return STRIDE;
    }

    @Override
    public byte[] unpack(byte[] packed, int start, int items, Scratch scratch) {
        byte[] slots = scratch.input(items * STRIDE);
        for (int item = 0; item < items; item++) {
            shift(packed, start + (item * BITS >>> 3), item * BITS & 7, slots, item * STRIDE);
        }
        return slots;
    }

    private static void shift(byte[] from, int fromIndex, int bits, byte[] to, int toIndex) {
        for (int at = 0; at <= BITS / Byte.SIZE; at += STEP) {
            Bits.setLong(to, toIndex + at, Bits.getLong(from, fromIndex + at) << bits);
        }
    }

    @Override
    public void pack(byte[] slots, int items, byte[] packed, int start) {
        for (int item = 0; item < items; item++) {
            int to = start + (item * BITS >>> 3);
            int phase = item * BITS & 7;
            // The item's first byte is shared with the last one's end.
            packed[to] = (byte) (packed[to] & 0xFF00 >>> phase | (slots[item * STRIDE] & 0xFF) >>> phase);
            shift(slots, item * STRIDE, Byte.SIZE - phase, packed, to + 1);
        }
    }
}
