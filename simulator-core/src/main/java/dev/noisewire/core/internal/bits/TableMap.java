package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;

/** Looks a {@link LinearMap} up a byte at a time. One of the {@link Templates}. */
final class TableMap implements LinearMap {
    private static final Table TABLE = Templates.constants(MethodHandles.lookup(), Table.class);
    private static final long[] IMAGES = TABLE.images();
    private static final char[] NARROW = TABLE.narrow();
    private static final int BYTES = Bits.bytesFor(TABLE.inputBits());

    @Override
    public long apply(byte[] array, int start) {
        if (BYTES <= 16) {
            return eight(array, start, 0) ^ (BYTES > 8 ? eight(array, start, 8) : 0);
        }
        long sum = 0;
        if (NARROW.length == 0) {
            for (int at = 8; at < BYTES; at++) {
                sum ^= image(array, start, at);
            }
            return sum ^ eight(array, start, 0);
        }
        return TABLE.widened()[narrowSum(array, start)] ^ eight(array, start, 0);
    }

    private static char narrowSum(byte[] array, int start) {
        int sum = 0;
        for (int at = 8; at < BYTES; at++) {
            sum ^= NARROW[(at << 8) + (array[start + at] & 0xFF)];
        }
        return (char) sum;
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
