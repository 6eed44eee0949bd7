package dev.noisewire.core;

/** Where a Hamming code puts its check bits. */
public enum Layout {
    /** At positions 1, 2, 4, and so on, so that the syndrome is the position of a single flip. */
    POSITIONAL,
    /** After the data bits, each covering the same data bits as in the positional layout. */
    DATA_FIRST,
    /** Before the data bits, as {@code hammgen} does in MATLAB and Octave. */
    CYCLIC
}
