package dev.noisewire.experiment.internal.choose;

/** The families that the search tries, the simplest first. */
enum Tier {
    NONE,
    PARITY,
    REPETITION,
    HAMMING,
    SECDED,
    GOLAY,
    BCH,
    REED_SOLOMON,
    CONVOLUTIONAL,
    CHAIN;

    /** Whether a user would ask about it even where it is of no use. */
    boolean isFamiliar() {
        return this != PARITY && this != REPETITION;
    }
}
