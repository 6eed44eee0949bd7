package dev.noisewire.netty;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.BodyCodec;
import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.frame.Fingerprint;
import dev.noisewire.core.internal.frame.FrameData;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.core.internal.frame.HeaderCodec;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.netty.internal.FrameBorrower;
import dev.noisewire.netty.internal.Restart;
import dev.noisewire.netty.internal.UnreadableHeader;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.DecoderException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds frames in inbound bytes, corrects them, and passes on a {@link ReceivedFrame} for each.
 *
 * <p>A header is tried where the last frame ended, and otherwise wherever the sync word shows. When a
 * frame fails its checksum, its body is searched too, since dropped bytes may have pulled the next
 * frame into it. So damage of any kind costs only the frames that it touches. The decoder holds one
 * frame at a time, and its work is linear in its input.
 */
public final class FrameDecoder extends ByteToMessageDecoder {
    private static final int SHARED_BYTES = 16 * 1024;

    /** At the end of the input, this many bytes of a sync word count as a frame that was cut off. */
    private static final int LEAST_SYNC_BYTES = 2;

    private final LinkSettings link;

    private final BodyCodec codec;
    private final StreamCheck streamCheck;
    private final @Nullable ReliabilityQueue reliabilities;
    private final int fingerprint;
    private final HeaderCodec headers = new HeaderCodec();
    private final ArrayView view = new ArrayView();
    private @Nullable FrameBorrower borrower;

    /** How many bytes of the stream lie before the reader index. */
    private long position;

    /** Where the last frame ended, by its header. */
    private long expectedStart;

    /** A frame that starts before this lies in bytes that were decoded once already. */
    private long decodedUpTo;

    private FrameSize lastSize;
    private @Nullable ByteBuf shared;
    private long expectedSequence;
    private boolean skippingIncompatible;

    public FrameDecoder(LinkSettings link) {
        this.link = link;
        codec = new BodyCodec(link);
        lastSize = FrameSize.of(link);
        fingerprint = Fingerprint.inHeader(link);
        streamCheck = new StreamCheck(fingerprint);
        reliabilities = Stage.of(link).needsReliabilities() ? new ReliabilityQueue() : null;
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) throws Exception {
        if (reliabilities != null && msg instanceof SoftBytes soft) {
            reliabilities.add(soft, position);
        } else if (reliabilities != null && msg instanceof ByteBuf hard && hard.isReadable()) {
            hard.release();
            throw new DecoderException("the decoder " + Codecs.decoderName(link)
                    + " needs reliabilities, which only a NoisyChannel with soft noise in the same process gives");
        }
        borrower = ctx.pipeline().get(FrameBorrower.class);
        super.channelRead(ctx, msg instanceof SoftBytes soft ? soft.content() : msg);
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) throws Exception {
        if (event == Restart.INSTANCE) {
            expectedStart = position;
            expectedSequence = 0;
            skippingIncompatible = false;
        }
        super.userEventTriggered(ctx, event);
    }

    @Override
    protected void decode(ChannelHandlerContext ctx, ByteBuf in, List<Object> out) {
        decodeFrame(ctx, in, out, false);
    }

    @Override
    protected void decodeLast(ChannelHandlerContext ctx, ByteBuf in, List<Object> out) {
        while (in.readableBytes() >= FrameHeader.BYTES) {
            decodeFrame(ctx, in, out, true);
        }
        int start = view.show(in, in.readerIndex(), in.readableBytes());
        if (in.readableBytes() >= LEAST_SYNC_BYTES
                && FrameHeader.startsLikeSync(Bits.getLong(view.array(), start), in.readableBytes())) {
            ctx.fireUserEventTriggered(new UnreadableHeader(position));
        }
        skip(in, in.readableBytes());
    }

