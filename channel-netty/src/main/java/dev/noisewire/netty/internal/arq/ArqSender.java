package dev.noisewire.netty.internal.arq;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.netty.EndOfStream;
import dev.noisewire.netty.ReceivedFrame;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.FrameWriter;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The sending half of selective repeat. It takes bytes and {@link EndOfStream}, and writes frames.
 *
 * <p>Data frames are followed by numbered polls, as in ITU-T Q.2110. The link keeps order, so a frame
 * that went before a poll and is missing from its answer is certainly lost, and no other is sent again.
 * When an answer is overdue, only the poll is repeated.
 */
public final class ArqSender extends ChannelDuplexHandler {
    /** The distinct frames sent, their retransmissions, and the payload bytes acknowledged. */
    public record Statistics(long frames, long retransmissions, long confirmedBytes) {}

    public static final int WIDEST_WINDOW = Status.WINDOW;

    private static final int WINDOW_BYTES = 1 << 22;

    /** Frequent polls keep the window sliding. One poll for each window would idle the line for a round trip. */
    private static final int POLLS_PER_WINDOW = 16;

    private static final class Outstanding {
        final long number;
        final byte[] payload;
        final boolean last;

        /** The number of the first poll after its latest transmission, or the maximum while it waits to be sent. */
        long poll = Long.MAX_VALUE;

        boolean sent;
        boolean arrived;

        Outstanding(long number, byte[] payload, boolean last) {
            this.number = number;
            this.payload = payload;
            this.last = last;
        }
    }

    private record PendingWrite(ByteBuf bytes, boolean last, ChannelPromise promise) {}

    private final int payloadBytes;
    private final int windowFrames;
    private final int framesPerPoll;
    private final FrameWriter writer;
    private final Duration idleTimeout;
    private final CompletableFuture<Boolean> result;
    private final PollTimer polls;
    private final MessageDigest digest = Status.newDigest();
    private final Queue<PendingWrite> input = new ArrayDeque<>();
    private final Queue<Outstanding> window = new ArrayDeque<>();
    private final Queue<Outstanding> lost = new ArrayDeque<>();
    private int sincePoll;
    private long lastProgress;
    private boolean sending;
    private @Nullable Future<?> timer;
    private long frames;
    private long retransmissions;
    private long confirmedBytes;
    private volatile Statistics statistics = new Statistics(0, 0, 0);

    /** The result completes when the receiver confirms the digest, and fails after the timeout without progress. */
    public ArqSender(LinkSettings link, int window, Duration idleTimeout, CompletableFuture<Boolean> result) {
        payloadBytes = link.payload();
        windowFrames = Math.min(window, WINDOW_BYTES / payloadBytes);
        framesPerPoll = Math.max(1, windowFrames / POLLS_PER_WINDOW);
        writer = new FrameWriter(link, true);
        this.idleTimeout = idleTimeout;
        this.result = result;
        polls = new PollTimer(idleTimeout);
    }

    public Statistics statistics() {
        return statistics;
    }

    @Override
    public void channelActive(ChannelHandlerContext ctx) {
        lastProgress = ctx.executor().ticker().nanoTime();
        poll(ctx);
        ctx.flush().fireChannelActive();
    }

