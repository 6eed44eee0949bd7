package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.EndOfStream;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.internal.ByteCounter;
import dev.noisewire.netty.internal.Sockets;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs one stream through handlers into another, on the calling thread. */
public final class Filter {
    private final OutputHandler output;
    private final EmbeddedChannel channel;

    private Filter(OutputStream out, List<ChannelHandler> handlers) {
        output = new OutputHandler(out);
        channel = new EmbeddedChannel(handlers.toArray(ChannelHandler[]::new));
        channel.pipeline().addLast(output);
    }

    /** Turns bytes into frames. The stream is ended only if all of the input could be read. */
    public static void encode(InputStream in, OutputStream out, LinkSettings link, LiveCounts counts)
            throws IOException {
        Filter filter = new Filter(
                out,
                List.of(
                        ByteCounter.outbound(counts, Count.WIRE_BITS),
                        new FrameEncoder(link),
                        ByteCounter.outbound(counts, Count.PAYLOAD_BITS)));
        try {
            Packetizer.readPayloads(in, link, filter::write);
            filter.write(EndOfStream.INSTANCE);
        } finally {
            filter.channel.finishAndReleaseAll();
        }
    }

    /** Passes bytes inbound through the handlers. */
    public static void read(InputStream in, OutputStream out, List<ChannelHandler> handlers) throws IOException {
        Filter filter = new Filter(out, handlers);
        try {
            Packetizer.readBytes(in, filter::read);
        } catch (IOException e) {
            OutputHandler.abandon(filter.channel);
            throw e;
        } finally {
            filter.channel.finishAndReleaseAll();
        }
        Sockets.await(filter.output.ended());
    }

    private void write(Object message) throws IOException {
        channel.writeOutbound(message);
        for (ByteBuf frames; (frames = channel.readOutbound()) != null; ) {
            output.channelRead(channel.pipeline().lastContext(), frames);
        }
        readComplete();
    }

    private void read(ByteBuf bytes) throws IOException {
        channel.pipeline().fireChannelRead(bytes);
        readComplete();
    }

    private void readComplete() throws IOException {
        channel.pipeline().fireChannelReadComplete();
        if (output.ended().isDone()) {
            Sockets.await(output.ended());
        }
    }
}
