package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Transport;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.stats.Batching;
import dev.noisewire.core.internal.stats.Monitor;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Weights;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.ReceivedFrame;
import dev.noisewire.netty.internal.Link;
import dev.noisewire.netty.internal.MemoryLink;
import dev.noisewire.netty.internal.MonitorHandler;
import dev.noisewire.netty.internal.TcpLink;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Sends units through the real pipeline. One thread makes, uses and closes it. */
public final class BatchRunner implements AutoCloseable {
    private final Map<Transport, Link> links = new EnumMap<>(Transport.class);
    private byte[] payloads = {};

    public Batch.Result run(Point point, Batch batch) throws IOException {
        long start = System.nanoTime();
        Units units = Units.of(point);
        long seed = Seeds.derive(0, point.identity());
        LongFunction<Noise> noise = noise(point, units, Seeds.derive(seed, "noise"));
        Tally tally = new Tally();
        for (long done = 0;
                done < batch.frames() && tally.events(Rate.FRAME_ERROR_RATE) < batch.errorLimit();
                done += units.framesEach()) {
            int frames = (int) Math.min(units.framesEach(), batch.frames() - done);
            long firstFrame = batch.firstFrame() + done;
            tally.add(runUnit(point, seed, firstFrame, frames, noise.apply(firstFrame)));
        }
        return new Batch.Result(tally, (System.nanoTime() - start) / 1e9);
    }

    /** Returns the noise of a unit, by its first frame. */
    private static LongFunction<Noise> noise(Point point, Units units, long seed) {
        if (point.isWeighted()) {
            Mixture mixture = Mixture.of(point.link(), point.noise().model());
            return firstFrame -> mixture.start(seed, firstFrame, units.framesEach());
        }
        return firstFrame -> point.channel().start(seed, firstFrame * units.exposedBits());
    }

    private Tally runUnit(Point point, long seed, long firstFrame, int frames, Noise noise) throws IOException {
        LinkSettings link = point.link();
        int length = frames * link.payload();
        payloads = Bits.withRoom(payloads, length);
        point.source().fill(payloads, length, firstFrame * link.payload(), Seeds.derive(seed, "payload"));

        return carry(point, payloads, firstFrame, frames, noise, frame -> {});
    }

    /**
     * Sends full frames of these bytes, and shows each that arrives to an onlooker before it is judged.
     *
     * @param firstFrame how many frames of the point came before these
     */
    public Tally carry(
            Point point, byte[] bytes, long firstFrame, int frames, Noise line, Consumer<ReceivedFrame> onlooker)
            throws IOException {
        LinkSettings link = point.link();
        Monitor monitor = new Monitor(
                link,
                bytes,
                frames,
                Units.of(point).exposedBits(),
                line instanceof Weights
                        ? Batching.byFrame(link)
                        : new Batching(link, point.noise().model().memory().orElse(Memory.NONE), firstFrame));
        Noise noise = monitor.watch(line);
        NoisyChannel channel = point.noise().hits() == NoiseSetting.Hits.BODY
                ? NoisyChannel.outboundBodies(noise, link)
                : NoisyChannel.outbound(noise);

        // Unscrambled, so that the noise meets the source's own zeros and ones.
        link(point.transport())
                .carry(
                        bytes,
                        frames * link.payload(),
                        link.payload(),
                        List.of(channel, new FrameEncoder(link, false)),
                        List.of(new FrameDecoder(link), new MonitorHandler(monitor, onlooker)));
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
