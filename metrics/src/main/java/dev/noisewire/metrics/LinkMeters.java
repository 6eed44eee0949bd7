package dev.noisewire.metrics;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.metrics.internal.LinkMetrics;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.internal.ByteCounter;
import dev.noisewire.netty.internal.FrameCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import io.netty.channel.ChannelHandler;
import java.time.Duration;

/**
 * Meters a link of your own.
 *
 * <pre>{@code
 * LinkMeters meters = LinkMeters.of(registry, link, "line", "uplink");
 * pipeline.addLast(NoisyChannel.inbound(meters.flips(noise)), new FrameDecoder(link), meters.frames());
 * }</pre>
 *
 * <p>All channels that use the same registry and tags add to the same meters, whether or not they share this
 * object. The counts last until their meters are closed, or removed from the registry.
 * A {@code MeterFilter} must not merge two sets of tags, since
 * Micrometer would show only the first. Immutable and thread-safe.
 */
public final class LinkMeters implements AutoCloseable {
    private static final Duration LONGEST_WINDOW = Duration.ofDays(7);

    private final MeterRegistry registry;
    private final LinkSettings link;
    private final Tags tags;
    private final Duration window;

    private LinkMeters(MeterRegistry registry, LinkSettings link, Tags tags, Duration window) {
        this.registry = requireNonNull(registry, "registry");
        this.link = link;
        this.tags = tags;
        this.window = window;
    }

    /** Takes tags as keys and values in turn. Unless they say otherwise, {@code code} is the code's name and {@code noise} is unknown. */
    public static LinkMeters of(MeterRegistry registry, LinkSettings link, String... tags) {
        return of(registry, link, Tags.of(tags));
    }

    /** Unless the tags say otherwise, {@code code} is the code's name and {@code noise} is unknown. */
    public static LinkMeters of(MeterRegistry registry, LinkSettings link, Iterable<Tag> tags) {
        Tags all = Tags.of(MeterNames.CODE, link.code().name(), MeterNames.NOISE, MeterNames.UNKNOWN)
                .and(tags);
        return new LinkMeters(registry, link, all, LiveCounts.DEFAULT_WINDOW);
    }

    /**
     * Returns a copy whose recent rates look back this far, from a millisecond to a week, in place of a minute.
     * Meters that are in use already keep their window.
     */
    public LinkMeters withWindow(Duration recent) {
        if (recent.compareTo(Duration.ofMillis(1)) < 0 || recent.compareTo(LONGEST_WINDOW) > 0) {
            throw new IllegalArgumentException("the window must be from a millisecond to a week, but is " + recent);
        }
        return new LinkMeters(registry, link, tags, recent);
    }

    /**
     * Returns a handler for one channel, to follow its {@link FrameDecoder}. It counts verdicts, frames and the flips
     * that were corrected, and passes every message on.
     */
    public ChannelHandler frames() {
        LinkMetrics metrics = metrics();
        metrics.bindReceiver(link);
        return new FrameCounter(link, metrics.counts());
    }

    /** Returns a handler for one channel, to follow its encoder or decoder. It counts the payload that is written or accepted. */
    public ChannelHandler payload() {
        LinkMetrics metrics = metrics();
        metrics.bindPayload();
        return ByteCounter.payload(metrics.counts());
    }

    /** Returns the same noise, with the bits that it meets and flips counted. */
    public Noise flips(Noise noise) {
        LinkMetrics metrics = metrics();
        metrics.bindChannel();
        return metrics.counts().watch(noise);
    }

    /**
     * Removes the meters with these tags, for every channel that shares them. Handlers and noise that were made before
     * keep working, unseen. Those made afterwards register the meters again, from zero.
     */
    @Override
    public void close() {
        metrics().unbind();
    }

    private LinkMetrics metrics() {
        return new LinkMetrics(registry, tags, window);
    }
}
