package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;

/** Counts the bits that pass in one direction. */
public final class ByteCounter extends ChannelDuplexHandler {
    private final LiveCounts counts;
    private final Count count;
    private final boolean inbound;

    private ByteCounter(LiveCounts counts, Count count, boolean inbound) {
        this.counts = counts;
        this.count = count;
        this.inbound = inbound;
    }

    public static ByteCounter inbound(LiveCounts counts, Count count) {
        return new ByteCounter(counts, count, true);
    }

    public static ByteCounter outbound(LiveCounts counts, Count count) {
        return new ByteCounter(counts, count, false);
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ctx.fireChannelRead(inbound ? counted(msg) : msg);
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        ctx.write(inbound ? msg : counted(msg), promise);
    }

    private Object counted(Object msg) {
        if (msg instanceof ByteBuf bytes) {
            counts.add(count, 8L * bytes.readableBytes());
        }
        return msg;
    }
}
