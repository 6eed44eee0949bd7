package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.lang.invoke.MethodHandles;

/** Looks a {@link LinearMap} up a byte at a time. One of the {@link Templates}. */
final class TableMap implements LinearMap {
    private static final Table TABLE = Templates.constants(MethodHandles.lookup(), Table.class);
    private static final long[] IMAGES = TABLE.images();
    private static final int BYTES = Bits.bytesFor(TABLE.inputBits());

    /** The bytes that a loop takes, eight at a time. Up to 16 are quicker spelt out. */
    private static final int LOOPED = BYTES <= 16 ? 0 : BYTES & ~7;

    @Override
    public long apply(byte[] array, int start) {
        long sum = 0;
        for (int at = 0; at < LOOPED; at += 8) {
            sum ^= eight(array, start, at);
        }
        return sum ^ eight(array, start, LOOPED) ^ (BYTES > LOOPED + 8 ? eight(array, start, LOOPED + 8) : 0);
    }

    private static long eight(byte[] array, int start, int at) {
        return image(array, start, at)
                ^ image(array, start, at + 1)
                ^ image(array, start, at + 2)
                ^ image(array, start, at + 3)
                ^ image(array, start, at + 4)
                ^ image(array, start, at + 5)
                ^ image(array, start, at + 6)
                ^ image(array, start, at + 7);
    }

    private static long image(byte[] array, int start, int at) {
        return at < BYTES ? IMAGES[(at << 8) + (array[start + at] & 0xFF)] : 0;
    }
}
