package dev.noisewire.core.internal.crc;

import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import java.util.zip.CRC32C;

/** A link's checksum, whichever it is. Not thread-safe. */
public final class FrameCheck {
    /** For each of eight bytes in a row, what its 256 values add to a left-aligned remainder. */
    private static final RecentCache<Crc, int[]> TABLES = new RecentCache<>();

    private final int width;
    private final int[] table;
    private final CRC32C castagnoli = new CRC32C();

    public FrameCheck(LinkSettings link) {
        width = width(link);
        table = link.crc()
                .filter(crc -> !isCrc32c(crc))
                .map(crc -> TABLES.get(crc, () -> tabulate(crc)))
                .orElse(new int[0]);
    }

    /** Returns the checksum's bits, or 0 if there is none. */
    public static int width(LinkSettings link) {
        return link.crc().isPresent() ? link.crc().get().width() : 0;
    }

    /** Returns the value of the {@code frame_checksum} column. */
    public static String name(LinkSettings link) {
        return link.crc().map(Crc::name).orElse("none");
    }

    /** Returns text that is the same for two names of one polynomial. */
    public static String identity(LinkSettings link) {
        return link.crc()
                .filter(crc -> !isCrc32c(crc))
                .map(crc -> CrcName.of(crc.generator()).name())
                .orElse(name(link));
    }

    /**
     * Returns the longest burst that a frame's CRC always catches. Crc32c reads each byte from the bit that is sent
     * last, and its own bytes go highest first, so it falls short of its width.
     */
    public static int longestBurst(Crc crc) {
        return isCrc32c(crc) ? 29 : crc.width();
    }

    public static boolean isCrc32c(Crc crc) {
        return crc.name().equals(CrcName.CRC32C.name());
    }

    /** Returns the bits that follow a payload, left-aligned. The sequence is mixed in, so that dropped bytes cannot join a header to another frame's body. */
    public long of(byte[] payload, int length, int sequence) {
        if (table.length > 0) {
            return (long) remainder(payload, length) << Integer.SIZE ^ (long) sequence << -width;
        }
        castagnoli.reset();
        castagnoli.update(payload, 0, length);
        return (castagnoli.getValue() ^ sequence) << Integer.SIZE;
    }

    /** Divides eight bytes at a step (Kounavis and Berry's slicing). */
    private int remainder(byte[] payload, int length) {
        int remainder = 0;
        int at = 0;
        for (; at <= length - Long.BYTES; at += Long.BYTES) {
            long word = Bits.getLong(payload, at) ^ (long) remainder << Integer.SIZE;
            remainder = 0;
            for (int place = 0; place < Long.BYTES; place++) {
                remainder ^= table[place << 8 | (int) (word >>> 8 * place) & 0xFF];
            }
        }
        for (; at < length; at++) {
            remainder = remainder << 8 ^ table[(remainder >>> 24 ^ payload[at]) & 0xFF];
        }
        return remainder;
    }

    private static int[] tabulate(Crc crc) {
        int polynomial = (int) (crc.generator() << Integer.SIZE - crc.width());
        int[] table = new int[Long.BYTES << 8];
        for (int entry = 0; entry < table.length; entry++) {
            int remainder = entry < 256 ? entry << 24 : table[entry - 256];
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder << 1 ^ remainder >> 31 & polynomial;
            }
            table[entry] = remainder;
        }
        return table;
    }
}
