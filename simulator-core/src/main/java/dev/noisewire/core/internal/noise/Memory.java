package dev.noisewire.core.internal.noise;

import java.util.List;

/**
 * What an interval must know of a noise model: how its flips depend on each other.
 *
 * @param bits the distance beyond which flips are all but unrelated
 * @param spells the kinds of stretch that a short run may miss, the rarest first
 */
public record Memory(double bits, List<Spell> spells) {
    /**
     * A stretch of line that differs from the rest, such as a burst.
     *
     * @param bits its mean length
     * @param every the mean distance from the start of one to the start of the next
     * @param flip the chance of a flip inside it
     * @param usualFlip the chance of a flip outside it
     */
    public record Spell(double bits, double every, double flip, double usualFlip) {}

    /** Every bit has its own fate. */
    public static final Memory NONE = new Memory(0, List.of());

    /** Flips depend on each other a little, and come in no bursts. */
    public static final Memory SLIGHT = new Memory(1, List.of());

    public boolean isNone() {
        return bits == 0;
    }
}
