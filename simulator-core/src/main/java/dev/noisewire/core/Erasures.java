package dev.noisewire.core;

/** What the outer decoder of a chain is told of the inner decoder's verdicts. */
public enum Erasures {
    /** It gets the bits alone. */
    NONE,
    /** A Reed-Solomon decoder erases each symbol that an uncorrectable inner codeword touches. */
    FLAGGED
}
