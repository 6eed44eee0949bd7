package dev.noisewire.netty.internal.arq;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.netty.ReceivedFrame;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.FrameWriter;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The receiving half of selective repeat. It holds frames until those before them have come, passes
 * their bytes on in order, and answers polls. Frames of a plain stream pass through untouched.
 */
public final class ArqReceiver extends ChannelInboundHandlerAdapter {
    /** Bounds the memory for frames that arrive out of order. It exceeds any sender's window. */
    private static final int MAX_HELD_BYTES = 1 << 23;

    private record Held(ByteBuffer payload, boolean last) {}

    private final FrameWriter writer;
    private final Duration idleTimeout;
    private final MessageDigest digest = Status.newDigest();
    private final Map<Long, Held> held = new HashMap<>();
    private int heldBytes;
    private long next;
    private long delivered;
    private long lastProgress;
    private long lastPoll;
    private @Nullable Future<?> repeat;
    private boolean inUse;
    private boolean ended;
    private boolean digestOk = true;
    private boolean timedOut;

    public ArqReceiver(LinkSettings link, Duration idleTimeout) {
        writer = new FrameWriter(link, true);
        this.idleTimeout = idleTimeout;
    }

    /** Whether the sender turned out to use ARQ. */
    public boolean isInUse() {
        return inUse;
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ReceivedFrame frame = (ReceivedFrame) msg;
        if (frame.type() != FrameType.ARQ_DATA && frame.type() != FrameType.ARQ_POLL) {
            ctx.fireChannelRead(frame);
            return;
        }
        try {
            if (!inUse) {
                inUse = true;
                markProgress(ctx);
                checkIdle(ctx);
            }
            if (frame.type() == FrameType.ARQ_POLL) {
                answer(ctx, frame);
            } else {
                scheduleRepeat(ctx);
                if (frame.isAccepted() && !ended) {
                    hold(ctx, frame);
                }
            }
        } finally {
            frame.release();
        }
    }

    private void hold(ChannelHandlerContext ctx, ReceivedFrame frame) {
        long number = FrameHeader.nearest(frame.sequence(), next);
        if (number < next
                || number >= next + Status.WINDOW
                || held.containsKey(number)
                || (number > next && heldBytes > MAX_HELD_BYTES)) {
            return;
        }
        held.put(number, new Held(ByteBuffer.wrap(ByteBufUtil.getBytes(frame.content())), frame.isLast()));
        heldBytes += frame.content().readableBytes();
        for (Held first; !ended && (first = held.remove(next)) != null; next++) {
            heldBytes -= first.payload.remaining();
            if (first.last) {
                ended = true;
                digestOk = first.payload.equals(ByteBuffer.wrap(digest.digest()));
            } else {
                delivered += first.payload.remaining();
                digest.update(first.payload.duplicate());
                ctx.fireChannelRead(Unpooled.wrappedBuffer(first.payload));
            }
        }
        markProgress(ctx);
    }

    private void answer(ChannelHandlerContext ctx, ReceivedFrame poll) {
        lastPoll = poll.sequence();
        sendStatus(ctx);
        if (poll.isLast()) {
            markProgress(ctx);
        }
    }

    /** On a slow link the next poll may be minutes behind, so the last one is answered again as frames come. */
    private void scheduleRepeat(ChannelHandlerContext ctx) {
        if (repeat == null) {
            repeat =
                    ctx.executor().schedule(() -> sendStatus(ctx), Status.heartbeat(idleTimeout), TimeUnit.NANOSECONDS);
        }
    }

    private void sendStatus(ChannelHandlerContext ctx) {
        if (repeat != null) {
            repeat.cancel(false);
            repeat = null;
        }
        // Flush the output first, so that no byte is acknowledged before it has been written.
        ctx.fireChannelReadComplete();
        // Skip the status if the sender is not reading, or they would pile up in memory.
        if (ctx.channel().isWritable()) {
            BitSet bits = new BitSet();
            held.keySet().forEach(number -> bits.set((int) (number - next)));
            byte[] status = new Status(next, digestOk, bits).toBytes();
            ctx.writeAndFlush(writer.frame(ctx.alloc(), FrameType.ARQ_STATUS, false, lastPoll, status));
        }
    }

    private void markProgress(ChannelHandlerContext ctx) {
        lastProgress = ctx.executor().ticker().nanoTime();
    }

    private void checkIdle(ChannelHandlerContext ctx) {
        long left =
                lastProgress + idleTimeout.toNanos() - ctx.executor().ticker().nanoTime();
        if (left <= 0) {
            timedOut = true;
            ctx.close();
        } else if (ctx.channel().isActive()) {
            ctx.executor().schedule(() -> checkIdle(ctx), left, TimeUnit.NANOSECONDS);
        }
    }

    /** Throws unless the whole stream came and matched its digest. Call this when the channel has closed. */
    public void finish() throws DamagedException {
        if (!digestOk) {
            throw new DamagedException("the data is wrong: it does not match the sender's digest");
        }
        if (!ended) {
            throw new DamagedException("the stream is cut short at output byte " + delivered + ": "
                    + (timedOut
                            ? "gave up after " + Numbers.seconds(idleTimeout) + " with no progress"
                            : "the connection closed"));
        }
    }
}
