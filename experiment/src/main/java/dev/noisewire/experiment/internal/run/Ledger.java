package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.Method;
import dev.noisewire.experiment.internal.method.StopReason;
import dev.noisewire.experiment.internal.method.Units;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One point under way. It hands out batches, and adds up their tallies strictly in order, stopping
 * after the very unit that reaches the error limit. So neither the size of the batches nor the order
 * in which they come back can change a count.
 */
final class Ledger {
    /** A protocol gives up after so many transmissions in which the receiver has accepted none. */
    private static final int HOPELESS = 10_000;

    /** A unit may run on for so long past the time limit, since one that is cut short is lost. */
    private static final double GRACE_SECONDS = 1;

    private record Done(Batch batch, Batch.Result result) {}

    private final int index;
    private final Point point;
    private final Method method;
    private final Stop stop;
    private final Units units;
    private final long frameLimit;
    private final Driver.Counter counter;
    private final Tally total = new Tally();
    private final Map<Long, Done> early = new HashMap<>();
    private final Journal journal;
    private final double earlierSeconds;
    private long startNanos = System.nanoTime();
    private long journaled;
    private long handedOut;
    private double secondsPerFrame;
    private int slots = 1;
    private double precision = Double.POSITIVE_INFINITY;
    private @Nullable Batch again;
    private @Nullable Measurement measurement;

    Ledger(int index, Point point, Stop stop, Driver.Counter counter, Journal journal) {
        this.index = index;
        this.point = point;
        this.stop = stop;
        this.counter = counter;
        this.journal = journal;
        method = Method.of(point);
        units = method.units();
        frameLimit = frameLimit(point, stop);
        Checkpoint start =
                resumable(point, stop, journal).orElse(new Checkpoint(new Tally(), 0, 0, Optional.empty(), false));
        earlierSeconds = start.seconds();
        handedOut = start.frames();
        journaled = start.frames();
        counter.add(point, start.tally(), false);
        count(start.tally(), start.seconds());
    }

    private static long frameLimit(Point point, Stop stop) {
        Units units = Method.of(point).units();
        return Math.min(units.framesFor(stop.bits()), units.framesWithin(stop.noiseBits(point)));
    }

    /** Returns the furthest checkpoint that an unbroken run with these limits would pass through. */
    static Optional<Checkpoint> resumable(Point point, Stop stop, Journal journal) {
        List<Checkpoint> checkpoints = journal.checkpoints(point);
        if (checkpoints.isEmpty()) {
            return Optional.empty();
        }
        Units units = Method.of(point).units();
        long frameLimit = frameLimit(point, stop);
        return checkpoints.stream()
                .filter(checkpoint -> checkpoint.isReachedUnder(stop))
                .filter(checkpoint -> checkpoint.frames() == frameLimit
                        || (checkpoint.frames() < frameLimit && checkpoint.frames() % units.framesEach() == 0))
                .max(Comparator.comparingLong(Checkpoint::frames)
                        .thenComparing(Checkpoint::errorLimit, Comparator.reverseOrder()));
    }

    /** Returns the next batch, or null if those under way are likely to be enough. */
    @Nullable
    Batch next(Workers workers) {
        if (measurement != null || again != null) {
            Batch batch = measurement == null ? again : null;
            again = null;
            return batch;
        }
        slots = workers.slots();
        long underWay = handedOut - frames();
        double wanted = likelyFramesLeft() - (double) underWay;
        // Until a batch has come back, nothing is known of the errors or the speed.
        long probe = (long) workers.slots() * units.framesEach();
        if (handedOut == frameLimit || (underWay > 0 && wanted <= 0) || (secondsPerFrame == 0 && underWay >= probe)) {
            return null;
        }
        double seconds = Math.min(workers.secondsPerBatch(), stop.seconds() - seconds());
        double size = secondsPerFrame == 0 ? 0 : Math.min(seconds / secondsPerFrame, wanted / workers.slots());
        // A last, short unit goes alone, so that a raised limit can continue from before it.
        long wholeUnits = frameLimit - frameLimit % units.framesEach();
        long end = Math.min(
                handedOut < wholeUnits ? wholeUnits : frameLimit,
                stop.precision().isPresent() || method.isStuck(total) ? units.nextCheck(handedOut) : frameLimit);
        long frames = Math.min(end - handedOut, Math.max(1, (long) (size / units.framesEach())) * units.framesEach());
        Batch batch = batch(handedOut, frames);
        handedOut += frames;
        return batch;
    }

    private Batch batch(long firstFrame, long frames) {
        double secondsLeft = stop.seconds() - (secondsPerFrame == 0 ? earlierSeconds : seconds());
        return new Batch(
                index,
                firstFrame,
                frames,
                stop.errors() - errors(),
                Math.max(0, secondsLeft) + GRACE_SECONDS,
                stop.noiseBits(point),
                secondsPerFrame == 0 ? 0 : Math.min(likelyFramesLeft() / slots, secondsLeft / secondsPerFrame));
    }

