package dev.noisewire.core.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Bit strings in byte arrays, most significant bit first. */
public final class Bits {
    /** The most bits that {@link #read} gives, wherever they start. */
    public static final int WINDOW = 56;

    /** Spare bytes that an array needs at its end, since whole words are read and written there. */
    public static final int SLACK = 80;

    @SuppressWarnings("MutablePublicArray")
    public static final byte[] EMPTY = {};

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private static final VarHandle RAW_LONGS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bits() {}

    public static long getLong(byte[] array, int index) {
        return (long) LONGS.get(array, index);
    }

    public static void setLong(byte[] array, int index, long value) {
        LONGS.set(array, index, value);
    }

    /** Reads a word with its bytes in the processor's likeliest order, for work in which their order does not matter. */
    public static long getRaw(byte[] array, int index) {
        return (long) RAW_LONGS.get(array, index);
    }

    public static void setRaw(byte[] array, int index, long value) {
        RAW_LONGS.set(array, index, value);
    }

    /** Sets the ones of a value. Only the value has its bytes swapped, which is once and not twice. */
    public static void orLong(byte[] array, int index, long value) {
        setRaw(array, index, getRaw(array, index) | Long.reverseBytes(value));
    }

    /** Returns the bits from {@code bit} on, left-aligned. */
    public static long read(byte[] array, long bit) {
        return getLong(array, (int) (bit >>> 3)) << (bit & 7);
    }

    public static int get(byte[] array, long bit) {
        return array[(int) (bit >>> 3)] >>> (~bit & 7) & 1;
    }

    public static void flip(byte[] array, long bit) {
        array[(int) (bit >>> 3)] ^= (byte) (0x80 >>> (int) (bit & 7));
    }

    /** Flips the bits set in a mask of {@code count} left-aligned bits that end within eight bytes. */
    public static void flip(byte[] array, long bit, long mask, int count) {
        int index = (int) (bit >>> 3);
        long aligned = mask >>> (bit & 7);
        if ((bit & 7) + count > WINDOW) {
            setLong(array, index, getLong(array, index) ^ aligned);
            return;
        }
        // Later bytes may belong to another thread's buffer in the same pooled array.
        for (; aligned != 0; aligned <<= Byte.SIZE) {
            array[index++] ^= (byte) (aligned >>> 56);
        }
    }

    /** Zeroes the rest of the byte that holds {@code bit}, and the word after it. */
    public static void clearFrom(byte[] array, long bit) {
        int index = (int) (bit >>> 3);
        array[index] &= (byte) (0xFF00 >>> (bit & 7));
        setLong(array, index + 1, 0);
    }

    /** Returns a mask of the first {@code count} bits, from 0 to 64. */
    public static long first(int count) {
        return count == 0 ? 0 : -1L << -count;
    }

    /** Returns in how many of these bits two arrays differ. */
    public static int distance(byte[] first, byte[] second, int fromBit, int toBit) {
        int start = fromBit >>> 6 << 3;
        int end = toBit >>> 6 << 3;
        int bits = 0;
        for (int i = start; i < end; i += Long.BYTES) {
            bits += Long.bitCount(getLong(first, i) ^ getLong(second, i));
        }
        return bits
                + Long.bitCount((getLong(first, end) ^ getLong(second, end)) & first(toBit & 63))
                - Long.bitCount((getLong(first, start) ^ getLong(second, start)) & first(fromBit & 63));
    }

    public static int bytesFor(long bits) {
        return Math.toIntExact((bits + 7) >>> 3);
    }

    public static int bytesFor(int bits) {
        return (bits + 7) >>> 3;
    }

    public static long ceilDiv(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    /** Returns the array if it holds this many bytes and the slack, or else a new and empty one. */
    public static byte[] withRoom(byte[] array, int bytes) {
        return array.length >= bytes + SLACK ? array : new byte[bytes + SLACK];
    }
}
