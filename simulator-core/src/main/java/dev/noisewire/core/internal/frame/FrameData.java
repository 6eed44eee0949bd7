package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** What a frame's codewords carry: the payload, its checksum, then zeros. Reused from frame to frame. */
public final class FrameData {
    private final LinkSettings link;
    private final CRC32C crc = new CRC32C();
    private FrameSize size;
    private byte[] bytes = {};

    public FrameData(LinkSettings link) {
        this.link = link;
        size = FrameSize.of(link, 0);
    }

    /** Makes room for a frame, and returns the array at whose start its payload belongs. */
    public byte[] resize(FrameSize newSize) {
        size = newSize;
        bytes = Bits.withRoom(bytes, lengthWithFiller());
        return bytes;
    }

    public byte[] bytes() {
        return bytes;
    }

    public FrameSize size() {
        return size;
    }

    /** Returns the bytes that the frame's codewords reach into, filler aside. */
    public int length() {
        return Bits.bytesFor((long) size.codewords() * link.code().k());
    }

    private int lengthWithFiller() {
        return Bits.bytesFor(
                (long) size.blocks() * link.interleave() * link.code().k());
    }

    /** Writes what follows the payload. */
    public void seal(int sequence) {
        int end = size.payloadBytes();
        Bits.setLong(bytes, end, size.checksumBytes() == 0 ? 0 : checksum(sequence) << 32);
        if (lengthWithFiller() > end + Long.BYTES) {
            Arrays.fill(bytes, end + Long.BYTES, lengthWithFiller(), (byte) 0);
        }
    }

    /** Whether a receiver accepts these bytes, decoded with these verdicts. */
    public boolean isAcceptable(int sequence, Verdicts verdicts) {
        return size.checksumBytes() == 0
                ? verdicts.count(Verdict.UNCORRECTABLE) == 0
                : checksum(sequence) == Bits.getLong(bytes, size.payloadBytes()) >>> 32;
    }

    /** The sequence is mixed in, so that dropped bytes cannot join a header to another frame's body. */
    private long checksum(int sequence) {
        crc.reset();
        crc.update(bytes, 0, size.payloadBytes());
        return crc.getValue() ^ sequence;
    }
}
