package dev.noisewire.core.internal.crc;

import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A link's checksum, whichever it is. Not thread-safe. */
public final class FrameCheck {
    private static final RecentCache<Crc, Divider> DIVIDERS = new RecentCache<>();

    private final int width;
    private final @Nullable Divider divider;
    private final CRC32C castagnoli = new CRC32C();

    public FrameCheck(LinkSettings link) {
        width = width(link);
        divider = link.crc()
                .filter(crc -> !isCrc32c(crc))
                .map(crc -> DIVIDERS.get(crc, () -> Divider.of(crc)))
                .orElse(null);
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
        if (divider != null) {
            return (long) divider.remainder(payload, length) << Integer.SIZE ^ (long) sequence << -width;
        }
        castagnoli.reset();
        castagnoli.update(payload, 0, length);
        return (castagnoli.getValue() ^ sequence) << Integer.SIZE;
    }
}
