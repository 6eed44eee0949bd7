package dev.noisewire.netty.internal.proxy;

import dev.noisewire.netty.internal.Sockets;
import io.netty.buffer.Unpooled;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.SocketChannel;

/** Passes on what one connection reads, its half-close and its failure, no faster than the peer takes them. */
final class Relay extends ChannelInboundHandlerAdapter {
    /** Small, so that hundreds of stalled connections fit in little memory. */
    private static final int BUFFER_BYTES = 1 << 15;

    private final SocketChannel peer;
    private boolean inputEnded;
    private boolean failed;

    Relay(SocketChannel peer) {
        this.peer = peer;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) {
        ctx.channel()
                .config()
                .setRecvByteBufAllocator(new AdaptiveRecvByteBufAllocator(64, 2048, BUFFER_BYTES))
                .setWriteBufferWaterMark(new WriteBufferWaterMark(BUFFER_BYTES / 2, BUFFER_BYTES));
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        peer.writeAndFlush(msg);
        ctx.channel().config().setAutoRead(peer.isWritable());
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext ctx) {
        peer.config().setAutoRead(ctx.channel().isWritable());
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event == ChannelInputShutdownEvent.INSTANCE && !failed) {
            inputEnded = true;
            // Shutting down fails the writes that wait, so it goes behind them.
            peer.writeAndFlush(Unpooled.EMPTY_BUFFER)
                    .addListener(written -> peer.shutdownOutput().addListener(shut -> {
                        if (((SocketChannel) ctx.channel()).isOutputShutdown()) {
                            ctx.close();
                            peer.close();
                        }
                    }));
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        failed = true;
        ctx.close();
    }

    /** A connection that ends in any other way than by two half-closes takes its peer down too. */
    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        peer.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(written -> {
            if (inputEnded && !failed) {
                peer.close();
            } else {
                Sockets.abort(peer);
            }
        });
    }
}
