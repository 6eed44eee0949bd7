package dev.noisewire.core.internal.frame;

import dev.noisewire.core.internal.Bits;

/**
 * XORs a key stream into a body, so that a payload which itself holds frames never shows their headers on the wire.
 * Flips pass through it unchanged. It is not encryption.
 */
final class Scrambler {
    private static final long STEP = 0x9E3779B97F4A7C15L;

    private Scrambler() {}

    /** Is its own inverse, and may work in place. Both arrays need {@link Bits#SLACK}. */
    static void apply(byte[] from, int fromIndex, byte[] to, int toIndex, int bytes, int sequence) {
        long key = ((long) sequence << 32) * STEP;
        for (int i = 0; i < bytes; i += Long.BYTES) {
            key += STEP;
            Bits.setLong(to, toIndex + i, Bits.getLong(from, fromIndex + i) ^ key);
        }
    }
}
