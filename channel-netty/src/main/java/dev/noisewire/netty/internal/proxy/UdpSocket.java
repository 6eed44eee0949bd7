package dev.noisewire.netty.internal.proxy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A UDP socket that carries datagrams of every legal size. Netty reads it. Writes go straight to the JDK's channel,
 * which is never connected, because Netty and a connected channel both skip empty datagrams. So nothing queues here,
 * and an ICMP error never surfaces.
 */
final class UdpSocket {
    private static final int LONGEST_DATAGRAM = 1 << 16;
    private static final int READS_IN_A_ROW = 16;

    /** The receive buffer to ask for. It is large because the system drops overflowing datagrams uncounted. */
    private static final int SYSTEM_BUFFER_BYTES = 1 << 22;

    private final DatagramChannel socket;
    private final Channel channel;

    UdpSocket(InetSocketAddress local) throws IOException {
        socket = DatagramChannel.open();
        try {
            socket.bind(local);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
        channel = new NioDatagramChannel(socket);
        channel.config().setOption(ChannelOption.SO_RCVBUF, SYSTEM_BUFFER_BYTES);
        channel.config()
                .setRecvByteBufAllocator(
                        new FixedRecvByteBufAllocator(LONGEST_DATAGRAM).maxMessagesPerRead(READS_IN_A_ROW));
    }

    /** Hands each datagram's sender and a copy of its payload to the reader, on the event loop. */
    ChannelFuture read(EventLoop loop, BiConsumer<InetSocketAddress, byte[]> reader, Consumer<Throwable> failures) {
        channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
            @Override
            protected void channelRead0(ChannelHandlerContext ctx, DatagramPacket datagram) {
                reader.accept(datagram.sender(), ByteBufUtil.getBytes(datagram.content()));
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
                failures.accept(cause);
            }
        });
        return loop.register(channel);
    }

    /** Returns false if the system had no room for the datagram. */
    boolean send(ByteBuf payload, InetSocketAddress recipient) throws IOException {
        return socket.send(payload.nioBuffer(), recipient) == payload.readableBytes();
    }

    void close() {
        channel.close();
    }
}