    /** The promise succeeds when the last of the bytes has entered the window. */
    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        boolean last = msg == EndOfStream.INSTANCE;
        input.add(new PendingWrite(last ? Unpooled.EMPTY_BUFFER : (ByteBuf) msg, last, promise));
        if (!ctx.channel().isActive()) {
            failInput();
        }
    }

    @Override
    public void flush(ChannelHandlerContext ctx) {
        sendPending(ctx);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext ctx) {
        sendPending(ctx);
        ctx.fireChannelWritabilityChanged();
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ReceivedFrame frame = (ReceivedFrame) msg;
        try {
            long poll = FrameHeader.nearest(frame.sequence(), polls.next());
            if (frame.type() == FrameType.ARQ_STATUS && frame.isAccepted() && poll < polls.next()) {
                Status.read(frame.content()).ifPresent(status -> onStatus(ctx, poll, status));
            }
        } finally {
            frame.release();
        }
    }

    private void onStatus(ChannelHandlerContext ctx, long poll, Status status) {
        long now = ctx.executor().ticker().nanoTime();
        if (polls.answered(poll, now)) {
            startTimer(ctx);
        }
        lastProgress = window.isEmpty() ? now : lastProgress;
        for (Outstanding frame : window) {
            if (!frame.arrived && status.covers(frame.number)) {
                frame.arrived = true;
                confirmedBytes += frame.last ? 0 : frame.payload.length;
                lastProgress = now;
            } else if (!frame.arrived && frame.poll <= poll) {
                frame.poll = Long.MAX_VALUE;
                lost.add(frame);
            }
        }
        statistics = new Statistics(frames, retransmissions, confirmedBytes);
        while (!window.isEmpty() && window.element().number < status.next()) {
            if (window.remove().last) {
                if (status.digestOk()) {
                    result.complete(true);
                }
                result.completeExceptionally(
                        new DamagedException("the receiver's copy does not match the stream's digest"));
            }
        }
        sendPending(ctx);
    }

    /** Sends lost frames, then new ones, while the window and the connection have room. */
    private void sendPending(ChannelHandlerContext ctx) {
        // A write or a flush may change writability, and so call this again.
        if (sending) {
            return;
        }
        sending = true;
        try {
            do {
                while (canSend(ctx)) {
                    transmit(ctx, lost.isEmpty() ? admit() : lost.remove());
                }
                if (sincePoll > 0) {
                    poll(ctx);
                }
                ctx.flush();
            } while (canSend(ctx));
        } finally {
            sending = false;
        }
    }

    private boolean canSend(ChannelHandlerContext ctx) {
        return ctx.channel().isWritable() && (!lost.isEmpty() || (!input.isEmpty() && window.size() < windowFrames));
    }

    private Outstanding admit() {
        PendingWrite pending = input.element();
        byte[] payload =
                pending.last ? digest.digest() : new byte[Math.min(payloadBytes, pending.bytes.readableBytes())];
        if (!pending.last) {
            pending.bytes.readBytes(payload);
            digest.update(payload);
        }
        Outstanding frame = new Outstanding(frames++, payload, pending.last);
        window.add(frame);
        if (!pending.bytes.isReadable()) {
            input.remove().bytes.release();
            pending.promise.trySuccess();
        }
        return frame;
    }

    private void transmit(ChannelHandlerContext ctx, Outstanding frame) {
        retransmissions += frame.sent ? 1 : 0;
        frame.sent = true;
        frame.poll = polls.next();
        ctx.write(
                writer.frame(ctx.alloc(), FrameType.ARQ_DATA, frame.last, frame.number, frame.payload),
                ctx.voidPromise());
        if (++sincePoll == framesPerPoll) {
            poll(ctx);
        }
    }

    private void poll(ChannelHandlerContext ctx) {
        long number = polls.sent(ctx.executor().ticker().nanoTime());
        sincePoll = 0;
        ctx.write(
                writer.frame(ctx.alloc(), FrameType.ARQ_POLL, window.isEmpty(), number, new byte[0]),
                ctx.voidPromise());
        startTimer(ctx);
    }

    private void startTimer(ChannelHandlerContext ctx) {
        cancelTimer();
        long wait = window.isEmpty() ? Status.heartbeat(idleTimeout) : polls.timeout();
        timer = ctx.executor().schedule(() -> onTimeout(ctx), Math.min(wait, timeLeft(ctx)), TimeUnit.NANOSECONDS);
    }

    private long timeLeft(ChannelHandlerContext ctx) {
        return lastProgress + idleTimeout.toNanos() - ctx.executor().ticker().nanoTime();
    }

    private void onTimeout(ChannelHandlerContext ctx) {
        if (timeLeft(ctx) <= 0) {
            result.completeExceptionally(
                    new IOException(
                            "gave up after " + Numbers.seconds(idleTimeout)
                                    + " with no progress; the link is too noisy or slow for these settings, or the receiver has stalled"));
            return;
        }
        polls.backOff();
        if (ctx.channel().isWritable()) {
            poll(ctx);
            ctx.flush();
        } else {
            startTimer(ctx);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        cancelTimer();
        failInput();
        ctx.fireChannelInactive();
    }

    private void cancelTimer() {
        if (timer != null) {
            timer.cancel(false);
        }
    }

    private void failInput() {
        for (PendingWrite pending; (pending = input.poll()) != null; ) {
            pending.bytes.release();
            pending.promise.tryFailure(new ClosedChannelException());
        }
    }
}
