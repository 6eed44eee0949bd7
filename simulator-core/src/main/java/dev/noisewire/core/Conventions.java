package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

/**
 * The choices on which textbooks and tools differ. A code ignores those that do not apply to it.
 *
 * @param parity for hamming, secded and parity codes
 * @param layout for hamming and secded codes
 * @param overallParity for secded codes
 */
public record Conventions(Parity parity, Layout layout, OverallParity overallParity) {
    /** Even parity, check bits at the powers of two, the overall parity bit last. */
    public static final Conventions DEFAULT = new Conventions(Parity.EVEN, Layout.POSITIONAL, OverallParity.LAST);

    public Conventions {
        requireNonNull(parity, "parity");
        requireNonNull(layout, "layout");
        requireNonNull(overallParity, "overallParity");
    }
}
