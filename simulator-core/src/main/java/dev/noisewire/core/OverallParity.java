package dev.noisewire.core;

/** Where a SECDED code puts its overall parity bit. */
public enum OverallParity {
    /** After the Hamming codeword. */
    LAST,
    /** Before the Hamming codeword. */
    FIRST
}
