package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.Combinations;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.core.internal.stats.Clusters;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Intervals;
import dev.noisewire.core.internal.stats.Moments;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import java.util.List;
import java.util.Optional;

/** Sends frames back to back through the true channel, and counts what happens to them. */
record Counted(Point point) implements Method {
    /** With fewer bursts, an estimate is mostly luck. */
    private static final int FEW_BURSTS = 20;

    private static final int ENOUGH_BURSTS = 100;
    private static final double NOTICEABLY_PAST = 1.05;

    /** The points of a sweep over seeds share these. */
    private static final RecentCache<List<Object>, Clusters> CLUSTERS = new RecentCache<>();

    @Override
    public Unit start(Testbench bench, long noiseBits) {
        long payloadSeed = point.seedFor("payload");
        long noiseSeed = point.seedFor("noise");
        long lossSeed = point.seedFor("loss");
        return (firstFrame, frames) -> {
            Vanishing vanishing = Vanishing.of(point, lossSeed, firstFrame);
            return bench.carry(
                    point,
                    bench.stretch(point, payloadSeed, firstFrame, frames, Optional.empty()),
                    point.channel().start(noiseSeed, firstFrame * point.exposedBits()),
                    frame -> !vanishing.frame());
        };
    }

    @Override
    public Optional<Estimate> estimate(Measure measure, Tally tally) {
        return Optional.of(tally.moments(measure.rate()))
                .filter(moments -> moments.trials() > 0)
                .map(moments -> estimate(tally, measure.rate(), moments))
                .map(rate -> measure.isError() ? rate : rate.complement());
    }

    /** Takes the moments of all of a rate's events, or of some. */
    Estimate estimate(Tally tally, Rate rate, Moments moments) {
        return Estimate.of(moments, clusters().map(sizes -> new Intervals(sizes).of(tally, rate, moments)));
    }

    /** Returns nothing where it is not known how the noise's flips cluster. */
    Optional<Clusters> clusters() {
        long unitBits = unitBits();
        return point.noise()
                .model()
                .memory()
                .map(memory -> CLUSTERS.get(
                        List.of(point.link(), memory, unitBits),
                        () -> new Clusters(point.link(), memory, (double) unitBits)));
    }

    /** No burst lasts longer than a unit of work, whose size is up to the point's own method. */
    private long unitBits() {
        return (long) Method.of(point).units().framesEach() * point.exposedBits();
    }

    @Override
    public void addNotes(Measurement measurement, Experiment experiment, Notes notes) {
        ChannelModel model = point.noise().model();
        model.recording()
                .ifPresentOrElse(
                        trace -> addOnTrace(trace, measurement, notes),
                        () -> model.memory()
                                .ifPresentOrElse(
                                        memory -> memory.sojourns().stream()
                                                .findFirst()
                                                .ifPresent(burst ->
                                                        addOnBursts(measurement, experiment.stop(), burst, notes)),
                                        () -> notes.add(
                                                "unknown memory "
                                                        + point.noise().name(),
                                                at -> "note: it is not known how the flips of "
                                                        + point.noise().name()
                                                        + " cluster, so its rates have no intervals, and give no verdicts")));
        Measure plot = experiment.question().plot().measure().orElse(Measure.THROUGHPUT);
        boolean noFailures = measurement.tally().events(Rate.FRAME_ERROR_RATE) == 0;
        if (plot.isError()
                && (noFailures || measurement.tally().events(plot.rate()) == 0)
                && Combinations.againstImportance(point).isEmpty()
                && model.markov().orElseThrow().bitErrorRate() > 0) {
            notes.add(
                    "unseen",
                    noFailures ? 1 : 0,
                    at -> "note: " + at + ", no errors were seen" + (noFailures ? "" : " in " + plot.column())
                            + ", which gives only an upper bound; 'sampling: importance' estimates rates that are too low to count");
        }
    }

    private void addOnTrace(Trace trace, Measurement measurement, Notes notes) {
        double covered = measurement.shareOfTrace().orElseThrow();
        notes.add(
                "trace", at -> "note: a trace is one recording, not a random process, so its rates have no intervals");
        if (covered > NOTICEABLY_PAST && trace.extent() > 0) {
            notes.add(
                    "past trace",
                    covered,
                    at -> "warning: the trace " + (trace.length().isPresent() ? "ends at" : "has no flips after")
                            + " bit " + trace.extent() + ", and " + Numbers.rounded(100 - 100 / covered, 2)
                            + "% of the run came after that, on a line taken to be clean"
                            + (trace.length().isPresent()
                                    ? "; use shorter frames"
                                    : "; if the recording is longer, add the line '# length: N bits'"));
        } else if (covered < 1) {
            notes.add(
                    "part of trace",
                    -covered,
                    at -> "warning: " + at + ", the run ended before the trace did, with as little as "
                            + Numbers.rounded(100 * covered, 2)
                            + "% of it replayed; raise the stop limits for rates and verdicts on the whole recording");
        }
    }

    private void addOnBursts(Measurement measurement, Stop stop, Memory.Sojourn burst, Notes notes) {
        Tally tally = measurement.tally();
        // Each unit of work starts its chain afresh, and so may start inside a burst.
        double bursts =
                (1 + burst.bits() / (double) unitBits()) / burst.every() * (double) tally.get(Count.CHANNEL_BITS);
        String enough = Numbers.rounded(
                (double) point.payloadBits() * (double) tally.get(Count.FRAMES) * ENOUGH_BURSTS / bursts, 2);
        double framesPerBurst = clusters().orElseThrow().framesPerSojourn();
        boolean byErrors = measurement.stoppedBy() == StopReason.ERRORS;
        if (byErrors && framesPerBurst > 2 && framesPerBurst * FEW_BURSTS > (double) stop.errors()) {
            notes.add(
                    "quota",
                    framesPerBurst,
                    at -> "warning: " + at + ", one burst spoils about " + Numbers.rounded(framesPerBurst, 2)
                            + " frames, so "
                            + (framesPerBurst * 2 > (double) stop.errors()
                                    ? "a burst or two fill"
                                    : "a few bursts fill")
                            + " stop.errors and the rates come out too high on average; stop by bits alone, with a stop.bits of "
                            + enough + " or more");
        } else if (bursts < FEW_BURSTS) {
            notes.add(
                    "few bursts",
                    -bursts,
                    at -> "warning: " + at + ", the run was too short to meet the channel's bursts (as few as "
                            + Numbers.rounded(bursts, 2)
                            + " expected), so trust the interval, not the estimate; a stop.bits of " + enough
                            + (byErrors ? ", with no stop.errors," : "") + " would meet " + ENOUGH_BURSTS);
        }
    }
}
