package dev.noisewire.netty.internal;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;

/** Hands each buffer that one pipeline writes straight to another. */
public final class MemoryLink extends Link {
    private final EmbeddedChannel receiver = new EmbeddedChannel();
    private final EmbeddedChannel sender = new EmbeddedChannel(new ChannelOutboundHandlerAdapter() {
        @Override
        public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
            receiver.pipeline().fireChannelRead(msg);
            promise.setSuccess();
        }
    });

    @Override
    Channel sender() {
        return sender;
    }

    @Override
    Channel receiver() {
        return receiver;
    }

    @Override
    void deliver() {
        sender.flush();
        receiver.pipeline().fireChannelReadComplete();
    }

    @Override
    int chunkBytes() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void close() {
        sender.finishAndReleaseAll();
        receiver.finishAndReleaseAll();
    }
}
