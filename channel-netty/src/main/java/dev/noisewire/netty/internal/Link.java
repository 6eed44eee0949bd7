package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.IoErrors;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.CodecException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transport that carries one stream after another, all on the calling thread. */
public abstract class Link implements AutoCloseable {
    /** The sending end. */
    public interface Inlet {
        /** Sends a whole number of payloads, and returns when the receiving end has seen them. */
        void send(byte[] bytes, int start, int length) throws IOException;
    }

    /** Supplies the bytes to send, which may depend on what has arrived so far. */
    public interface Feed {
        void pour(Inlet inlet) throws IOException;
    }

    private final FailureTrap trap = new FailureTrap();
    private List<ChannelHandler> sending = List.of();
    private List<ChannelHandler> receiving = List.of();
    private @Nullable Throwable failure;

    abstract Channel sender();

    abstract Channel receiver();

    /** Flushes what was written, and returns once the receiving pipeline has read it all. */
    abstract void deliver() throws IOException;

    /** Returns roughly how many bytes to write between deliveries. */
    abstract int chunkBytes();

    @Override
    public abstract void close();

    /** Puts these handlers in place of the last ones. They are listed from the transport inward, as in a pipeline. */
    public final void connect(List<ChannelHandler> sendingEnd, List<ChannelHandler> receivingEnd) {
        sending = replace(sender().pipeline(), sending, sendingEnd);
        receiving = replace(receiver().pipeline(), receiving, receivingEnd);
    }

    private List<ChannelHandler> replace(
            ChannelPipeline pipeline, List<ChannelHandler> old, List<ChannelHandler> fresh) {
        List<ChannelHandler> added = new ArrayList<>(fresh);
        added.add(trap);
        old.forEach(pipeline::remove);
        added.forEach(pipeline::addLast);
        return added;
    }

    /**
     * Sends a feed as a stream of its own, and returns when the receiving end has seen it all and then the end of its input.
     *
     * @param frameBytes the sender is flushed only after a multiple of this many bytes
     */
    public final void carry(Feed feed, int frameBytes) throws IOException {
        ChannelPipeline out = sender().pipeline();
        ChannelPipeline in = receiver().pipeline();
        out.write(Restart.INSTANCE);
        in.fireUserEventTriggered(Restart.INSTANCE);
        // A flush ends a frame, so each chunk is a whole number of them.
        int chunk = Math.max(1, chunkBytes() / frameBytes) * frameBytes;
        feed.pour((bytes, start, length) -> {
            for (int done = 0; done < length; done += chunk) {
                out.write(Unpooled.wrappedBuffer(bytes, start + done, Math.min(chunk, length - done)))
                        .addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
                deliver();
                checkFailure();
            }
        });
        in.fireUserEventTriggered(ChannelInputShutdownEvent.INSTANCE);
        checkFailure();
    }

    final void checkFailure() throws IOException {
        if (failure != null) {
            // Netty's codecs wrap what they catch.
            throw IoErrors.rethrow(
                    failure instanceof CodecException && failure.getCause() != null ? failure.getCause() : failure);
        }
    }

    @ChannelHandler.Sharable
    private final class FailureTrap extends ChannelInboundHandlerAdapter {
        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            failure = failure == null ? cause : failure;
        }
    }
}
