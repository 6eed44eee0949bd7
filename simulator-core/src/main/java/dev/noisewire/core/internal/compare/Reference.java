package dev.noisewire.core.internal.compare;

import java.util.List;

/** What was sent on an unbroken stream, which the {@link Aligner} searches for. */
public abstract sealed class Reference permits PatternReference, FileReference {
    /** Returns the alignment in which the two start together. */
    abstract Alignment first();

    /** Returns how many bytes in a row must be right to give the true alignment. */
    abstract int seedBytes();

    /** Returns the alignments that fit the bytes at a position. Takes the last alignment that held, and the byte at which it last did. */
    abstract List<Alignment> fitting(Arrivals arrivals, long position, Alignment last, long heldTo);

    /** Hears that bits have been counted by an alignment. */
    void confirm(Alignment alignment) {}

    /** Whether the line turns every bit over. */
    boolean isInverted() {
        return false;
    }
}
