package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import java.util.Arrays;

/** Noise whose flips depend on where in the stream it is. */
abstract class PositionedNoise implements Noise {
    private long position;

    PositionedNoise(long offset) {
        position = offset;
    }

    /** Applies noise to the stream's bits {@code from} to {@code to}. Adding {@code shift} gives their places in the array. */
    abstract long flip(byte[] data, long shift, long from, long to);

    @Override
    public final long corrupt(byte[] data, long fromBit, long toBit) {
        long from = position;
        position += toBit - fromBit;
        return flip(data, fromBit - from, from, position);
    }

    /** Flips the listed stream positions that lie from {@code from} to {@code to}. The list must be sorted. */
    static long flipListed(long[] positions, byte[] data, long shift, long from, long to) {
        int found = positions.length == 0 || positions[0] >= from ? 0 : Arrays.binarySearch(positions, from);
        int first = found < 0 ? -found - 1 : found;
        int next = first;
        for (; next < positions.length && positions[next] < to; next++) {
            Bits.flip(data, positions[next] + shift);
        }
        return (long) next - first;
    }
}
