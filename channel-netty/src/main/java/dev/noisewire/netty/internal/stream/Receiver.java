package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.IncompatibleFrameException;
import dev.noisewire.netty.internal.ByteCounter;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.FrameCounter;
import dev.noisewire.netty.internal.Sockets;
import dev.noisewire.netty.internal.arq.ArqReceiver;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The receiving end of one stream, from a pipe or from a connection. */
public final class Receiver {
    private final LinkSettings link;
    private final LiveCounts counts;
    private final DamageLog log;
    private final RecoverableErrors errors = new RecoverableErrors();
    private final StreamAssembler assembler;

    /** Each damaged place is reported to {@code warnings} as it is found. */
    public Receiver(LinkSettings link, boolean keepRejected, LiveCounts counts, Consumer<String> warnings) {
        this.link = link;
        this.counts = counts;
        log = new DamageLog(warnings);
        assembler = new StreamAssembler(link, keepRejected, log);
    }

    /** Decodes frames until the input ends, and throws {@link DamagedException} unless all was well. */
    public void decode(InputStream in, OutputStream out) throws IOException {
        Filter.read(in, out, handlers());
        finish();
    }

    /**
     * Takes one connection, and follows its sender with or without ARQ.
     *
     * @param idleTimeout how long an ARQ transfer may go without progress
     */
    public void receive(
            InetSocketAddress address, Duration idleTimeout, Consumer<InetSocketAddress> listening, OutputStream out)
            throws IOException {
        ArqReceiver arq = new ArqReceiver(link, idleTimeout);
        TimeoutOutputStream timed = new TimeoutOutputStream(out, idleTimeout, arq::isInUse);
        OutputHandler output = new OutputHandler(timed);
        AtomicBoolean taken = new AtomicBoolean();
        try (timed;
                Sockets sockets = new Sockets(1)) {
            Channel server =
                    sockets.listen(address, failure -> output.ended().completeExceptionally(failure), channel -> {
                        if (taken.getAndSet(true)) {
                            Sockets.abort(channel);
                            return;
                        }
                        channel.parent().close();
                        channel.config().setAllowHalfClosure(false);
                        handlers(arq).forEach(channel.pipeline()::addLast);
                        channel.pipeline().addLast(output);
                        output.ended().whenComplete((closed, failure) -> {
                            if (failure != null) {
                                OutputHandler.abandon(channel);
                            }
                            Sockets.abort(channel);
                        });
                    });
            listening.accept(Addresses.bound(address, server.localAddress()));
            Sockets.await(output.ended());
        }
        if (arq.isInUse()) {
            arq.finish();
        } else {
            finish();
        }
    }

    private List<ChannelHandler> handlers(ChannelHandler... arq) {
        List<ChannelHandler> handlers = new ArrayList<>();
        handlers.add(ByteCounter.inbound(counts, Count.WIRE_BITS));
        handlers.add(new FrameDecoder(link));
        handlers.add(new FrameCounter(link, counts));
        handlers.add(errors);
        handlers.addAll(List.of(arq));
        handlers.add(assembler);
        handlers.add(ByteCounter.inbound(counts, Count.PAYLOAD_BITS));
        return handlers;
    }

    private void finish() throws DamagedException {
        long inputBytes = counts.get(Count.WIRE_BITS) / Byte.SIZE;
        if (!errors.foundFrames) {
            throw new DamagedException("the input is no noisewire stream: "
                    + (inputBytes == 0 ? "it is empty" : "its " + inputBytes + " bytes hold no readable frame header"));
        }
        assembler.finish(inputBytes);
        log.check();
    }

    /** Logs the failures after which the data so far is still worth keeping, and passes the others on. */
    private final class RecoverableErrors extends ChannelInboundHandlerAdapter {
        private boolean foundFrames;

        @Override
        public void channelRead(ChannelHandlerContext ctx, Object frame) {
            foundFrames = true;
            ctx.fireChannelRead(frame);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            if (cause instanceof IncompatibleFrameException && foundFrames) {
                log.damage("skipping frames: " + cause.getMessage());
            } else if (cause instanceof IOException) {
                log.remark("the connection broke: " + IoErrors.reason(cause));
                ctx.close();
            } else {
                ctx.fireExceptionCaught(cause);
            }
        }
    }
}
