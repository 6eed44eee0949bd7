package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Transport;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stats.Batching;
import dev.noisewire.core.internal.stats.Monitor;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Weights;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.internal.Link;
import dev.noisewire.netty.internal.MemoryLink;
import dev.noisewire.netty.internal.MonitorHandler;
import dev.noisewire.netty.internal.TcpLink;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Sends stretches of frames through the real pipeline, and judges them. One thread makes, uses and closes it. */
public final class Testbench implements AutoCloseable {
    /**
     * Full frames that a monitor watches together.
     *
     * @param payloads what is sent, end to end; each frame's must be in place when it goes out
     * @param firstFrame how many frames of the point came before these
     * @param weights nothing if the noise is drawn from the true channel
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stretch(byte[] payloads, long firstFrame, int frames, Optional<Weights> weights) {}

    private final Map<Transport, Link> links = new EnumMap<>(Transport.class);

    private byte[] payloads = {};

    /** Returns frames that are filled from the point's source. Their payload holds until the next call. */
    Stretch stretch(Point point, long seed, long firstFrame, int frames, Optional<Weights> weights) throws IOException {
        int length = point.link().payload();
        payloads = Bits.withRoom(payloads, frames * length);
        point.source().fill(payloads, frames * length, firstFrame * length, seed);
        return new Stretch(payloads, firstFrame, frames, weights);
    }

    /** Sends the whole stretch at once, and asks of each frame that is found whether it arrives, before it is judged. */
    public Tally carry(Point point, Stretch stretch, Noise line, Predicate<DecodedFrame> arrives) throws IOException {
        return carry(
                point,
                stretch,
                line,
                arrives,
                inlet -> inlet.send(
                        stretch.payloads, 0, stretch.frames * point.link().payload()));
    }

    Tally carry(Point point, Stretch stretch, Noise line, Predicate<DecodedFrame> arrives, Link.Feed feed)
            throws IOException {
        LinkSettings link = point.link();
        Batching batching = stretch.weights.isPresent()
                ? Batching.byFrame(link)
                : new Batching(link, point.noise().model().memory().orElse(Memory.NONE), stretch.firstFrame);
        Monitor monitor =
                new Monitor(link, stretch.payloads, stretch.frames, point.exposedBits(), batching, stretch.weights);
        Noise noise = monitor.watch(line);
        NoisyChannel channel = point.noise().hits() == NoiseSetting.Hits.BODY
                ? NoisyChannel.outboundBodies(noise, link)
                : NoisyChannel.outbound(noise);
        // Unscrambled, so that the noise meets the source's own zeros and ones.
        try {
            link(point.transport())
                    .carry(
                            feed,
                            link.payload(),
                            List.of(channel, new FrameEncoder(link, false)),
                            List.of(new FrameDecoder(link), new MonitorHandler(monitor, arrives)));
        } catch (IOException | RuntimeException e) {
            // The handlers are still in the pipelines, with half a frame.
            close();
            throw e;
        }
        return monitor.finish();
    }

    private Link link(Transport transport) throws IOException {
        Link link = links.get(transport);
        if (link == null) {
            link = transport == Transport.TCP ? new TcpLink() : new MemoryLink();
            links.put(transport, link);
        }
        return link;
    }

    @Override
    public void close() {
        links.values().forEach(Link::close);
        links.clear();
    }
}
