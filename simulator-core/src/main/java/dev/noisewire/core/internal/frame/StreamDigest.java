package dev.noisewire.core.internal.frame;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A checksum over a whole stream. It detects valid frames of two streams that were spliced, which no frame's own
 * checksum can. It combines two CRCs, since data that ends in one CRC of itself always gives that CRC the same value.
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
