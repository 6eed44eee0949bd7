package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.internal.stats.LiveCounts;
import io.netty.channel.ChannelHandler;
import java.util.function.Supplier;

/**
 * How one end of a stream is metered.
 *
 * @param counts what the handlers add to, and where the bytes on the wire are counted
 * @param frames makes the handler that follows a decoder
 * @param payload makes the handler that the user's own bytes pass
 */
public record Taps(LiveCounts counts, Supplier<ChannelHandler> frames, Supplier<ChannelHandler> payload) {}