    private void decodeFrame(ChannelHandlerContext ctx, ByteBuf in, List<Object> out, boolean noMoreInput) {
        FrameHeader header = seekHeader(ctx, in);
        if (header == null) {
            return;
        }
        if (!isCompatible(header)) {
            skip(in, FrameHeader.BYTES);
            reportIncompatible(ctx, header);
            return;
        }
        skippingIncompatible = false;
        FrameSize size = lastSize.orOf(link, header.payloadBytes());
        lastSize = size;
        int present = Math.min(size.wireBytes(), in.readableBytes());
        if (present < size.wireBytes() && !noMoreInput) {
            return;
        }
        // Stop at the next header, or many overlapping frames would take quadratic time to decode.
        if (header.scrambled() && (present < size.wireBytes() || position < decodedUpTo)) {
            present = nextHeader(in, present);
        }
        DecodedFrame frame = read(in, header, size, present - FrameHeader.BYTES);
        expectedStart = position + size.wireBytes();
        expectedSequence = header.end() && header.type() == FrameType.DATA ? 0 : frame.sequence() + 1;
        decodedUpTo = Math.max(decodedUpTo, position + present);
        if (borrower != null) {
            borrower.borrow(frame);
        } else {
            out.add(keep(ctx, header, frame));
        }
        // Only a scrambled body may be searched: a plain one could be carrying frames as its payload.
        boolean provenWhole = frame.isAccepted() && size.checksumBits() > 0;
        skip(in, header.scrambled() && !provenWhole ? FrameHeader.BYTES : present);
        if (borrower != null && !header.scrambled() && !header.end() && position == expectedStart && in.hasArray()) {
            lendFollowing(in, borrower);
        }
    }

    /** Decodes the whole frames that follow one just like them, for which there is nothing to search or to check. */
    private void lendFollowing(ByteBuf in, FrameBorrower to) {
        byte[] wire = in.array();
        int wireBytes = lastSize.wireBytes();
        int first = in.arrayOffset() + in.readerIndex();
        int last = Math.min(first + in.readableBytes(), wire.length - Bits.SLACK) - wireBytes;
        int start = first;
        for (; start <= last && headers.isNext(wire, start); start += wireBytes) {
            int sequence = headers.advance();
            Verdicts verdicts = codec.decode(
                    sequence, false, wire, start + FrameHeader.BYTES, reliabilitiesOfBody(position + start - first));
            FrameData data = codec.data();
            to.borrow(new DecodedFrame(
                    expectedSequence++, data.isAcceptable(sequence, verdicts), data, verdicts, codec.between()));
        }
        skip(in, start - first);
        expectedStart = position;
        decodedUpTo = position;
    }

    private Reliabilities reliabilitiesOfBody(long frameStart) {
        return reliabilities == null ? Reliabilities.NONE : reliabilities.from(frameStart + FrameHeader.BYTES);
    }

    /** Skips to the next header and returns it, or returns null when more bytes are needed. */
    private @Nullable FrameHeader seekHeader(ChannelHandlerContext ctx, ByteBuf in) {
        int start = in.readerIndex();
        int last = in.writerIndex() - FrameHeader.BYTES;
        long expectedIndex = start + expectedStart - position;
        FrameHeader header = null;
        int index = start;
        for (; index <= last; index++) {
            if (index != expectedIndex && !FrameHeader.startsWithSync(wordAt(in, index))) {
                continue;
            }
            if ((header = headerAt(in, index)) != null) {
                break;
            }
            if (FrameHeader.startsLikeSync(wordAt(in, index), Long.BYTES)) {
                ctx.fireUserEventTriggered(new UnreadableHeader(position + index - start));
            }
        }
        skip(in, index - start);
        return header;
    }

    /** Returns the offset of the first header inside this frame's body, or else its length. */
    private int nextHeader(ByteBuf in, int frameBytes) {
        for (int offset = FrameHeader.BYTES; offset <= frameBytes - FrameHeader.BYTES; offset++) {
            int index = in.readerIndex() + offset;
            if (FrameHeader.startsWithSync(wordAt(in, index)) && headerAt(in, index) != null) {
                return offset;
            }
        }
        return frameBytes;
    }

