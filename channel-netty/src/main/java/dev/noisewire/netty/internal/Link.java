package dev.noisewire.netty.internal;

import io.netty.channel.ChannelHandler;
import java.io.IOException;
import java.util.List;

/** A transport that carries one stream after another, all on the calling thread. */
public interface Link extends AutoCloseable {
    /** The sending end. */
    interface Inlet {
        /** Sends whole frames' worth of bytes, and returns when the receiving end has seen them. */
        void send(byte[] bytes, int start, int length) throws IOException;
    }

    /** What is sent. It may depend on what has arrived so far. */
    interface Feed {
        void pour(Inlet inlet) throws IOException;
    }

    /**
     * Sends a feed through fresh handlers, and returns when the receiving end has seen it all and
     * then the end of its input. Handlers are listed from the transport inward, as in a pipeline.
     *
     * @param frameBytes the sender is flushed only after a multiple of this many bytes
     */
    void carry(Feed feed, int frameBytes, List<ChannelHandler> sending, List<ChannelHandler> receiving)
            throws IOException;

    @Override
    void close();
}
