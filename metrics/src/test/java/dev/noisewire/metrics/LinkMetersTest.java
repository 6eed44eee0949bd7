package dev.noisewire.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.metrics.internal.ExperimentMeters;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.testing.Tasks;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkMetersTest {
    private static final LinkSettings LINK =
            LinkSettings.of(Code.named("golay-24-12")).withPayload(8);
    private static final int CODEWORDS_PER_FRAME = 8;

    private final MockClock clock = new MockClock();
    private final MeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, clock);

    /** Sends frames with so many flips in every codeword through a channel of their own, and closes it. */
    private void carry(int frames, int flips, int dropped) {
        LinkMeters meters = LinkMeters.of(registry, LINK, "line", "up");
        EmbeddedChannel sender = new EmbeddedChannel(
                NoisyChannel.outboundBodies(
                        meters.flips(NoiseModel.fixed(flips, 24).start(1)), LINK),
                new FrameEncoder(LINK));
        EmbeddedChannel receiver = new EmbeddedChannel(new FrameDecoder(LINK), meters.frames(), meters.payload());
        for (int frame = 0; frame < frames; frame++) {
            sender.writeOutbound(Unpooled.wrappedBuffer(new byte[LINK.payload()]));
            if (frame < dropped) {
                sender.releaseOutbound();
            } else {
                receiver.writeInbound(sender.<Object>readOutbound());
            }
        }
        sender.finishAndReleaseAll();
        receiver.finishAndReleaseAll();
    }

    private double count(String name, String... tags) {
        return registry.get("noisewire." + name)
                .tags("line", "up", "code", "golay-24-12")
                .tags(tags)
                .functionCounter()
                .count();
    }

    private double gauge(String name) {
        return registry.get("noisewire." + name).gauge().value();
    }

    @Test
    void manyChannelsOnManyThreadsAddUpAndOutliveACollection() {
        IntStream.range(0, 8)
                .mapToObj(thread ->
                        Tasks.start(() -> IntStream.range(0, 25).forEach(channel -> carry(10, channel % 5, 1))))
                .toList()
                .forEach(CompletableFuture::join);
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        await().until(() -> {
            System.gc();
            return garbage.get() == null;
        });
        int framesEach = 8 * 5 * 9;
        for (int flips = 0; flips <= 3; flips++) {
            assertThat(count("corrections", "flips", Integer.toString(flips)))
                    .isEqualTo(framesEach * CODEWORDS_PER_FRAME);
        }
        assertThat(count("verdicts", "verdict", "uncorrectable")).isEqualTo(framesEach * CODEWORDS_PER_FRAME);
        assertThat(count("frames", "outcome", "intact")).isEqualTo(4 * framesEach);
        assertThat(count("frames", "outcome", "rejected")).isEqualTo(framesEach);
        assertThat(count("frames", "outcome", "lost")).isEqualTo(200);
        assertThat(count("payload.bits")).isEqualTo(4 * framesEach * 64);
        assertThat(gauge("corrected.rate")).isEqualTo(0.6);
        assertThat(gauge("estimated.ber"))
                .isEqualTo(2.0 / 24)
                .isEqualTo(count("channel.flips") / count("channel.bits"));
    }

    @Test
    void aLinkThatTurnsBadShowsInTheRecentRates() {
        carry(99, 0, 0);
        clock.add(Duration.ofSeconds(70));
        carry(1, 4, 0);
        assertThat(gauge("uncorrectable.rate")).isEqualTo(0.01);
        assertThat(List.of(gauge("recent.uncorrectable.rate"), gauge("recent.frame.error.rate")))
                .containsOnly(1.0);
        clock.add(Duration.ofSeconds(59));
        assertThat(gauge("recent.estimated.ber")).isEqualTo(4.0 / 24);
        clock.add(Duration.ofSeconds(7));
        assertThat(gauge("recent.uncorrectable.rate")).isNaN();
    }

    @Test
    void removedMetersComeBackWhenTheyAreNextUsed() {
        carry(3, 0, 0);
        registry.remove(registry.get("noisewire.payload.bits").meter());
        carry(1, 0, 0);
        assertThat(count("payload.bits")).isEqualTo(4 * 64);
        registry.clear();
        carry(1, 0, 0);
        assertThat(count("payload.bits")).isEqualTo(64);
    }

    @Test
    void closingRemovesOnlyItsOwnMetersEvenIfAFilterRenamedThem() {
        registry.config().meterFilter(MeterFilter.commonTags(Tags.of("site", "lab")));
        carry(1, 0, 0);
        List<Meter> before = registry.getMeters();
        try (LinkMeters other = LinkMeters.of(registry, LINK, "line", "down")) {
            other.frames();
            assertThat(registry.getMeters()).hasSizeGreaterThan(before.size());
        }
        assertThat(registry.getMeters()).containsExactlyInAnyOrderElementsOf(before);
    }

    @Test
    void nothingIsKeptOfAnExperimentsRemovedMeters() {
        ExperimentMeters meters = new ExperimentMeters(registry);
        WeakReference<Object> counts = new WeakReference<>(meters.counts("none", "bsc", false));
        registry.clear();
        await().until(() -> {
            System.gc();
            return counts.get() == null;
        });
        meters.counts("none", "bsc", false);
        assertThat(registry.getMeters()).isNotEmpty();
    }
}
