package dev.noisewire.netty.internal;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.stats.Monitor;
import dev.noisewire.netty.IncompatibleFrameException;
import dev.noisewire.netty.ReceivedFrame;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.util.function.Consumer;

/** The end of a measured link: shows each received frame to the monitor. */
public final class MonitorHandler extends SimpleChannelInboundHandler<ReceivedFrame> {
    private final Monitor monitor;

    private final Consumer<ReceivedFrame> onlooker;

    public MonitorHandler(Monitor monitor, Consumer<ReceivedFrame> onlooker) {
        super(ReceivedFrame.class);
        this.onlooker = onlooker;
        this.monitor = monitor;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext ctx, ReceivedFrame frame) {
        ByteBuf payload = frame.content();
        int length = payload.readableBytes();
        if (!monitor.expects(frame.sequence(), length)) {
            return;
        }
        onlooker.accept(frame);
        monitor.judge(
                (int) frame.sequence(),
                payload.array(),
                payload.arrayOffset() + payload.readerIndex(),
                new View(frame));
    }

    private record View(ReceivedFrame frame) implements Monitor.Decoded {
        @Override
        public boolean isAccepted() {
            return frame.isAccepted();
        }

        @Override
        public int count(Verdict verdict) {
            return frame.count(verdict);
        }

        @Override
        public int mask(Verdict verdict, int first) {
            return frame.mask(verdict, first);
        }

        @Override
        public byte[] trailer() {
            return frame.trailer();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        // Both ends have the same settings, so noise forged this header, and its frame counts as lost.
        if (!(cause instanceof IncompatibleFrameException)) {
            ctx.fireExceptionCaught(cause);
        }
    }
}
