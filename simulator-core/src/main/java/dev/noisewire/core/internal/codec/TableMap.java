package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.lang.invoke.MethodHandles;

/** Looks a {@link LinearMap} up a byte at a time. One of the {@link Templates}. */
final class TableMap implements LinearMap {
    private static final Table TABLE = Templates.constants(MethodHandles.lookup(), Table.class);
    private static final long[] IMAGES = TABLE.images();
    private static final int BITS = TABLE.inputBits();
    private static final int BYTES = Bits.bytesFor(BITS);
    private static final boolean ALIGNED = BITS % Byte.SIZE == 0;

    /** The bytes that a loop takes, seven at a time. Up to 14 are quicker spelt out. */
    private static final int LOOPED = BYTES <= 14 ? 0 : BYTES - BYTES % 7;

    @Override
    public long apply(byte[] array, int index) {
        long sum = 0;
        for (int at = 0; at < LOOPED; at += 7) {
            long word = window(array, index, at);
            sum ^= image(at, word >>> 56)
                    ^ image(at + 1, word >>> 48)
                    ^ image(at + 2, word >>> 40)
                    ^ image(at + 3, word >>> 32)
                    ^ image(at + 4, word >>> 24)
                    ^ image(at + 5, word >>> 16)
                    ^ image(at + 6, word >>> 8);
        }
        return sum ^ rest(array, index);
    }

    private static long rest(byte[] array, int index) {
        long first = ALIGNED ? 0 : window(array, index, LOOPED);
        long second = ALIGNED || BYTES <= LOOPED + 7 ? 0 : window(array, index, LOOPED + 7);
        int start = index + LOOPED;
        return rest(0, array, start, first)
                ^ rest(1, array, start, first)
                ^ rest(2, array, start, first)
                ^ rest(3, array, start, first)
                ^ rest(4, array, start, first)
                ^ rest(5, array, start, first)
                ^ rest(6, array, start, first)
                ^ rest(7, array, start, second)
                ^ rest(8, array, start, second)
                ^ rest(9, array, start, second)
                ^ rest(10, array, start, second)
                ^ rest(11, array, start, second)
                ^ rest(12, array, start, second)
                ^ rest(13, array, start, second);
    }

    /** Loading a byte is cheaper than cutting it from a word, when inputs start on whole bytes. */
    private static long rest(int place, byte[] array, int start, long word) {
        return LOOPED + place >= BYTES
                ? 0
                : image(LOOPED + place, ALIGNED ? array[start + place] : word >>> (56 - 8 * (place % 7)));
    }

    private static long window(byte[] array, int index, int at) {
        return ALIGNED ? Bits.getLong(array, index + at) : Bits.getLong(array, (index >>> 3) + at) << (index & 7);
    }

    private static long image(int at, long value) {
        return IMAGES[(at << 8) + ((int) value & 0xFF)];
    }
}
