package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Listens and connects on an event loop group of its own, with errors that name the address. */
public final class Sockets implements AutoCloseable {
    private final EventLoopGroup group;

    public Sockets(int threads) {
        group = new MultiThreadIoEventLoopGroup(
                threads, new DefaultThreadFactory("noisewire-io", true), NioIoHandler.newFactory());
    }

    public EventLoop loop() {
        return group.next();
    }

    /**
     * Accepted connections allow half-close and send without delay.
     *
     * @param cannotAccept hears when a client cannot be taken, as when no file descriptor is left; Netty then tries again each second
     */
    public Channel listen(
            InetSocketAddress address, Consumer<IOException> cannotAccept, Consumer<SocketChannel> accepted)
            throws IOException {
        ChannelFuture bind = new ServerBootstrap()
                .group(group)
                .channelFactory((ChannelFactory<ServerChannel>) NioServerSocketChannel::new)
                .option(ChannelOption.AUTO_READ, false)
                .childHandler(initializer(accepted))
                .bind(Addresses.resolve(address))
                .awaitUninterruptibly();
        if (!bind.isSuccess()) {
            throw cannotListen(address, bind.cause());
        }
        bind.channel().pipeline().addLast(new ChannelInboundHandlerAdapter() {
            @Override
            public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
                cannotAccept.accept(
                        new IOException("cannot accept a connection: " + IoErrors.rootReason(cause), cause));
            }
        });
        bind.channel().config().setAutoRead(true);
        return bind.channel();
    }

    public Channel connect(InetSocketAddress address, Consumer<SocketChannel> opened) throws IOException {
        ChannelFuture connect =
                connect(group, Addresses.resolve(address), opened).awaitUninterruptibly();
        if (!connect.isSuccess()) {
            throw new IOException(cannotConnect(address, connect.cause()), connect.cause());
        }
        return connect.channel();
    }

    public static ChannelFuture connect(
            EventLoopGroup loop, InetSocketAddress resolved, Consumer<SocketChannel> opened) {
        return new Bootstrap()
                .group(loop)
                .channelFactory((ChannelFactory<Channel>) NioSocketChannel::new)
                .handler(initializer(opened))
                .connect(resolved);
    }

    public static IOException cannotListen(InetSocketAddress address, Throwable cause) {
        return new IOException(
                "cannot listen on " + Addresses.text(address) + ": " + IoErrors.rootReason(cause), cause);
    }

    public static String cannotConnect(InetSocketAddress address, Throwable cause) {

        return "cannot connect to " + Addresses.text(address) + ": " + IoErrors.rootReason(cause);
    }

    /** Closes with a reset, so that the other end cannot take it for a proper end. */
    public static void abort(Channel channel) {
        if (channel.isActive()) {
            channel.config().setOption(ChannelOption.SO_LINGER, 0);
        }
        channel.close();
    }

    /** Waits for a result, and throws its failure as it is. */
    public static void await(CompletableFuture<?> result) throws IOException {
        try {
            result.join();
        } catch (CompletionException e) {
            throw IoErrors.rethrow(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static ChannelHandler initializer(Consumer<SocketChannel> setUp) {
        return new ChannelInitializer<SocketChannel>() {
            @Override
            protected void initChannel(SocketChannel channel) {
                channel.config().setAllowHalfClosure(true).setTcpNoDelay(true);
                setUp.accept(channel);
            }
        };
    }

    @Override
    public void close() {
        group.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
