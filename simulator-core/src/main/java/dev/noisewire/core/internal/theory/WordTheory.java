package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.stats.Rate;
import java.util.Optional;

/** What becomes of one codeword of some kind of code. {@link Theory} builds frames of that, and knows no more of the code. */
interface WordTheory {
    /** Returns the odds when the first {@code watched} data bits can spoil the frame, and the first {@code counted} are payload. */
    WordOdds odds(int start, int watched, int counted);

    /** Returns the number of nodes that {@link #odds} holds at each position. */
    double nodes();

    /** Whether this decoder ever gives this outcome. */
    boolean canGive(Rate rate);

    /** Returns a walk that follows the link's CRC through a frame, if there is one that fits. */
    Optional<RemainderWalk> remainderWalk();

    String whyNoRemainderWalk();

    /**
     * Withdraws the rates that the odds do not give exactly.
     *
     * @param doubtfulFrames the chance that a frame has a failed codeword whose watched bits came through
     */
    void withdrawInexact(ExactRates rates, double doubtfulFrames);
}
