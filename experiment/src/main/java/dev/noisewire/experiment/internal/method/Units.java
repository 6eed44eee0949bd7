package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.FrameSize;

/**
 * How a point's frames are cut into units of work. A unit's payload and noise depend only on the point and on where the unit starts,
 * so it gives the same tally on any thread or machine.
 *
 * @param grain a point is measured in multiples of this many frames
 * @param noiseBitsPerFrame how far the noise runs from one frame to the next while none is lost
 */
public record Units(int framesEach, long payloadBits, int grain, double noiseBitsPerFrame) {
    // Small enough that a noisy point ends at once; large enough that setting one up costs nothing.
    private static final int WIRE_BYTES = 1 << 18;
    private static final int MAX_FRAMES = 256;

    static Units backToBack(Point point) {
        return new Units(stretch(point), point.payloadBits(), 1, point.exposedBits());
    }

    /** Returns how many frames a monitor watches together. */
    public static int stretch(Point point) {
        return Math.max(
                1, Math.min(MAX_FRAMES, WIRE_BYTES / FrameSize.of(point.link()).wireBytes()));
    }

    /** Returns the frames that carry so many payload bits. */
    public long framesFor(long bits) {
        return Bits.ceilDiv(Bits.ceilDiv(bits, payloadBits), grain) * grain;
    }

    /** Returns how many frames reach into so many bits of noise, and at least one. */
    public long framesWithin(long noiseBits) {
        return noiseBits == Stop.NEVER
                ? Stop.NEVER
                : Math.max(1, (long) Math.ceil((double) noiseBits / noiseBitsPerFrame));
    }

    /**
     * Returns the next number of frames, above this one, at which precision is checked. The places are fixed, so that the size of
     * batches cannot move an end, and lie at most an eighth apart.
     */
    public long nextCheck(long frames) {
        long units = frames / framesEach;
        long step = Math.max(1, Long.highestOneBit(units) / 8);
        return (units / step + 1) * step * framesEach;
    }
}
