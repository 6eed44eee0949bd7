package dev.noisewire.core.internal;

/** The largest settings that a link accepts. */
public final class Limits {
    /** A decoder's table has an entry for each of the 2^r syndromes. */
    public static final int CHECK_BITS = 24;

    public static final int DATA_BITS = 4096;
    public static final int CODEWORD_BITS = 8192;
    public static final int INTERLEAVE = 4096;
    public static final int PAYLOAD = 1 << 20;

    /** The longest body. Only a long code of very low rate comes near it. */
    public static final int BODY_BITS = 1 << 28;

    /** The longest period or window of a noise model, in bits. */
    public static final long NOISE_SPAN = 1_000_000_000_000_000L;

    private Limits() {}
}
