package dev.noisewire.core.internal.compare;

import java.util.List;
import java.util.Optional;

/** Holds what arrives against what was sent, and reports to a {@link Differences}. Not thread-safe. */
public interface Comparer {
    /** Takes the next bytes that arrived, and may change the array. */
    void accept(byte[] bytes, int length);

    /** Settles what is still open. {@code whole} is false if the input was cut off. */
    void finish(boolean whole);

    /** Whether the two have something in common, as far as can be told so far. */
    boolean hasMatched();

    /** Whether so much has failed to match that there is no point in reading on. */
    boolean isHopeless();

    /** Returns a sentence on each kind of input that was left out of the counts, or that casts doubt on them. */
    List<String> remarks();

    /** Returns a few words on what has arrived and is not yet counted, if that is much. */
    Optional<String> backlog();

    /** Returns the bits that arrived and matched nothing, once it has finished. */
    long unmatchedBits();

    /** Returns what may explain why nothing matched. */
    List<String> doubts();

    /** Whether the line turns every bit over. */
    default boolean isInverted() {
        return false;
    }
}
