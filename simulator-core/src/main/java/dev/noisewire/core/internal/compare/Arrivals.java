package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;

/** The latest bytes of the received stream, in a ring. */
final class Arrivals {
    static final int BYTES = 1 << 21;

    private final byte[] ring = new byte[BYTES];
    private long length;

    void add(byte[] bytes, int from, int count) {
        int at = (int) (length % BYTES);
        int beforeWrap = Math.min(count, BYTES - at);
        System.arraycopy(bytes, from, ring, at, beforeWrap);
        System.arraycopy(bytes, from + beforeWrap, ring, 0, count - beforeWrap);
        length += count;
    }

    /** Returns how many bytes have arrived in all. */
    long length() {
        return length;
    }

    long word(long index) {
        return Bits.getLong(ring, (int) (index << 3) & BYTES - 1);
    }

    /** Returns the 64 bits that start at a byte. */
    long from(long position) {
        int shift = (int) (position & 7) * Byte.SIZE;
        return word(position >>> 3) << shift | (shift == 0 ? 0 : word((position >>> 3) + 1) >>> -shift);
    }

    /** Returns the ones in a byte, after an XOR with the word that it lies in. */
    int ones(long position, long mask) {
        return Long.bitCount((word(position >>> 3) ^ mask) << (position << 3) >>> 56);
    }

    int flips(long position, Alignment alignment) {
        return ones(position, alignment.word(position >>> 3));
    }
}
