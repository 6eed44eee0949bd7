package dev.noisewire.core.internal.arq;

import java.util.Optional;

/**
 * One transmission of a frame.
 *
 * @param start when its first bit left
 * @param end when the next may start
 * @param repeat whether the frame had been sent before
 * @param awaited whether the receiver had a place for it
 */
public record Transmission(
        long frame, double start, double end, boolean repeat, boolean awaited, Fate fate, Optional<Answer> answer) {
    /** What became of a transmission. */
    public enum Fate {
        KEPT,
        REJECTED,
        LOST,
        /** The receiver had no place for it, as when go-back-N misses an earlier frame. */
        DISCARDED,
        /** The receiver had it already, and threw it away. */
        DUPLICATE,
        /** The receiver had it already, but took it for a new frame with the same sequence number. */
        KEPT_TWICE
    }

    /**
     * An ACK or a NAK.
     *
     * @param frame the one that it names, which under go-back-N stands for all before it too
     */
    public record Answer(boolean positive, long frame, boolean lost) {}

    /** Whether it cost the protocol a repeat that nothing before it had caused. */
    public boolean isSetback() {
        return awaited && (fate != Fate.KEPT || answer.orElseThrow().lost);
    }
}
