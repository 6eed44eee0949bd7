package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;

/** The arrays that a kernel works in. Reused from frame to frame, and not thread-safe. */
public final class Scratch {
    private long[] words = {};
    private long[] checks = {};
    private long[] flips = {};
    private byte[] input = {};
    private byte[] output = {};

    long[] words(int count) {
        words = withRoom(words, count);
        return words;
    }

    long[] checks(int count) {
        checks = withRoom(checks, count);
        return checks;
    }

    long[] flips(int count) {
        flips = withRoom(flips, count);
        return flips;
    }

    byte[] input(int bytes) {
        input = Bits.withRoom(input, bytes);
        return input;
    }

    byte[] output(int bytes) {
        output = Bits.withRoom(output, bytes);
        return output;
    }

    private static long[] withRoom(long[] array, int count) {
        return array.length >= count ? array : new long[count];
    }
}
