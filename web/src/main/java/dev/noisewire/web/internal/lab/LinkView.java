package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.Testbench;
import dev.noisewire.metrics.internal.ExperimentMeters;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.metrics.internal.Meters;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends a picture over and over, a slice at a time, down an unprotected and a protected link. One thread runs it. */
final class LinkView {
    private static final int SLICE_BYTES = 15_360;
    private static final long TICK_MILLIS = 50;

    /** One of the two links. Its noise runs on from slice to slice. */
    private record Side(Point point, Noise noise, Meters meters) {
        Side(Point point, long seed) {
            this(point, point.noise().model().start(seed), new Meters());
        }
    }

    private final Page page;
    private final ScheduledExecutorService worker;
    private final Testbench bench = new Testbench();
    private byte[] picture = {};
    private int offset;
    private @Nullable ScheduledFuture<?> ticks;

    LinkView(Page page, ScheduledExecutorService worker) {
        this.page = page;
        this.worker = worker;
    }

    void setPicture(byte[] pixels) {
        picture = pixels;
        offset = 0;
    }

    void start(Map<String, @Nullable Object> request) {
        pause();
        Point bare = point(Page.settings(request, Key.NOISE).orElse(Key.CODE, "none"));
        Point coded = point(Page.settings(request, Key.CODE, Key.INTERLEAVE, Key.NOISE));
        List<Side> sides = List.of(new Side(bare, 1), new Side(coded, 2));

        ticks = worker.scheduleWithFixedDelay(() -> tick(sides), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static Point point(Definition settings) {
        return settings.orElse(Key.FRAME_PAYLOAD, Integer.toString(SLICE_BYTES)).onePoint();
    }

    void pause() {
        if (ticks != null) {
            ticks.cancel(false);
        }
        bench.close();
    }

    /** Sends the slice's offset, then its bytes as each link delivered them. */
    private void tick(List<Side> sides) {
        if (!page.keepsUp() || picture.length == 0) {
            return;
        }
        int length = Math.min(SLICE_BYTES, picture.length - offset);
        byte[] slice = Arrays.copyOfRange(picture, offset, offset + SLICE_BYTES);
        ByteBuffer message =
                ByteBuffer.allocate(Integer.BYTES + sides.size() * length).putInt(offset);
        try {
            for (Side side : sides) {
                Tally tally = bench.carry(
                        side.point, new Testbench.Stretch(slice, 0, 1, Optional.empty()), side.noise, frame -> {
                            message.put(frame.payload().limit(length));
                            return true;
                        });
                new ExperimentMeters(side.meters.registry())
                        .counts(side.point.codeName(), side.point.noise().name(), false)
                        .add(tally, side.point.payloadBits(), side.point.lineBits());
            }
        } catch (IOException | RuntimeException e) {
            pause();
            page.send("link-error", "message", IoErrors.reason(e));
            return;
        }
        offset = (offset + length) % picture.length;
        page.send(message.flip());
        page.send(
                "link",
                "sides",
                sides.stream().map(side -> rates(side.meters)).toList(),
                "costs",
                sides.stream().map(side -> costs(side.point.link())).toList());
    }

    /**
     * Returns the overhead and the delay in bits. Each end must fill a whole block, over which a codeword is spread, so the delay is two
     * blocks.
     */
    private static Map<String, Number> costs(LinkSettings link) {
        Stage.Shape shape = FrameSize.shape(link);
        return Map.of("overhead", 1 / shape.rate() - 1, "delay", shape.blockBits() == 1 ? 0 : 2 * shape.blockBits());
    }

    private static Map<String, Double> rates(Meters meters) {
        double passed = meters.total(MeterNames.CODEWORDS, MeterNames.OUTCOME, Names.of(Count.MISCORRECTED))
                + meters.total(MeterNames.CODEWORDS, MeterNames.OUTCOME, Names.of(Count.UNDETECTED));
        return Map.of(
                "channel", meters.total(MeterNames.CHANNEL_FLIPS) / meters.total(MeterNames.CHANNEL_BITS),
                "corrected", meters.gauge(MeterNames.CORRECTED_RATE),
                "uncorrectable", meters.gauge(MeterNames.UNCORRECTABLE_RATE),
                "passed", passed / meters.total(MeterNames.CODEWORDS),
                "residual", meters.gauge(MeterNames.RESIDUAL_BER));
    }
}
