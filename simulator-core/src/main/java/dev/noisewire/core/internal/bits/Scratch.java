package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Bits;

/** The arrays that a kernel works in. Reused from frame to frame, and not thread-safe. */
public final class Scratch {
    private long[] words = {};
    private long[][] lanes = {};
    private byte[] planes = {};
    private byte[] input = {};
    private byte[] output = {};

    public long[] words(int count) {
        if (words.length < count) {
            words = new long[count];
        }
        return words;
    }

    /** Every call must ask for the same sizes. */
    public long[][] lanes(int arrays, int length) {
        if (lanes.length == 0) {
            lanes = new long[arrays][length];
        }
        return lanes;
    }

    public byte[] planes(int bytes) {
        planes = Bits.withRoom(planes, bytes);
        return planes;
    }

    byte[] input(int bytes) {
        input = Bits.withRoom(input, bytes);
        return input;
    }

    byte[] output(int bytes) {
        output = Bits.withRoom(output, bytes);
        return output;
    }
}
