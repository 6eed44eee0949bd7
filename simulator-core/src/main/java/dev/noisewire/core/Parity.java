package dev.noisewire.core;

/** What the bits under each parity check sum to. */
public enum Parity {
    /** Every check covers an even number of ones. */
    EVEN,
    /** Every check, the overall one too, covers an odd number of ones. */
    ODD
}
