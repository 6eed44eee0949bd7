package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.crc.FrameCheck;
import java.util.Arrays;

/** What a frame's codewords carry: the payload, its checksum, then zeros. Reused from frame to frame. */
public final class FrameData {

    private final FrameCheck check;
    private FrameSize size;
    private int length;
    private int lengthWithFiller;
    private byte[] bytes = new byte[Bits.SLACK];

    public FrameData(LinkSettings link) {

        size = FrameSize.of(link, 0);
        check = new FrameCheck(link);
    }

    /** Makes room for a frame, and returns the array at whose start its payload belongs. */
    @SuppressWarnings("ReferenceEquality") // Callers reuse one instance for full frames, and a miss only costs time.
    public byte[] resize(FrameSize newSize) {
        if (newSize != size) {
            size = newSize;
            length = Bits.bytesFor((long) size.codewords() * size.coded().dataBitsEach());
            lengthWithFiller = Bits.bytesFor(
                    (long) size.coded().sentCodewords() * size.coded().dataBitsEach());
            bytes = Bits.withRoom(bytes, lengthWithFiller);
        }
        return bytes;
    }

    public byte[] bytes() {
        return bytes;
    }

    public FrameSize size() {
        return size;
    }

    /** Returns the bytes of data in the frame's codewords, not counting filler codewords. */
    public int length() {
        return length;
    }

    /** Writes the checksum and the padding after the payload. */
    public void seal(int sequence) {
        int end = size.payloadBytes();
        Bits.setLong(bytes, end, size.checksumBits() == 0 ? 0 : check.of(bytes, end, sequence));
        if (lengthWithFiller > end + Long.BYTES) {
            Arrays.fill(bytes, end + Long.BYTES, lengthWithFiller, (byte) 0);
        }
    }

    /** Whether a receiver accepts these bytes, decoded with these verdicts. */
    public boolean isAcceptable(int sequence, Verdicts verdicts) {
        int end = size.payloadBytes();
        return size.checksumBits() == 0
                ? verdicts.count(Verdict.UNCORRECTABLE) == 0
                : check.of(bytes, end, sequence) == (Bits.getLong(bytes, end) & Bits.first(size.checksumBits()));
    }

    /** Whether all that follows the checksum is zero, as it was when it was sent. */
    public boolean hasCleanPadding() {
        long ones = 0;
        for (int bit = size.checkedBits(), end = length * Byte.SIZE; bit < end; bit += Bits.WINDOW) {
            ones |= Bits.read(bytes, bit) & Bits.first(Math.min(Bits.WINDOW, end - bit));
        }
        return ones == 0;
    }
}
