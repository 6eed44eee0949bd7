package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.internal.IoErrors;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;

/**
 * The last handler of a receiving pipeline: writes bytes to a stream, and keeps the first failure. It
 * blocks its thread while the reader stalls, and that is what holds the sender back.
 */
final class OutputHandler extends ChannelInboundHandlerAdapter {
    private final OutputStream out;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    OutputHandler(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    /** Completes when the channel has closed, or fails with the first failure that reached this handler. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    /** Removes a channel's handlers after a failure, so that closing it does not also report a truncated frame. */
    static void abandon(Channel channel) {
        while (channel.pipeline().last() != null) {
            channel.pipeline().removeLast();
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ByteBuf bytes = (ByteBuf) msg;
        try {
            if (!ended.isDone()) {
                bytes.readBytes(out, bytes.readableBytes());
            }
        } catch (IOException e) {
            failToWrite(e);
        } finally {
            bytes.release();
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) {
        flush();
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        flush();
        ended.complete(true);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        flush();
        ended.completeExceptionally(cause);
    }

    private void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            failToWrite(e);
        }
    }

    private void failToWrite(IOException e) {
        ended.completeExceptionally(new IOException("cannot write the output: " + IoErrors.reason(e), e));
    }
}
