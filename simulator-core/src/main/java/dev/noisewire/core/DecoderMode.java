package dev.noisewire.core;

/** What a decoder does about a non-zero syndrome. */
public enum DecoderMode {
    /** Corrects up to (d − 1) / 2 flips, and flags any other syndrome as uncorrectable. */
    CORRECT,
    /** Flags every non-zero syndrome as uncorrectable, and changes nothing. */
    DETECT
}
