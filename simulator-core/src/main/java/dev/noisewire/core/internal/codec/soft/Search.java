package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.internal.Bits;

/** A way to find a likely codeword. A word's cost is the sum of the reliabilities of the bits in which it differs from the one received. */
interface Search {
    /** Sets the bits that must flip, from the left of the first word on, or returns false if it finds no codeword. */
    boolean find(long[] received, float[] reliabilities, long[] flips);

    static int words(int bits) {
        return (int) Bits.ceilDiv(bits, Long.SIZE);
    }

    /** Reads the codeword that starts at a bit into whole words. */
    static void unpack(byte[] packed, long first, int n, long[] to) {
        for (int bit = 0; bit < n; bit += Long.SIZE) {
            long from = first + bit;
            long both = Bits.read(packed, from) & Bits.first(Integer.SIZE)
                    | Bits.read(packed, from + Integer.SIZE) >>> Integer.SIZE;
            to[bit / Long.SIZE] = both & Bits.first(Math.min(Long.SIZE, n - bit));
        }
    }
}
