package dev.noisewire.core.internal.crc;

import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;

/** Divides eight bytes at a step (Kounavis and Berry's slicing). One of the {@link Templates}. */
final class SlicingDivider implements Divider {
    private static final Table TABLE = Templates.constants(MethodHandles.lookup(), Table.class);
    private static final int[] ADDED = TABLE.added();
    private static final int WIDTH = TABLE.width();

    /** It reads single bytes, since a wider read would have to wait for those that were just written. */
    @Override
    public int remainder(byte[] bytes, int length) {
        int remainder = 0;
        int at = 0;
        for (; at <= length - Long.BYTES; at += Long.BYTES) {
            int later =
                    added(7, bytes, at, 0) ^ added(6, bytes, at, 0) ^ added(5, bytes, at, 0) ^ added(4, bytes, at, 0);
            remainder = later
                    ^ added(3, bytes, at, remainder)
                    ^ added(2, bytes, at, remainder)
                    ^ added(1, bytes, at, remainder)
                    ^ added(0, bytes, at, remainder);
        }
        for (; at < length; at++) {
            remainder = remainder << 8 ^ ADDED[(remainder >>> 24 ^ bytes[at]) & 0xFF];
        }
        return remainder;
    }

    private static int added(int place, byte[] bytes, int at, int remainder) {
        int value = Byte.SIZE * place < WIDTH
                ? bytes[at + place] ^ remainder >>> 24 - Byte.SIZE * place
                : bytes[at + place];
        return ADDED[(7 - place << 8) + (value & 0xFF)];
    }
}
