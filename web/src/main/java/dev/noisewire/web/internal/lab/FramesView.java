package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.DataLink;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.method.Testbench;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the Frames view with a range of a run's transmissions. Each request describes its whole run, so the page can
 * damage a frame that is already under way: the run is then made again from its seed. One thread runs it.
 */
final class FramesView {
    private static final int PAYLOAD_BYTES = 32;
    private static final int HEADER_BYTES = 4;
    private static final int MAX_TRANSMISSIONS = 100_000;
    private static final int MAX_AT_ONCE = 256;
    private static final int MAX_DAMAGED = 1000;
    private static final int MAX_WINDOW = 1000;

    private final Page page;
    private final Testbench bench = new Testbench();
    private @Nullable Ladder ladder;

    FramesView(Page page) {
        this.page = page;
    }

    void answer(Map<String, @Nullable Object> request) throws IOException {
        int from = Page.whole(request, "from", 0, Integer.MAX_VALUE);
        int count = Page.whole(request, "count", 1, MAX_AT_ONCE);
        if (from > MAX_TRANSMISSIONS - count) {
            throw new ConfigException("a run here ends after " + MAX_TRANSMISSIONS + " transmissions; restart it");
        }
        Point point = point(request);
        Map<Integer, Set<Fault>> damage = damage(request);
        if (ladder == null || !ladder.canContinueTo(point, damage, from)) {
            ladder = new Ladder(point, damage, bench);
        }

        Arq arq = point.arq().orElseThrow();
        Map<String, @Nullable Object> reply = Page.message("frames");
        reply.put("id", Page.text(request, "id"));
        reply.put("delay", arq.timing().delay() / arq.frameTime());
        reply.put("timeout", arq.timing().timeout() / arq.frameTime());
        reply.put("numbers", arq.sequenceBits() == Arq.UNLIMITED ? null : 1L << arq.sequenceBits());
        reply.put("largest", arq.isSafe() ? null : Arq.largestWindow(arq.scheme(), arq.sequenceBits()));
        reply.put("window", arq.window() == Arq.UNBOUNDED ? null : arq.window());
        reply.put("buffers", !arq.goesBack());
        reply.put("payload", point.payloadShare());
        reply.put("theory", Efficiency.of(point));
        reply.put("rungs", ladder.rungs(from, from + count));
        page.send(reply);
    }

    /** The line sends one frame a second, so that the delay is in frame times whatever the code. */
    private static Point point(Map<String, @Nullable Object> request) {
        Definition settings = Page.settings(
                        request,
                        Key.CODE,
                        Key.FRAME_CHECKSUM,
                        Key.NOISE,
                        Key.ARQ,
                        Key.LINK_DELAY,
                        Key.LINK_LOSS,
                        Key.ACK_LOSS,
                        Key.ACK_TIMEOUT,
                        Key.SEQUENCE_BITS)
                .orElse(Key.FRAME_PAYLOAD, Integer.toString(PAYLOAD_BYTES))
                .orElse(Key.FRAME_HEADER, Integer.toString(HEADER_BYTES))
                .orElse(Key.LINK_RATE, "1");
        Point slow = settings.onePoint();
        if (slow.arq().isEmpty()
                || !slow.link().code().hasMatrix()
                || slow.noise().hits() != NoiseSetting.Hits.BODY) {
            throw new ConfigException("this view takes a scheme, a code with a matrix, and noise that spares headers");
        }
        Point point = settings.set(Key.LINK_RATE.flag(), Key.LINK_RATE.path(), Long.toString(slow.lineBits()))
                .onePoint();
        // The window goes past the checks of an experiment, since one that is too large is a lesson here.
        DataLink line = point.line();
        return request.get(Key.ARQ_WINDOW.path()) == null
                ? point
                : point.withLine(line.with(
                        line.protocol().withWindow(Page.whole(request, Key.ARQ_WINDOW.path(), 1, MAX_WINDOW))));
    }

    private static Map<Integer, Set<Fault>> damage(Map<String, @Nullable Object> request) {
        List<?> given = Json.list(request.get("damage"));
        if (given.size() > MAX_DAMAGED) {
            throw new ConfigException("a run takes up to " + MAX_DAMAGED + " faults by hand; restart it");
        }
        Map<Integer, Set<Fault>> damage = new HashMap<>();
        for (Object each : given) {
            Map<String, @Nullable Object> hit = Json.map(each);

            int number = Page.whole(hit, "number", 0, MAX_TRANSMISSIONS);
            String kind = Page.text(hit, "kind");
            Fault fault = Stream.of(Fault.values())
                    .filter(known -> Names.of(known).equals(kind))
                    .findFirst()
                    .orElseThrow(() -> new ConfigException(
                            "a fault is flip, ruin, forge, lose or lose-answer, not '" + kind + "'"));
            damage.computeIfAbsent(number, unused -> EnumSet.noneOf(Fault.class))
                    .add(fault);
        }
        return damage;
    }

    void close() {
        bench.close();
    }
}
