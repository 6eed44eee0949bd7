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
import org.jspecify.annotations.Nullable;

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
    private @Nullable Rig rig;

    /** The handlers of one point, which stay in their pipelines from one stretch to the next. */
    private record Rig(Point point, Link link, Memory memory, Monitor monitor, MonitorHandler end) {}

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
        Rig current = rig(point);
        Batching batching = stretch.weights.isPresent()
                ? Batching.byFrame(point.link())
                : new Batching(point.link(), current.memory, stretch.firstFrame);
        current.monitor.start(stretch.payloads, stretch.frames, line, batching, stretch.weights);
        current.end.ask(arrives);
        try {
            current.link.carry(feed, point.link().payload());
        } catch (IOException | RuntimeException e) {
            // The handlers hold half a frame.
            close();
            throw e;
        }
        return current.monitor.finish();
    }

    @SuppressWarnings("ReferenceEquality") // A miss only costs time.
    private Rig rig(Point point) throws IOException {
        if (rig == null || rig.point != point) {
            LinkSettings settings = point.link();
            Monitor monitor = new Monitor(settings, point.exposedBits());
            MonitorHandler end = new MonitorHandler(monitor);
            NoisyChannel channel = point.noise().hits() == NoiseSetting.Hits.BODY
                    ? NoisyChannel.outboundBodies(monitor.noise(), settings)
                    : NoisyChannel.outbound(monitor.noise());
            Link link = link(point.transport());
            // Unscrambled, so that the noise meets the source's own zeros and ones.
            link.connect(List.of(channel, new FrameEncoder(settings, false)), List.of(new FrameDecoder(settings), end));
            rig = new Rig(point, link, point.noise().model().memory().orElse(Memory.NONE), monitor, end);
        }
        return rig;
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
        rig = null;
    }
}
