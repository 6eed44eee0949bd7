package dev.noisewire.core.internal.frame;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.stage.Stage;

/** The sizes of a frame with a given payload. */
public record FrameSize(int payloadBytes, int checksumBits, Stage.Size coded) {
    /** An empty frame has no body at all. */
    public static FrameSize of(LinkSettings link, int payloadBytes) {
        int checksumBits = payloadBytes == 0 ? 0 : FrameCheck.width(link);
        return new FrameSize(payloadBytes, checksumBits, Stage.of(link).size(payloadBytes * Byte.SIZE + checksumBits));
    }

    /** Returns the sizes of a full frame. */
    public static FrameSize of(LinkSettings link) {
        return of(link, link.payload());
    }

    /** Whether a frame with this payload, and any checksum, is within the limit. */
    public static boolean fits(LinkSettings link, int payloadBytes) {
        return Stage.of(link).fits(payloadBytes * Byte.SIZE + Integer.SIZE);
    }

    /** Like {@link #of}, but reuses these sizes if the payload is the same, which saves divisions for nearly every frame. */
    public FrameSize orOf(LinkSettings link, int otherPayloadBytes) {
        return otherPayloadBytes == payloadBytes ? this : of(link, otherPayloadBytes);
    }

    /** Returns the part of this frame that can be decoded from its first body bytes. */
    public FrameSize cutTo(LinkSettings link, int bodyBytes) {
        Stage.Size part = Stage.of(link).within(bodyBytes * Byte.SIZE);
        return new FrameSize(Math.min(payloadBytes, part.codewords() * part.dataBitsEach() / Byte.SIZE), 0, part);
    }

    public static Stage.Shape shape(LinkSettings link) {
        return Stage.of(link).shape(of(link).coded);
    }

    /** Returns the bits of the payload and its checksum. */
    public int checkedBits() {
        return payloadBytes * Byte.SIZE + checksumBits;
    }

    /** Returns the codewords that hold the payload and its checksum, without filler. */
    public int codewords() {
        return coded.codewords();
    }

    public int bodyBits() {
        return coded.codedBits();
    }

    public int bodyBytes() {
        return Bits.bytesFor(bodyBits());
    }

    public int wireBytes() {
        return FrameHeader.BYTES + bodyBytes();
    }
}
