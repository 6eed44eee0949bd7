package dev.noisewire.core.internal.frame;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.crc.FrameCheck;

/**
 * The sizes of a frame with a given payload.
 *
 * @param codewords those that hold the payload, the checksum, and zero padding in the last
 * @param blocks interleaver blocks; filler codewords complete the last
 * @param bodyBits all codewords, filler too
 */
public record FrameSize(int payloadBytes, int checksumBits, int codewords, int blocks, int bodyBits) {
    /** An empty frame has no body at all. */
    public static FrameSize of(LinkSettings link, int payloadBytes) {
        int checksumBits = payloadBytes == 0 ? 0 : FrameCheck.width(link);
        int codewords =
                (int) Bits.ceilDiv(payloadBytes * 8L + checksumBits, link.code().dataBits());
        int blocks = (int) Bits.ceilDiv(codewords, link.interleave());
        return new FrameSize(
                payloadBytes,
                checksumBits,
                codewords,
                blocks,
                blocks * link.interleave() * link.code().codewordBits());
    }

    /** Whether a frame with this payload, and any checksum, is within the limit. */
    public static boolean fits(Code code, int depth, int payloadBytes) {
        long blocks = Bits.ceilDiv(payloadBytes * 8L + Integer.SIZE, (long) depth * code.dataBits());
        return blocks * depth * code.codewordBits() <= Limits.BODY_BITS;
    }

    /** Returns the sizes of a full frame. */
    public static FrameSize of(LinkSettings link) {
        return of(link, link.payload());
    }

    /** Returns these sizes again if the payload is the same, as it nearly always is. Dividing takes time. */
    public FrameSize orOf(LinkSettings link, int otherPayloadBytes) {
        return otherPayloadBytes == payloadBytes ? this : of(link, otherPayloadBytes);
    }

    /** Returns the bits of the payload and its checksum. */
    public int checkedBits() {
        return payloadBytes * Byte.SIZE + checksumBits;
    }

    /** Returns the part of this frame that its first body bytes hold, in whole interleaver blocks. */
    public FrameSize cutTo(LinkSettings link, int bodyBytes) {
        int blockBits = link.interleave() * link.code().codewordBits();
        int wholeBlocks = bodyBytes * Byte.SIZE / blockBits;
        int wholeCodewords = wholeBlocks * link.interleave();
        int payload = Math.min(payloadBytes, wholeCodewords * link.code().dataBits() / Byte.SIZE);
        return new FrameSize(payload, 0, wholeCodewords, wholeBlocks, wholeBlocks * blockBits);
    }

    /** Is quicker than {@code equals}, for two frames of one link. */
    boolean isSameAs(FrameSize other) {
        return payloadBytes == other.payloadBytes && checksumBits == other.checksumBits && codewords == other.codewords;
    }

    public int bodyBytes() {
        return Bits.bytesFor(bodyBits);
    }

    public int wireBytes() {
        return FrameHeader.BYTES + bodyBytes();
    }
}
