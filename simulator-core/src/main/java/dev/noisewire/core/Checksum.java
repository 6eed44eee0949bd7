package dev.noisewire.core;

/** The check on a frame's payload, which travels inside the coded body. {@link Crc} gives any other CRC. */
public enum Checksum {
    /**
     * CRC-32C: a frame is rejected when it fails. It does not read the bits in the order they are sent, so it catches
     * every burst of up to 29 bits, and not of 32.
     */
    CRC32C,
    /** No checksum: a frame is rejected when it holds an uncorrectable codeword. */
    NONE
}
