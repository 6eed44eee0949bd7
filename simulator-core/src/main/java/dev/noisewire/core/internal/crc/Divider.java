package dev.noisewire.core.internal.crc;

import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.Templates;

/** Divides bytes by a CRC's generator, from the highest bit of the first, with no initial value. Thread-safe. */
interface Divider {
    /** For each of eight bytes in a row, from the last, what its 256 values add to a left-aligned remainder. */
    @SuppressWarnings("ArrayRecordComponent")
    record Table(int width, int[] added) {}

    static Divider of(Crc crc) {
        int polynomial = (int) (crc.generator() << Integer.SIZE - crc.width());
        int[] added = new int[Long.BYTES << 8];
        for (int entry = 0; entry < added.length; entry++) {
            int remainder = entry < 256 ? entry << 24 : added[entry - 256];
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder << 1 ^ remainder >> 31 & polynomial;
            }
            added[entry] = remainder;
        }
        if (Templates.AVAILABLE) {
            return Templates.instantiate(SlicingDivider.class, Divider.class, new Table(crc.width(), added));
        }
        return (bytes, length) -> {
            int remainder = 0;
            for (int at = 0; at < length; at++) {
                remainder = remainder << 8 ^ added[(remainder >>> 24 ^ bytes[at]) & 0xFF];
            }
            return remainder;
        };
    }

    /** Returns the remainder, left-aligned. */
    int remainder(byte[] bytes, int length);
}
