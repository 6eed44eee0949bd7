package dev.noisewire.core.internal.arq;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import java.util.Optional;

/**
 * An ARQ protocol on its line. The sender always has data.
 *
 * @param window how far the newest frame may be ahead of the oldest that is not acknowledged, both included
 * @param sequenceBits how many bits of its number a frame or an answer carries
 */
public record Arq(Scheme scheme, long window, int sequenceBits, Timing timing, Losses losses) {
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** Sequence numbers of so many bits never wrap. */
    public static final int UNLIMITED = Long.SIZE;

    /** With no window given, takes one that keeps the line full, or else the largest that the sequence numbers allow. */
    public static Arq of(Scheme scheme, Optional<Long> window, int sequenceBits, Timing timing, Losses losses) {
        long full = scheme == Scheme.GO_BACK_N ? timing.framesWithin(timing.roundTrip()) : UNBOUNDED;
        long own = Math.min(full, largestWindow(scheme, sequenceBits));
        return new Arq(scheme, scheme.hasWindow() ? window.orElse(own) : 1, sequenceBits, timing, losses);
    }

    /** Returns the largest window in which no old frame has the number of one that the receiver awaits. */
    public static long largestWindow(Scheme scheme, int sequenceBits) {
        return sequenceBits == UNLIMITED
                ? UNBOUNDED
                : scheme == Scheme.GO_BACK_N ? (1L << sequenceBits) - 1 : 1L << (sequenceBits - 1);
    }

    /** Whether sequence numbers tell every frame apart. Only the lab runs a protocol in which they do not. */
    public boolean isSafe() {
        return window <= largestWindow(scheme, sequenceBits);
    }

    /** Returns how far a frame lies past another, as far as their sequence numbers tell. */
    long offset(long frame, long from) {
        return (frame - from) & (-1L >>> -sequenceBits);
    }

    /** Whether the receiver takes frames only in order, and acknowledges them cumulatively. With a window of one, all schemes are alike. */
    public boolean goesBack() {
        return scheme == Scheme.GO_BACK_N && window > 1;
    }

    public double frameTime() {
        return timing.frameTime();
    }

    /** Returns how many frames go out before the first one's answer is back. */
    public long inFlight() {
        return Math.min(window, timing.framesWithin(timing.roundTrip()));
    }

    /** Returns how many transmissions go out, at most, while the sender waits to learn the fate of the first. */
    public long span() {
        // A timer that runs out early fills even the pauses of a small window with copies.
        double copies = Math.ceil((frameTime() + timing.roundTrip()) / (frameTime() + timing.timeout()));
        return (long) Math.min((double) window * copies, (double) timing.framesWithin(longestWait()));
    }

    /** Returns the longest time from a frame's last bit until the sender knows, or assumes, its fate. */
    public double longestWait() {
        return Math.max(timing.roundTrip(), losses.silence() > 0 ? timing.timeout() : 0);
    }

    /** Returns the mean time from one frame to the next while none is lost. */
    public double pace() {
        return Math.max(frameTime(), (frameTime() + timing.roundTrip()) / (double) window);
    }

    /** Returns the share of the time in which a line that loses nothing carries a frame. */
    public double utilisation() {
        return frameTime() / pace();
    }

    /** Whether the times at which frames go out are the same whatever is lost. */
    public boolean keepsItsPace() {
        if (window == 1 || longestWait() == 0) {
            return longestWait() == timing.roundTrip() && !timing.isHasty();
        }
        return scheme == Scheme.GO_BACK_N ? window >= timing.framesWithin(longestWait()) : window == UNBOUNDED;
    }

    /** Whether the receiver throws good frames away, because they follow a bad one. */
    public boolean discards() {
        return goesBack() && span() > 1;
    }

    /** Whether frames are sent again that the receiver already has. */
    public boolean duplicates() {
        return losses.answers() > 0 || timing.isHasty();
    }

    /** Returns text that differs between any two safe protocols that give different counts on the same line. */
    public String identity() {
        return String.join(
                        ",",
                        Names.of(scheme),
                        Long.toString(window),
                        Numbers.exact(frameTime()),
                        Numbers.exact(timing.roundTrip()))
                + (timing.answerTime() == 0 ? "" : ",answer=" + Numbers.exact(timing.answerTime()))
                + (timing.timeout() == timing.roundTrip() ? "" : ",timeout=" + Numbers.exact(timing.timeout()))
                + (losses.answers() == 0 ? "" : ",answer-loss=" + Numbers.exact(losses.answers()));
    }
}
