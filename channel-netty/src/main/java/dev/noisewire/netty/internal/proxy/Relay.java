package dev.noisewire.netty.internal.proxy;

import dev.noisewire.netty.internal.Sockets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.SocketChannel;
import java.util.function.Function;

/**
 * Passes on what one connection reads, its half-close and its failure, in that order and no faster than the line and
 * the peer take them.
 */
final class Relay extends ChannelInboundHandlerAdapter {
    /** Small, so that hundreds of stalled connections fit in little memory. */
    private static final int BUFFER_BYTES = 1 << 15;

    private final SocketChannel peer;
    private final DelayLine outgoing;
    private final DelayLine incoming;
    private boolean inputEnded;
    private boolean failed;

    private Relay(SocketChannel peer, DelayLine outgoing, DelayLine incoming) {
        this.peer = peer;
        this.outgoing = outgoing;
        this.incoming = incoming;
    }

    /** Joins two connections of one event loop by a line each way. */
    static void join(SocketChannel one, SocketChannel other, Function<DelayLine.Exit, DelayLine> lines) {
        DelayLine there = lines.apply(new Exit(one, other));
        DelayLine back = lines.apply(new Exit(other, one));
        one.pipeline().addLast(new Relay(other, there, back));
        other.pipeline().addLast(new Relay(one, back, there));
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
        outgoing.send((ByteBuf) msg);
        updateAutoRead(ctx.channel());
    }

    /**
     * Applies back-pressure. An empty line always accepts a read, since nothing would wake it when other lines free
     * memory.
     */
    private void updateAutoRead(Channel source) {
        source.config()
                .setAutoRead(!peer.isActive() || (peer.isWritable() && (outgoing.isEmpty() || outgoing.hasRoom())));
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext ctx) {
        if (ctx.channel().isWritable()) {
            incoming.deliver();
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event == ChannelInputShutdownEvent.INSTANCE && !failed) {
            inputEnded = true;
            afterData(() -> peer.shutdownOutput().addListener(shut -> {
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
        incoming.close();
        // Keep reading from the peer: if its far end is blocked in a write, it will never read the remaining data.
        peer.config().setAutoRead(true);
        afterData(() -> {
            if (inputEnded && !failed) {
                peer.close();
            } else {
                Sockets.abort(peer);
            }
        });
    }

    /** Ends the connection only after all data has been written, since a shutdown fails pending writes. */
    private void afterData(Runnable ending) {
        outgoing.signal(() -> peer.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(written -> ending.run()));
    }

    private record Exit(SocketChannel from, SocketChannel to) implements DelayLine.Exit {
        @Override
        public boolean isStream() {
            return true;
        }

        /** A channel whose output is shut never becomes writable, but a reset must still reach it. */
        @Override
        public boolean isReady() {
            return to.isWritable() || to.isOutputShutdown();
        }

        @Override
        public void write(ByteBuf bytes) {
            to.write(bytes);
        }

        @Override
        public void flush() {
            to.flush();
            Relay relay = from.pipeline().get(Relay.class);
            if (relay != null) {
                relay.updateAutoRead(from);
            }
        }
    }
}
