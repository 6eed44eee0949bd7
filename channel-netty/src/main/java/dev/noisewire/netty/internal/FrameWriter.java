package dev.noisewire.netty.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.BodyCodec;
import dev.noisewire.core.internal.frame.Fingerprint;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.Unpooled;

/** Appends single frames to buffers. Not thread-safe. */
public final class FrameWriter {
    private final LinkSettings link;
    private final FrameSize full;
    private final BodyCodec codec;
    private final int fingerprint;
    private final boolean scramble;
    private final byte[] headerBytes = new byte[FrameHeader.BYTES + Bits.SLACK];

    public FrameWriter(LinkSettings link, boolean scramble) {
        this.link = link;
        full = FrameSize.of(link);
        codec = new BodyCodec(link);
        fingerprint = Fingerprint.inHeader(link);
        this.scramble = scramble;
    }

    public int wireBytes(int length) {
        return sizeOf(length).wireBytes();
    }

    /** Reads {@code length} bytes of payload, and writes their frame. */
    public void write(int type, boolean end, long number, ByteBuf payload, int length, ByteBuf out) {
        FrameHeader header = new FrameHeader(
                FrameHeader.VERSION, type, end, scramble, length, FrameHeader.sequenceOf(number), fingerprint);
        header.write(headerBytes);
        codec.resize(sizeOf(length));
        payload.readBytes(codec.data().bytes(), 0, length);
        codec.encode(header);
        out.writeBytes(headerBytes, 0, FrameHeader.BYTES)
                .writeBytes(codec.body(), 0, sizeOf(length).bodyBytes());
    }

    /** Returns one frame in a buffer of its own. */
    public ByteBuf frame(ByteBufAllocator allocator, int type, boolean end, long number, byte[] payload) {
        ByteBuf out = allocator.buffer(wireBytes(payload.length));
        write(type, end, number, Unpooled.wrappedBuffer(payload), payload.length, out);
        return out;
    }

    private FrameSize sizeOf(int length) {
        return full.orOf(link, length);
    }
}