    @SuppressWarnings("deprecation") // Callers may still hand over a little-endian view.
    private static long wordAt(ByteBuf in, int index) {
        return in.order() == ByteOrder.BIG_ENDIAN ? in.getLong(index) : Long.reverseBytes(in.getLong(index));
    }

    private @Nullable FrameHeader headerAt(ByteBuf in, int index) {
        int start = view.show(in, index, FrameHeader.BYTES);
        return headers.read(view.array(), start);
    }

    /** Decodes the frame at the reader index. If its body is cut short, decodes the whole blocks that came. */
    private DecodedFrame read(ByteBuf in, FrameHeader header, FrameSize size, int bodyBytes) {
        boolean whole = bodyBytes == size.bodyBytes();
        FrameData data = codec.data();
        data.resize(whole ? size : size.cutTo(link, bodyBytes));
        int start =
                view.show(in, in.readerIndex() + FrameHeader.BYTES, data.size().bodyBytes());
        Verdicts verdicts =
                codec.decode(header.sequence(), header.scrambled(), view.array(), start, reliabilitiesOfBody(position));
        return new DecodedFrame(
                FrameHeader.nearest(header.sequence(), expectedSequence),
                whole && data.isAcceptable(header.sequence(), verdicts),
                data,
                verdicts,
                codec.between());
    }

    /** Copies the frame, since decoding the next one overwrites the codec's arrays. */
    private ReceivedFrame keep(ChannelHandlerContext ctx, FrameHeader header, DecodedFrame frame) {
        byte[] data = frame.data().bytes();
        int length = frame.data().size().payloadBytes();
        StreamCheck.Finding stream = streamCheck.follow(header, frame.sequence(), frame.isAccepted(), data, length);
        return new ReceivedFrame(
                copy(ctx, data, length),
                new ReceivedFrame.Details(
                        header, frame.sequence(), position, expectedStart, frame.isAccepted(), stream),
                frame.verdicts().copy(),
                Arrays.copyOfRange(data, length, frame.data().length()));
    }

    /** Payloads from one read are slices of a shared buffer, which costs less than a buffer each. */
    private ByteBuf copy(ChannelHandlerContext ctx, byte[] payload, int length) {
        if (shared == null || shared.writableBytes() < length) {
            releaseShared();
            shared = ctx.alloc().heapBuffer(Math.max(length, Math.min(SHARED_BYTES, actualReadableBytes())));
        }
        return shared.writeBytes(payload, 0, length).readRetainedSlice(length);
    }

    private void releaseShared() {
        if (shared != null) {
            shared.release();
            shared = null;
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) throws Exception {
        releaseShared();
        view.forget();
        super.channelReadComplete(ctx);
    }

    @Override
    protected void handlerRemoved0(ChannelHandlerContext ctx) {
        releaseShared();
    }

    private boolean isCompatible(FrameHeader header) {
        // A stream's last header holds a digest in place of the fingerprint, so judge it by the frames before it.
        return header.hasDigest() && header.sequence() > 0
                ? !skippingIncompatible
                : header.version() <= FrameHeader.DIGESTED
                        && header.fingerprint() == fingerprint
                        && (header.length() == lastSize.payloadBytes() || FrameSize.fits(link, header.length()));
    }

    private void reportIncompatible(ChannelHandlerContext ctx, FrameHeader header) {
        if (skippingIncompatible) {
            return;
        }
        skippingIncompatible = true;
        String message = header.version() > FrameHeader.DIGESTED
                ? "the stream has format version " + header.version() + ", but this noisewire reads only up to version "
                        + FrameHeader.DIGESTED + "; a newer release is needed"
                : "the sender uses other settings: its code, a key of that code, its interleave or its checksum differs from this end's ("
                        + link.code() + ", interleave " + link.interleave() + ", checksum " + FrameCheck.name(link)
                        + ")";
        ctx.fireExceptionCaught(new IncompatibleFrameException(message));
    }

    private void skip(ByteBuf in, int bytes) {
        in.skipBytes(bytes);
        position += bytes;
    }
}
