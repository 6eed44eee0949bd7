package dev.noisewire.netty;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.netty.internal.FrameWriter;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.CoalescingBufferQueue;
import java.nio.channels.ClosedChannelException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts outbound bytes into frames and encodes them. Bytes that do not fill a frame wait for more, and
 * go out as a shorter frame on {@code flush}. {@link EndOfStream} adds an empty, final frame.
 *
 * <pre>
 * +-------------+--------------------------------------------------+
 * | header (30) | body: codewords of ( payload | checksum | zeros ) |
 * +-------------+--------------------------------------------------+
 * </pre>
 *
 * <p>Every buffer that it writes holds whole frames. Other kinds of message pass through.
 */
public final class FrameEncoder extends ChannelOutboundHandlerAdapter {
    /** Frames share a buffer up to this size, which spreads the pipeline's cost over several. */
    private static final int BATCH_BYTES = 16 * 1024;

    private final int payloadBytes;
    private final int framesPerBatch;
    private final FrameWriter writer;
    private @Nullable CoalescingBufferQueue queue;
    private long sequence;

    /** Makes an encoder that scrambles bodies, so that no payload can look like a frame on the wire. */
    public FrameEncoder(LinkSettings link) {
        this(link, true);
    }

    /**
     * Makes an encoder that may leave the codewords on the wire as they are. That matters to noise
     * which treats 0 and 1 differently. The price is that a receiver must trust each frame's length.
     */
    public FrameEncoder(LinkSettings link, boolean scramble) {
        payloadBytes = link.payload();
        framesPerBatch = Math.max(1, BATCH_BYTES / FrameSize.of(link).wireBytes());
        writer = new FrameWriter(link, scramble);
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) {
        queue = new CoalescingBufferQueue(ctx.channel());
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        if (msg instanceof ByteBuf bytes) {
            queue().add(bytes, promise);
            while (queue().readableBytes() >= payloadBytes) {
                writeFrames(ctx, Math.min(framesPerBatch, queue().readableBytes() / payloadBytes), payloadBytes);
            }
        } else if (msg == EndOfStream.INSTANCE) {
            writeRest(ctx);
            ByteBuf out = ctx.alloc().buffer(FrameHeader.BYTES);
            writer.write(FrameType.DATA, true, sequence, Unpooled.EMPTY_BUFFER, 0, out);
            sequence = 0;
            ctx.write(out, promise);
        } else {
            ctx.write(msg, promise);
        }
    }

    @Override
    public void flush(ChannelHandlerContext ctx) {
        writeRest(ctx);
        ctx.flush();
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        if (ctx.channel().isActive()) {
            writeRest(ctx);
        } else if (!queue().isEmpty()) {
            queue().releaseAndFailAll(ctx, new ClosedChannelException());
        }
    }

    private void writeRest(ChannelHandlerContext ctx) {
        while (!queue().isEmpty()) {
            int length = Math.min(payloadBytes, queue().readableBytes());
            // An empty write makes no frame, but its promise still waits for the writes before it.
            writeFrames(ctx, length == 0 ? 0 : 1, length);
        }
    }

    private void writeFrames(ChannelHandlerContext ctx, int frames, int length) {
        ChannelPromise promise = ctx.newPromise();
        ByteBuf payloads = queue().remove(frames * length, promise);
        try {
            ByteBuf out = ctx.alloc().heapBuffer(frames * writer.wireBytes(length));
            for (int i = 0; i < frames; i++) {
                writer.write(FrameType.DATA, false, sequence++, payloads, length, out);
            }
            ctx.write(out, promise);
        } finally {
            payloads.release();
        }
    }

    private CoalescingBufferQueue queue() {
        return requireNonNull(queue, "the encoder is in no pipeline");
    }
}
