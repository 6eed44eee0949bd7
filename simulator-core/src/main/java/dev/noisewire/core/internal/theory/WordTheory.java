package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.stats.Rate;
import java.util.Optional;

/** The exact outcomes of one codeword, for one kind of code. It is all that {@link Theory} knows of the code. */
interface WordTheory {
    /** Stands for a start in each of the channel's states, by its long-run chance. */
    int ANY_START = -1;
    /**
     * Returns the chances for a codeword that starts in a given state of the channel.
     *
     * @param checkedBits how many of its first data bits are payload or checksum, and so can cause a frame error
     * @param payloadBits how many of those are payload
     */
    WordOdds odds(int start, int checkedBits, int payloadBits);

    /** Whether {@link #odds} also takes {@link #ANY_START}. */
    default boolean takesAnyStart() {
        return false;
    }

    /** Returns the number of nodes that {@link #odds} holds at each position. */
    double nodes();

    /** Whether this decoder ever gives this outcome. */
    boolean canGive(Rate rate);

    /** Returns a walk that follows the link's CRC through a frame, if there is one that fits. */
    Optional<RemainderWalk> remainderWalk();

    String whyNoRemainderWalk();

    /**
     * Replaces by bounds the rates that {@link #odds} does not give exactly.
     *
     * @param undecidedFrames the chance that a frame has a failed codeword with no flip in a checked bit
     */
    void boundInexactRates(ExactRates rates, double undecidedFrames);
}
