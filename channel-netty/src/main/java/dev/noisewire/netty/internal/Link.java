package dev.noisewire.netty.internal;

import io.netty.channel.ChannelHandler;
import java.io.IOException;
import java.util.List;

/** A transport that carries one stream after another, all on the calling thread. */
public interface Link extends AutoCloseable {
    /**
     * Sends bytes through fresh handlers, and returns when the receiving end has seen them all and
     * then the end of its input. Handlers are listed from the transport inward, as in a pipeline.
     *
     * @param frameBytes the sender is flushed only after a multiple of this many bytes
     */
    void carry(byte[] bytes, int length, int frameBytes, List<ChannelHandler> sending, List<ChannelHandler> receiving)
            throws IOException;

    @Override
    void close();
}
