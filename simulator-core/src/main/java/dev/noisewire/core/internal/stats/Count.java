package dev.noisewire.core.internal.stats;

/** Everything that is counted on a link. Results and journals hold each under its name. */
public enum Count {
    PAYLOAD_BITS,
    RESIDUAL_BIT_ERRORS,
    CHANNEL_BITS,
    CHANNEL_FLIPS,
    WIRE_BITS,
    CODEWORDS,
    CLEAN,
    CORRECTED,
    UNCORRECTABLE,
    MISCORRECTED,
    UNDETECTED,
    FRAMES,
    FRAMES_INTACT,
    FRAMES_REJECTED,
    FRAMES_CORRUPT,
    FRAMES_LOST,
    /** The payload bits of accepted frames. */
    DELIVERED_BITS,
    DELIVERED_BIT_ERRORS,
    /** The bits that a chain's inner decoder gave to its outer one. */
    INNER_BITS,
    INNER_BIT_ERRORS
}
