package dev.noisewire.netty.internal;

import dev.noisewire.core.internal.frame.DecodedFrame;
import io.netty.channel.ChannelHandler;

/**
 * A handler that finishes with each frame before the next is decoded. If the pipeline has one, the decoder passes it
 * its own arrays, and so allocates nothing for a frame.
 */
public interface FrameBorrower extends ChannelHandler {
    void borrow(DecodedFrame frame);
}
