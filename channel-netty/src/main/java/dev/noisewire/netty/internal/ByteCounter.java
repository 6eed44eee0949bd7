package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.ReceivedFrame;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;

/** Counts the bits of the buffers, and of the accepted frames, that pass it. */
public final class ByteCounter extends ChannelDuplexHandler {
    private final LiveCounts counts;
    private final Count count;
    private final boolean reads;
    private final boolean writes;

    private ByteCounter(LiveCounts counts, Count count, boolean reads, boolean writes) {
        this.counts = counts;
        this.count = count;
        this.reads = reads;
        this.writes = writes;
    }

    public static ByteCounter inbound(LiveCounts counts, Count count) {
        return new ByteCounter(counts, count, true, false);
    }

    public static ByteCounter outbound(LiveCounts counts, Count count) {
        return new ByteCounter(counts, count, false, true);
    }

    public static ByteCounter payload(LiveCounts counts) {
        return new ByteCounter(counts, Count.PAYLOAD_BITS, true, true);
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ctx.fireChannelRead(reads ? counted(msg) : msg);
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        ctx.write(writes ? counted(msg) : msg, promise);
    }

    private Object counted(Object msg) {
        Object content = msg instanceof ReceivedFrame frame && frame.isAccepted() ? frame.content() : msg;
        if (content instanceof ByteBuf bytes) {
            counts.add(count, 8L * bytes.readableBytes());
        }
        return msg;
    }
}
