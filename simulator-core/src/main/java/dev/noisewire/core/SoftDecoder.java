package dev.noisewire.core;

import dev.noisewire.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** A decoder that weighs each bit by how sure the receiver is of it. It needs a binary code, and soft noise. Immutable. */
public final class SoftDecoder {

    private static final int MOST_TESTED = 8;

    private final int testedBits;

    private SoftDecoder(int testedBits) {
        this.testedBits = testedBits;
    }

    /** Returns the decoder that picks the likeliest codeword, for a convolutional code, or one of up to 12 check bits or 12 data bits. */
    public static SoftDecoder maximumLikelihood() {
        return new SoftDecoder(0);
    }

    /** Returns Chase's second algorithm, which tries each way of flipping the 1 to 8 least sure bits before it decodes. */
    public static SoftDecoder chase(int testedBits) {
        return new SoftDecoder((int) Require.between("the P of chase-P", testedBits, 1, MOST_TESTED));
    }

    /** Returns how many bits Chase's algorithm tests, or 0 for maximum likelihood. */
    public int testedBits() {
        return testedBits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SoftDecoder decoder && testedBits == decoder.testedBits;
    }

    @Override
    public int hashCode() {
        return testedBits;
    }

    /** Returns the name in experiment files: {@code soft} or {@code chase-4}. */
    @Override
    public String toString() {
        return testedBits == 0 ? "soft" : "chase-" + testedBits;
    }
}
