package dev.noisewire.netty.internal;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPromise;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;

/** A real connection over loopback. The thread that opens it runs the event loop for both ends. */
public final class TcpLink extends Link {
    private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final ManualIoEventLoop loop = new ManualIoEventLoop(Thread.currentThread(), NioIoHandler.newFactory());
    private final Channel sender;
    private final Channel receiver;
    private long inFlight;

    public TcpLink() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            SocketChannel connecting = SocketChannel.open(server.getLocalAddress());
            sender = register(connecting);
            SocketChannel accepted = server.accept();
            // Another program may have found the port first.
            while (!accepted.getRemoteAddress().equals(connecting.getLocalAddress())) {
                accepted.close();
                accepted = server.accept();
            }
            receiver = register(accepted);
        } catch (IOException e) {
            close();
            throw new IOException("cannot open a loopback connection: " + e.getMessage(), e);
        }
    }

    private Channel register(SocketChannel socket) {
        ChannelHandler counter = new ChannelDuplexHandler() {
            @Override
            public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
                inFlight += ((ByteBuf) msg).readableBytes();
                ctx.write(msg, promise);
            }

            @Override
            public void channelRead(ChannelHandlerContext ctx, Object msg) {
                inFlight -= ((ByteBuf) msg).readableBytes();
                ctx.fireChannelRead(msg);
            }
        };
        return new Bootstrap()
                .group(loop)
                .channelFactory((ChannelFactory<Channel>) () -> new NioSocketChannel(socket))
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(counter)
                .register()
                .syncUninterruptibly()
                .channel();
    }

    @Override
    Channel sender() {
        return sender;
    }

    @Override
    Channel receiver() {
        return receiver;
    }

    @Override
    void deliver() throws IOException {
        sender.flush();
        long lastMoved = System.nanoTime();
        while (inFlight > 0) {
            long before = inFlight;
            loop.run(STALL_NANOS);
            checkFailure();
            lastMoved = inFlight < before ? System.nanoTime() : lastMoved;
            if (!receiver.isActive() || System.nanoTime() - lastMoved > STALL_NANOS) {
                throw new IOException("the loopback connection stopped with " + inFlight + " bytes on their way");
            }
        }
    }

    @Override
    int chunkBytes() {
        return 32 * 1024;
    }

    @Override
    public void close() {
        loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
        while (!loop.isTerminated()) {
            loop.runNow();
        }
    }
}
