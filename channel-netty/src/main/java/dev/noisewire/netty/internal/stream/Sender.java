package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.EndOfStream;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.IncompatibleFrameException;
import dev.noisewire.netty.internal.ByteCounter;
import dev.noisewire.netty.internal.Sockets;
import dev.noisewire.netty.internal.arq.ArqSender;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The sending end of one stream over a connection. */
public final class Sender {
    private final LinkSettings link;
    private final LiveCounts counts;
    private final Duration idleTimeout;
    private final @Nullable ArqSender arq;
    private final CompletableFuture<Boolean> result = new CompletableFuture<>();
    private volatile boolean allSent;

    /**
     * Prepares a plain stream, or one with ARQ.
     *
     * @param window how many frames ARQ may have outstanding; nothing for a plain stream
     * @param idleTimeout how long ARQ may go without progress, or a plain receiver may take to hang up
     */
    public Sender(LinkSettings link, OptionalInt window, Duration idleTimeout, LiveCounts counts) {
        this.link = link;
        this.counts = counts;
        this.idleTimeout = idleTimeout;
        arq = window.isPresent() ? new ArqSender(link, window.getAsInt(), idleTimeout, result) : null;
    }

    public Optional<ArqSender.Statistics> arqStatistics() {
        return Optional.ofNullable(arq).map(ArqSender::statistics);
    }

    /** Returns once the receiver has hung up or, with ARQ, confirmed the whole stream. */
    public void send(InputStream in, InetSocketAddress address) throws IOException {
        try (Sockets sockets = new Sockets(1)) {
            Channel channel = sockets.connect(address, this::setUp);
            // On a thread of its own, so that a failure is reported while the input is still silent.
            Thread reader = new Thread(() -> sendInput(in, (SocketChannel) channel), "noisewire-sender");
            reader.setDaemon(true);
            reader.start();
            try {
                Sockets.await(result);
            } finally {
                reader.interrupt();
            }
        }
    }

    private void setUp(SocketChannel channel) {
        channel.config().setAllowHalfClosure(false);
        channel.pipeline().addLast(ByteCounter.outbound(counts, Count.WIRE_BITS));
        if (arq != null) {
            channel.pipeline().addLast(new FrameDecoder(link), arq);
        } else {
            channel.pipeline().addLast(new FrameEncoder(link));
        }
        channel.pipeline().addLast(new CloseHandler(), ByteCounter.outbound(counts, Count.PAYLOAD_BITS));
    }

    private void sendInput(InputStream in, SocketChannel channel) {
        try {
            Packetizer.readPayloads(in, link, bytes -> write(channel, bytes));
            write(channel, EndOfStream.INSTANCE);
            if (arq == null) {
                allSent = true;
                channel.shutdownOutput();
                result.completeOnTimeout(true, idleTimeout.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    private void write(Channel channel, Object message) throws IOException {
        try {
            ChannelFuture write = channel.writeAndFlush(message).await();
            if (!write.isSuccess()) {
                throw broken(write.cause());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private IOException broken(Throwable cause) {
        return new IOException(
                "the connection broke before the receiver had the whole stream: "
                        + (cause instanceof ClosedChannelException
                                ? "the other end closed it"
                                : IoErrors.reason(cause)),
                cause);
    }

    private final class CloseHandler extends ChannelInboundHandlerAdapter {

        @Override
        public void channelInactive(ChannelHandlerContext ctx) {
            if (allSent) {
                result.complete(true);
            }
            result.completeExceptionally(broken(new ClosedChannelException()));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            // A receiver with other settings would not answer at all, so noise must have altered this header.
            if (!(cause instanceof IncompatibleFrameException)) {
                result.completeExceptionally(cause instanceof IOException ? broken(cause) : cause);
            }
        }
    }
}
