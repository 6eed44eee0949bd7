package dev.noisewire.netty.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.BodyCodec;
import dev.noisewire.core.internal.frame.Fingerprint;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.core.internal.frame.HeaderCodec;
import dev.noisewire.core.internal.frame.StreamDigest;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;

/** Gathers a payload, and encodes its frame straight into a heap buffer. Not thread-safe. */
public final class FrameWriter {
    private final LinkSettings link;
    private final FrameSize full;
    private final BodyCodec codec;
    private final int fingerprint;
    private final boolean scramble;
    private final HeaderCodec headers = new HeaderCodec();
    private final StreamDigest digest = new StreamDigest();
    private int gathered;

    public FrameWriter(LinkSettings link, boolean scramble) {
        this.link = link;
        full = FrameSize.of(link);
        codec = new BodyCodec(link);
        fingerprint = Fingerprint.inHeader(link);
        this.scramble = scramble;
    }

    /** Returns a buffer with room for so many frames, each with this many bytes of payload. */
    public ByteBuf buffer(ByteBufAllocator allocator, int frames, int length) {
        return allocator.heapBuffer(frames * full.orOf(link, length).wireBytes() + Bits.SLACK);
    }

    /** Returns how many bytes the next frame has so far. */
    public int gathered() {
        return gathered;
    }

    /** Copies as many bytes as the next frame has room for, and returns their number. The buffer is left as it is. */
    public int gather(ByteBuf bytes, int index, int length) {
        int count = Math.min(length, full.payloadBytes() - gathered);
        bytes.getBytes(index, codec.data().resize(full), gathered, count);
        gathered += count;
        return count;
    }

    /**
     * Writes full frames of a plain stream, the first of which starts with the gathered bytes. Returns how many bytes it took from the
     * buffer, which is left as it is.
     */
    public int writeFull(ByteBuf bytes, int index, int frames, long number, ByteBuf out) {
        int length = full.payloadBytes();
        int wireBytes = full.wireBytes();
        int start = out.ensureWritable(frames * wireBytes + Bits.SLACK).arrayOffset() + out.writerIndex();
        int taken = gather(bytes, index, length);
        byte[] wire = out.array();
        headers.expect(dataHeader(number));
        gathered = 0;
        for (int frame = 0; frame < frames; frame++) {
            if (frame > 0) {
                bytes.getBytes(index + taken, codec.data().bytes(), 0, length);
                taken += length;
            }
            follow(length);
            write(wire, start + frame * wireBytes);
        }
        out.writerIndex(out.writerIndex() + frames * wireBytes);
        return taken;
    }

    /** Writes the gathered bytes as a frame of a plain stream. */
    public void writeData(long number, ByteBuf out) {
        follow(gathered);
        write(dataHeader(number), out);
    }

    private void follow(int length) {
        if (scramble) {
            digest.update(codec.data().bytes(), length);
        }
    }

    private FrameHeader dataHeader(long number) {
        return header(scramble ? FrameHeader.DIGESTED : FrameHeader.PLAIN, FrameType.DATA, false, number);
    }

    /** Writes the empty frame that ends a plain stream. */
    public void writeEnd(long number, ByteBuf out) {
        write(
                scramble
                        ? FrameHeader.ending(FrameHeader.sequenceOf(number), fingerprint, digest.value())
                        : header(FrameHeader.PLAIN, FrameType.DATA, true, number),
                out);
        digest.reset();
    }

    /** Returns one frame of ARQ in a buffer of its own. Its payload may be longer than the link's. */
    public ByteBuf frame(ByteBufAllocator allocator, int type, boolean end, long number, byte[] payload) {
        gathered = payload.length;
        System.arraycopy(payload, 0, codec.data().resize(full.orOf(link, gathered)), 0, gathered);
        ByteBuf out = buffer(allocator, 1, gathered);
        write(header(FrameHeader.PLAIN, type, end, number), out);
        return out;
    }

    private FrameHeader header(int version, int type, boolean end, long number) {
        return new FrameHeader(version, type, end, scramble, gathered, FrameHeader.sequenceOf(number), fingerprint);
    }

    private void write(FrameHeader header, ByteBuf out) {
        FrameSize size = full.orOf(link, gathered);
        gathered = 0;
        codec.data().resize(size);
        int start = out.ensureWritable(size.wireBytes() + Bits.SLACK).arrayOffset() + out.writerIndex();
        headers.expect(header);
        write(out.array(), start);
        out.writerIndex(out.writerIndex() + size.wireBytes());
    }

    private void write(byte[] wire, int start) {
        codec.encode(headers.writeNext(wire, start), scramble, wire, start + FrameHeader.BYTES);
    }
}
