package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.stats.Monitor;
import dev.noisewire.netty.IncompatibleFrameException;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.Consumer;

/** The end of a measured link: shows each received frame to the monitor. */
public final class MonitorHandler extends ChannelInboundHandlerAdapter implements FrameBorrower {
    private final Monitor monitor;
    private final Consumer<DecodedFrame> observer;

    public MonitorHandler(Monitor monitor, Consumer<DecodedFrame> observer) {
        this.monitor = monitor;
        this.observer = observer;
    }

    @Override
    public void borrow(DecodedFrame frame) {
        if (monitor.expects(frame)) {
            observer.accept(frame);
            monitor.judge(frame);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        // Both ends have the same settings, so noise must have altered this header. Its frame counts as lost.
        if (!(cause instanceof IncompatibleFrameException)) {
            ctx.fireExceptionCaught(cause);
        }
    }
}
