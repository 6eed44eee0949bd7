package dev.noisewire.core.internal.noise;

import java.util.Optional;

/**
 * How much of a line was recorded, which limits what a trace or a fitted model can show.
 *
 * @param packets those that arrived; 0 for an unbroken stream
 * @param lost the packets that were sent besides
 * @param longestPacket its bits; 0 for an unbroken stream
 */
public record Recording(long bits, long flips, long packets, long lost, long longestPacket) {
    /** Returns the share of the packets that were lost, or nothing for a stream. */
    public Optional<Double> loss() {
        return Optional.of((double) lost / (double) (packets + lost)).filter(any -> packets > 0);
    }
}
