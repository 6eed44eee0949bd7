package dev.noisewire.core.internal.frame;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A check on all the bytes of a stream. It tells when sound frames of two streams were joined, which no
 * frame's own checksum can. It takes two CRCs, since data that carries one of them would blind that one.
 */
public final class StreamDigest {
    private final CRC32 ieee = new CRC32();
    private final CRC32C castagnoli = new CRC32C();

    public void update(byte[] payload, int length) {
        ieee.update(payload, 0, length);
        castagnoli.update(payload, 0, length);
    }

    /** Is 0 for an empty stream. */
    public int value() {
        return (int) (ieee.getValue() ^ castagnoli.getValue());
    }

    public void reset() {
        ieee.reset();
        castagnoli.reset();
    }
}
