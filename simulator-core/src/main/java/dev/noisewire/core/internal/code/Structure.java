package dev.noisewire.core.internal.code;

import dev.noisewire.core.DecoderMode;

/** What defines a code: a parity-check matrix, the roots of a polynomial, a shift register, two other codes, or a user's program. Sizes are in symbols. */
public sealed interface Structure permits ParityCheckMatrix, AlgebraicCode, ConvolutionalCode, Chain, UserCode {
    int n();

    int k();

    /** Returns the bits in a symbol, which is 1 for a binary code. */
    default int symbolBits() {
        return 1;
    }

    int distance();

    int dataPosition(int dataSymbol);

    /** Returns how many wrong symbols in a codeword this kind of decoder is sure to put right. */
    default int radius(DecoderMode decoder) {
        return decoder == DecoderMode.CORRECT ? (distance() - 1) / 2 : 0;
    }

    /** Whether there is any word that this kind of decoder may flag as uncorrectable. */
    default boolean flagsAny(DecoderMode decoder) {
        return true;
    }

    /** Describes the encoder, so that two ways of writing one code agree. Frames carry its hash, and seeds derive from that. */
    byte[] fingerprint();
}
