package dev.noisewire.netty;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.netty.internal.FrameWriter;
import dev.noisewire.netty.internal.Restart;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelProgressivePromise;
import io.netty.channel.ChannelPromise;
import io.netty.channel.PendingWriteQueue;
import io.netty.util.IllegalReferenceCountException;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.PromiseCombiner;
import org.jspecify.annotations.Nullable;

/**
 * Cuts outbound bytes into frames and encodes them. A {@code flush} sends all that was written, with a shorter
 * frame for what does not fill one. {@link EndOfStream} adds an empty, final frame with the stream's digest.
 *
 * <pre>
 * +-------------+--------------------------------------------------+
 * | header (30) | body: codewords of ( payload | checksum | zeros ) |
 * +-------------+--------------------------------------------------+
 * </pre>
 *
 * <p>Writes behave as they do without this handler: they keep their order, count toward the channel's
 * writability, and can be cancelled until they are flushed. A write succeeds when every frame that holds a
 * byte of it has been written. Every buffer that goes out holds whole frames. Other kinds of message pass through.
 */
public final class FrameEncoder extends ChannelOutboundHandlerAdapter {
    /** Frames share a buffer up to this size, which spreads the pipeline's cost over several. */
    private static final int BATCH_BYTES = 32 * 1024;

    private final int payloadBytes;
    private final int framesPerBatch;
    private final FrameWriter writer;
    private @Nullable PendingWriteQueue queue;
    private long sequence;

    /** How many writes at the head of the queue have been flushed. A listener may flush more while they are framed. */
    private int flushed;

    private boolean draining;

    /** The next buffer to go out. The writes that have bytes in it complete when its promise does. */
    private @Nullable ByteBuf batch;

    private @Nullable ChannelPromise batchPromise;
    private int framesInBatch;

    /** Makes an encoder that scrambles bodies, so that no payload can look like a frame on the wire. */
    public FrameEncoder(LinkSettings link) {
        this(link, true);
    }

    /**
     * Makes an encoder that may leave the codewords on the wire as they are. That matters to noise which treats
     * 0 and 1 differently. The price is that a receiver must trust each frame's length, and gets no digest.
     */
    public FrameEncoder(LinkSettings link, boolean scramble) {
        payloadBytes = link.payload();
        // A soft decoder also gets a float for each bit, so its batches are smaller, to stay in the cache.
        int batchBytes = Stage.of(link).needsReliabilities() ? BATCH_BYTES / 16 : BATCH_BYTES;
        framesPerBatch = Math.max(1, batchBytes / FrameSize.of(link).wireBytes());
        writer = new FrameWriter(link, scramble);
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) {
        queue = new PendingWriteQueue(ctx);
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        queue().add(msg, promise);
        if (!ctx.channel().isOpen()) {
            drain(ctx);
        }
    }

    @Override
    public void flush(ChannelHandlerContext ctx) {
        drain(ctx);
        ctx.flush();
    }

    /** The transport decides what becomes of writes that were never flushed, as it would without this handler. */
    @Override
    public void close(ChannelHandlerContext ctx, ChannelPromise promise) {
        drain(ctx);
        ctx.close(promise);
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        drain(ctx);
    }

    private void drain(ChannelHandlerContext ctx) {
        flushed = queue().size();
        if (draining) {
            return;
        }
        draining = true;
        try {
            while (flushed > 0) {
                flushed--;
                writeFirst(ctx);
                if (flushed == 0) {
                    writeRest(ctx);
                }
            }
        } finally {
            draining = false;
        }
    }

    private void writeFirst(ChannelHandlerContext ctx) {
        Object msg = queue().current();
        if (ReferenceCountUtil.refCnt(msg) == 0) {
            queue().remove().tryFailure(new IllegalReferenceCountException(0));
            return;
        }
        // Removing a write from the queue releases its message, which is still needed.
        ReferenceCountUtil.retain(msg);
        ChannelPromise promise = queue().remove();
        if (msg == Restart.INSTANCE) {
            writeRest(ctx);
            sequence = 0;
            promise.trySuccess();
            return;
        }
        if (!(msg instanceof ByteBuf) && msg != EndOfStream.INSTANCE) {
            writeRest(ctx);
            ctx.write(msg, promise);
            return;
        }
        try {
            if (!promise.setUncancellable()) {
                return;
            }
            PromiseCombiner parts = new PromiseCombiner(ctx.executor());
            if (msg instanceof ByteBuf bytes) {
                frame(ctx, bytes, parts, promise);
            } else {
                writeRest(ctx);
                parts.add((Future<?>) batchPromise(ctx));
                writer.writeEnd(sequence, batch(ctx, 1, 0));
                sequence = 0;
                writeBatch(ctx);
            }
            parts.finish(promise);
        } catch (RuntimeException | OutOfMemoryError e) {
            promise.tryFailure(e);
        } finally {
            ReferenceCountUtil.release(msg);
        }
    }

    /** An empty write makes no frame, but it still waits for the writes before it. */
    private void frame(ChannelHandlerContext ctx, ByteBuf bytes, PromiseCombiner parts, ChannelPromise promise) {
        int length = bytes.readableBytes();
        int done = 0;
        do {
            ChannelPromise part = batchPromise(ctx);

            while (done < length && framesInBatch < framesPerBatch) {
                int framesLeft = (int)
                        Math.min(framesPerBatch, (writer.gathered() + length - done + queue().bytes()) / payloadBytes);
                int whole =
                        Math.min(framesPerBatch - framesInBatch, (writer.gathered() + length - done) / payloadBytes);
                int index = bytes.readerIndex() + done;
                done += whole == 0
                        ? writer.gather(bytes, index, length - done)
                        : writer.writeFull(bytes, index, whole, sequence, batch(ctx, framesLeft, payloadBytes));
                sequence += whole;
                framesInBatch += whole;
            }
            if (promise instanceof ChannelProgressivePromise progressive) {
                long progress = done;
                part.addListener(written -> {
                    if (written.isSuccess()) {
                        progressive.tryProgress(progress, length);
                    }
                });
            }
            parts.add((Future<?>) part);
            if (framesInBatch == framesPerBatch) {
                writeBatch(ctx);
            }
        } while (done < length);
    }

    private void writeRest(ChannelHandlerContext ctx) {
        if (writer.gathered() > 0) {
            writer.writeData(sequence++, batch(ctx, 1, writer.gathered()));
        }
        if (batchPromise != null) {
            writeBatch(ctx);
        }
    }

    private void writeBatch(ChannelHandlerContext ctx) {
        ByteBuf frames = batch == null ? Unpooled.EMPTY_BUFFER : batch;
        ChannelPromise promise = batchPromise(ctx);
        batch = null;
        batchPromise = null;
        framesInBatch = 0;
        ctx.write(frames, promise);
    }

    private ByteBuf batch(ChannelHandlerContext ctx, int frames, int length) {
        if (batch == null) {
            batch = writer.buffer(ctx.alloc(), frames, length);
        }
        return batch;
    }

    private ChannelPromise batchPromise(ChannelHandlerContext ctx) {
        if (batchPromise == null) {
            batchPromise = ctx.newPromise();
        }
        return batchPromise;
    }

    private PendingWriteQueue queue() {
        return requireNonNull(queue, "the encoder is in no pipeline");
    }
}
