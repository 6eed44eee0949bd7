package dev.noisewire.core.internal.arq;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import java.util.Optional;

/**
 * An ARQ protocol and the timing of its line, in bits of that line. The sender always has data, and learns whether a
 * frame arrived one round trip after its last bit left.
 *
 * @param window how far the newest frame may be ahead of the oldest that is not acknowledged, both included
 */
public record Arq(Scheme scheme, long window, double frameTime, double roundTrip) {
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** Times are rounded to multiples of this many bits, so that their sums are exact and equal times compare as equal. */
    private static final double TICK = 1.0 / 1024;

    /** With no window given, takes one that keeps the line full, whatever is lost. */
    public static Arq of(Scheme scheme, Optional<Long> window, long frameBits, double roundTripBits) {
        double roundTrip = Math.rint(roundTripBits / TICK) * TICK;
        long full = scheme == Scheme.GO_BACK_N ? framesToFill((double) frameBits, roundTrip) : UNBOUNDED;
        return new Arq(scheme, scheme.hasWindow() ? window.orElse(full) : 1, (double) frameBits, roundTrip);
    }

    private static long framesToFill(double frameTime, double roundTrip) {
        return 1 + (long) Math.ceil(roundTrip / frameTime);
    }

    /** Returns how many frames go out before the first one's fate is known. */
    public long inFlight() {
        return Math.min(window, framesToFill(frameTime, roundTrip));
    }

    /** Returns the mean time from one frame to the next while none is lost. */
    public double pace() {
        return Math.max(frameTime, (frameTime + roundTrip) / (double) window);
    }

    /** Whether the times at which frames go out are the same whatever is lost. */
    public boolean keepsItsPace() {
        return inFlight() == 1 || (scheme == Scheme.GO_BACK_N ? pace() == frameTime : window == UNBOUNDED);
    }

    /** Whether the receiver throws good frames away, because they follow a bad one. */
    public boolean discards() {
        return scheme == Scheme.GO_BACK_N && inFlight() > 1;
    }

    /** Returns text that differs between any two protocols that give different counts. */
    public String identity() {
        return String.join(
                ",", Names.of(scheme), Long.toString(window), Numbers.exact(frameTime), Numbers.exact(roundTrip));
    }
}
