package dev.noisewire.core.internal.frame;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.crc.FrameCheck;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** A hash of the settings on which both ends of a link must agree. */
public final class Fingerprint {
    private static final RecentCache<Code, byte[]> CODES = new RecentCache<>();

    private Fingerprint() {}

    /** Returns all 32 bits. A frame header carries the low 16. */
    public static int of(LinkSettings link) {
        CRC32C crc = new CRC32C();
        crc.update(CODES.get(link.code(), Codes.structure(link.code())::fingerprint));
        ByteBuffer rest = ByteBuffer.allocate(3 * Integer.BYTES).putInt(link.interleave());
        link.crc()
                .filter(check -> !FrameCheck.isCrc32c(check))
                .ifPresentOrElse(
                        check -> rest.putInt(check.width()).putInt((int) (check.generator() >>> 1)),
                        () -> rest.putInt(FrameCheck.width(link) / Byte.SIZE));
        crc.update(rest.flip());
        return (int) crc.getValue();
    }

    public static int inHeader(LinkSettings link) {
        return of(link) & 0xFFFF;
    }
}
