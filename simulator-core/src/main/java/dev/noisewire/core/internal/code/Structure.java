package dev.noisewire.core.internal.code;

/** What defines a code: a parity-check matrix, or the roots of a generator polynomial. Sizes are in symbols. */
public sealed interface Structure permits ParityCheckMatrix, AlgebraicCode {
    int n();

    int k();

    /** Returns the bits in a symbol, which is 1 for a binary code. */
    int symbolBits();

    int distance();

    int dataPosition(int dataSymbol);
}