    private double likelyFramesLeft() {
        double byErrors = (double) (stop.errors() - errors())
                * (double) Math.max(frames(), units.framesEach())
                / (errors() + 1.0);
        return Math.min(byErrors, (double) (frameLimit - frames()));
    }

    void accept(Batch batch, Batch.Result result) {
        if (secondsPerFrame == 0) {
            // Waiting for a worker, as for a cluster to start, must not use up a time limit.
            startNanos = System.nanoTime() - (long) (result.seconds() * 1e9);
        }
        secondsPerFrame = result.seconds() / (double) Math.max(1, result.tally().get(Count.FRAMES));
        early.put(batch.firstFrame(), new Done(batch, result));
        for (Done done; measurement == null && (done = early.remove(frames())) != null; ) {
            add(done.batch, done.result);
        }
    }

    private void add(Batch batch, Batch.Result result) {
        Tally tally = result.tally();
        if (result.cutShortBy() == StopReason.TIME) {
            // Part of a unit cannot be continued, so it counts only where there is nothing else, and is not journaled.
            checkpoint();
            if (frames() == 0) {
                counter.add(point, tally, true);
                total.add(tally);
                journaled = frames();
            }
            end(StopReason.TIME, seconds());
            return;
        }
        long errorsLeft = stop.errors() - errors();
        if (tally.events(Rate.FRAME_ERROR_RATE) >= errorsLeft
                && batch.errorLimit() != errorsLeft
                && tally.get(Count.FRAMES) > units.framesEach()) {
            // The limit falls somewhere in this batch, which did not know the errors before it.
            again = batch(batch.firstFrame(), batch.frames());
            return;
        }
        if (batch.frames() < units.framesEach()) {
            checkpoint();
        }
        counter.add(point, tally, true);
        count(tally, seconds());
        if (result.cutShortBy() == StopReason.TRACE) {
            end(StopReason.TRACE, seconds());
        }
        if (measurement != null) {
            checkpoint();
        }
    }

    private void count(Tally tally, double seconds) {
        total.add(tally);
        if (frames() == units.framesWithin(stop.noiseBits(point))) {
            end(StopReason.TRACE, seconds);
        } else if (method.isStuck(total) && frames() >= HOPELESS) {
            end(StopReason.DEAD_LINK, seconds);
        } else if (errors() >= stop.errors()) {
            end(StopReason.ERRORS, seconds);
        } else if (stop.precision().filter(this::isReached).isPresent()) {
            end(StopReason.PRECISION, seconds);
        } else if (frames() == frameLimit) {
            end(StopReason.BITS, seconds);
        } else if (seconds >= stop.seconds()) {
            end(StopReason.TIME, seconds);
        }
    }

    private boolean isReached(Stop.Precision wanted) {
        if (frames() > 0 && (frames() == units.nextCheck(frames() - 1) || frames() == frameLimit)) {
            precision = method.estimate(wanted.measure(), total)
                    .map(Estimate::precision)
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return precision <= wanted.share();
    }

    /** Gives the journal what has been counted since it last heard. */
    void checkpoint() {
        if (frames() > journaled) {
            journaled = frames();
            double seconds = measurement == null ? seconds() : measurement.seconds();
            journal.add(
                    point,
                    new Checkpoint(
                            total.copy(),
                            seconds,
                            Math.min(stop.errors(), errors() + 1),
                            stop.precision(),
                            measurement != null));
        }
    }

    /** Ends the point where it stands, unless it has ended or has not yet counted anything. */
    void interrupt() {
        if (measurement == null && frames() > 0) {
            checkpoint();
            end(StopReason.INTERRUPT, seconds());
        }
    }

    private void end(StopReason reason, double seconds) {
        measurement = new Measurement(method, total, reason, seconds);
    }

    Optional<Measurement> measurement() {
        return Optional.ofNullable(measurement);
    }

    /** Returns how near the point is to its nearest limit, from 0 to 1. */
    double fraction(Workers workers) {
        double byCounts = Math.max(
                (double) errors() / (double) stop.errors(),
                ((double) frames() + workers.framesUnderWay(index)) / (double) frameLimit);
        double byPrecision = stop.precision()
                .map(wanted -> Math.pow(wanted.share() / precision, 2))
                .orElse(0.0);
        return Math.min(1, Math.max(Math.max(byCounts, byPrecision), seconds() / stop.seconds()));
    }

    double seconds() {
        return earlierSeconds + (System.nanoTime() - startNanos) / 1e9;
    }

    long payloadBits() {
        return total.get(Count.PAYLOAD_BITS);
    }

    private long frames() {
        return total.get(Count.FRAMES);
    }

    private long errors() {
        return total.events(Rate.FRAME_ERROR_RATE);
    }
}
