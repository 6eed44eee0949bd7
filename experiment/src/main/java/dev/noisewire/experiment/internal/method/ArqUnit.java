package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A unit of work under a protocol. A line that starts empty is quicker than one that has been running, so each unit first warms its
 * line up, uncounted, and then counts from a random place in the protocol's cycle.
 */
final class ArqUnit implements Method.Unit {
    private static final int BATCHES = 16;
    /** The longest warm-up, in units. */
    private static final int PATIENCE = 16;

    private final Point point;
    private final Arq arq;
    private final Testbench bench;
    private final long noiseBits;
    private final int framesEach;

    private Traffic traffic = new Traffic();
    private Tally everything = new Tally();
    private long sent;
    private volatile double progress;
    private boolean anyAccepted;

    ArqUnit(Point point, Arq arq, Testbench bench, long noiseBits) {
        this.point = point;
        this.bench = bench;
        this.noiseBits = noiseBits;
        this.arq = arq;
        framesEach = Method.of(point).units().framesEach();
    }

    @Override
    public Tally run(long firstFrame, int frames) throws IOException {
        sent = 0;
        anyAccepted = false;
        everything = new Tally();
        progress = 0;
        ArqLine line = new ArqLine(
                point,
                bench,
                firstFrame,
                Vanishing.of(point, point.seedFor("loss"), firstFrame),
                (frame, latency) -> traffic.addLatency(latency));
        boolean settled = true;
        for (int turn = 0; turn < 2 && settled; turn++) {
            settled = turnOver(line);
        }
        long turnover = sent / 2;
        long phase = Seeds.generator(Seeds.derive(point.seedFor("phase"), firstFrame))
                .nextLong(inFlights(framesEach / 8));
        warmUpTo(line, Math.max(framesEach / 4, settled ? 2 * sent : sent) + phase);
        line.rewindPattern();

        traffic = new Traffic();
        if (!settled) {
            traffic.markUnsettled();
        }
        // A stall under selective repeat lasts up to a turnover, and a batch must outlast what ties it to the next.
        boolean stalls = !arq.discards() && !arq.keepsItsPace();
        long batch = inFlights(Math.max(frames / BATCHES, 2 * (stalls ? turnover : arq.span())));
        sent = 0;
        Tally tally = new Tally();
        while (sent < frames && line.position() < noiseBits) {
            progress = Math.max(progress, (1 + (double) sent / frames) / 2);
            tally.add(send(line, firstFrame + sent, frames - sent, crossing -> {
                traffic.add(crossing.transmission(), crossing.intact());
                if (++sent % batch == 0) {
                    traffic.endBatch();
                }
            }));
        }
        traffic.endBatch();
        tally.add(traffic);
        return tally;
    }

    /** Runs until all the frames that are under way have been delivered, and returns false if that takes too long. */
    private boolean turnOver(ArqLine line) throws IOException {
        warmUpTo(line, sent + arq.span());
        long underWay = line.window().admitted();
        while (line.window().delivered() < underWay) {
            if (sent >= (long) framesEach * (anyAccepted ? PATIENCE / 2 : 1)) {
                return false;
            }
            warmUpTo(line, sent + Math.max(arq.inFlight(), sent / 8));
        }
        return true;
    }

    private void warmUpTo(ArqLine line, long end) throws IOException {
        while (sent < end) {
            progress = 0.5 * (double) sent / (double) (sent + framesEach / 4);
            send(line, framesEach, end - sent, crossing -> {
                sent++;
                anyAccepted |= crossing.accepted();
            });
        }
    }

    private Tally send(ArqLine line, long number, long most, Consumer<ArqLine.Crossing> observer) throws IOException {
        Cancellation.check();
        boolean recorded = line.position() < noiseBits;
        // However long the line idles, these start before the noise ends.
        double room = recorded
                ? 1
                        + (double) (noiseBits - line.position() - 1)
                                / (point.exposedBits()
                                        + Math.max(
                                                arq.timing().roundTrip(),
                                                arq.timing().timeout()))
                : (double) most;
        Tally tally = line.send(
                number,
                (int) Math.min(room, (double) Math.min(most, Units.stretch(point))),
                UnaryOperator.identity(),
                observer);
        if (recorded) {
            everything.add(tally);
        }
        return tally;
    }

    /** The warm-up's transmissions crossed the same line, so their error rates hold. What the protocol made of them does not. */
    @Override
    public Tally fragment() {
        return everything;
    }

    @Override
    public double progress() {
        return progress;
    }

    /** Rounds up to whole cycles of a line with no losses. */
    private long inFlights(long frames) {
        return Bits.ceilDiv(Math.max(1, frames), arq.inFlight()) * arq.inFlight();
    }
}
