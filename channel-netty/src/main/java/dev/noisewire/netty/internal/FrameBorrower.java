package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.frame.DecodedFrame;
import io.netty.channel.ChannelHandler;

/**
 * A handler that is done with each frame before the next is decoded. If the pipeline has one, the decoder lends it the frames where
 * they lie, and makes no message, buffer or copy for any of them.
 */
public interface FrameBorrower extends ChannelHandler {
    void borrow(DecodedFrame frame);
}
