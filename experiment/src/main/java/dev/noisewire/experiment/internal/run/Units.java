package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.frame.FrameSize;

/**
 * How a point's frames are cut into units of work. A unit's payload and noise depend only on the point
 * and on where the unit starts, so it gives the same tally on any thread or machine.
 */
public record Units(int framesEach, int payloadBytes, int exposedBits) {
    // Small enough that a noisy point ends at once; large enough that setting one up costs nothing.
    private static final int WIRE_BYTES = 1 << 18;
    private static final int MAX_FRAMES = 256;

    public static Units of(Point point) {
        FrameSize size = FrameSize.of(point.link());
        return new Units(
                Math.max(1, Math.min(MAX_FRAMES, WIRE_BYTES / size.wireBytes())),
                size.payloadBytes(),
                point.noise().hits() == NoiseSetting.Hits.BODY ? size.bodyBits() : size.wireBytes() * Byte.SIZE);
    }

    /** Returns how many bits of a whole unit meet the noise. No burst lasts longer. */
    public long exposedBitsEach() {
        return (long) framesEach * exposedBits;
    }

    /**
     * Returns the next number of frames, above this one, at which precision is checked. The places are fixed, so that the size of
     * batches cannot move an end, and lie at most an eighth apart.
     */
    long nextCheck(long frames) {
        long units = frames / framesEach;
        long step = Math.max(1, Long.highestOneBit(units) / 8);
        return (units / step + 1) * step * framesEach;
    }

    long payloadBits() {
        return payloadBytes * 8L;
    }
}
