package dev.noisewire.core;

/** The check on a frame's payload, which travels inside the coded body. {@link Crc} gives any other CRC. */
public enum Checksum {
    /** CRC-32C: a frame is rejected when it fails. */
    CRC32C,
    /** No checksum: a frame is rejected when it holds an uncorrectable codeword. */
    NONE
}
