package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.stats.Monitor;
import dev.noisewire.netty.IncompatibleFrameException;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.Predicate;

/** The end of a measured link: shows each received frame to the monitor, which takes the others for lost. */
public final class MonitorHandler extends ChannelInboundHandlerAdapter implements FrameBorrower {
    private final Monitor monitor;
    private Predicate<DecodedFrame> arrives = frame -> true;

    public MonitorHandler(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Takes what sees each frame first, and returns false for one that the link loses whole. */
    public void ask(Predicate<DecodedFrame> whetherItArrives) {
        arrives = whetherItArrives;
    }

    @Override
    public void borrow(DecodedFrame frame) {
        if (monitor.expects(frame) && arrives.test(frame)) {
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
