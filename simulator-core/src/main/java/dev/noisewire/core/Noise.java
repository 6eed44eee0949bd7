package dev.noisewire.core;

/**
 * The noise on one line. It keeps its state between calls, so that the flips are the same however
 * the stream is cut into buffers. Not thread-safe.
 */
@FunctionalInterface
public interface Noise {
    /**
     * Exposes the next {@code toBit - fromBit} bits of the stream to noise, in place. Bit 0 is the
     * most significant bit of {@code data[0]}.
     *
     * @return how many bits were flipped
     */
    long corrupt(byte[] data, long fromBit, long toBit);
}
