package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;

/**
 * How a point's frames are cut into units of work. A unit's payload and noise depend only on the point
 * and on where the unit starts, so it gives the same tally on any thread or machine.
 */
public record Units(int framesEach, int payloadBytes, int exposedBits, int grain) {
    // Small enough that a noisy point ends at once; large enough that setting one up costs nothing.
    private static final int WIRE_BYTES = 1 << 18;
    private static final int MAX_FRAMES = 256;

    // Under a protocol, a unit is long beside its warm-up, the frames in flight and the noise's memory.
    private static final int STRETCHES = 16;
    private static final int ROUND_TRIPS = 32;
    private static final int MEMORIES = 128;
    private static final int MOST_FOR_MEMORY = 1 << 20;

    public static Units of(Point point) {
        int grain = point.arq().map(arq -> (int) arq.inFlight()).orElse(1);
        int frames = point.arq()
                .map(arq -> {
                    double memory = MEMORIES
                            * point.noise().model().memory().orElse(Memory.NONE).bits()
                            / arq.pace();
                    long least = Math.max((long) STRETCHES * stretch(point), (long) Math.min(MOST_FOR_MEMORY, memory));
                    return grain * (int) Math.max(ROUND_TRIPS, Bits.ceilDiv(least, grain));
                })
                .orElseGet(() -> stretch(point));
        return new Units(frames, point.link().payload(), point.exposedBits(), grain);
    }

    /** Returns how many frames a monitor watches together. */
    public static int stretch(Point point) {
        return Math.max(
                1, Math.min(MAX_FRAMES, WIRE_BYTES / FrameSize.of(point.link()).wireBytes()));
    }

    /** Returns how far the noise runs from one frame to the next while none is lost. */
    static double noiseBitsPerFrame(Point point) {
        return point.arq()
                .map(arq -> point.exposedBits() + arq.pace() - arq.frameTime())
                .orElse((double) point.exposedBits());
    }

    /** Returns how many frames reach into so many bits of noise, and at least one. */
    static long framesWithin(Point point, long noiseBits) {
        return noiseBits == Stop.NEVER
                ? Stop.NEVER
                : Math.max(1, (long) Math.ceil((double) noiseBits / noiseBitsPerFrame(point)));
    }

    /** Returns the frames that carry so many payload bits. A protocol is measured over whole round trips. */
    long framesFor(long payloadBits) {
        long frames = Bits.ceilDiv(payloadBits, payloadBytes * 8L);
        return Bits.ceilDiv(frames, grain) * grain;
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
}
