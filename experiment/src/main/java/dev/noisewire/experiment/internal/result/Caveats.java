package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Sampling;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.experiment.internal.run.Estimates;
import dev.noisewire.experiment.internal.run.Measurement;
import dev.noisewire.experiment.internal.run.StopReason;
import dev.noisewire.experiment.internal.run.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a reader must know to trust a run's numbers. Each kind is said once, for the point where it is
 * worst, however many points share it. Not thread-safe.
 */
public final class Caveats {
    /** With fewer bursts, an estimate is mostly luck. */
    private static final int FEW_BURSTS = 20;

    private static final int ENOUGH_BURSTS = 100;

    private static final class Kind {
        int points;
        double severity = Double.NEGATIVE_INFINITY;
        IntFunction<String> text = count -> "";
    }

    private final Stop stop;
    private final Measure plot;
    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    public Caveats(Experiment experiment) {
        stop = experiment.stop();
        plot = experiment.question().plot();
    }

    public void add(PointResult result) {
        addOnGaps(result.prediction());
        result.measurement().ifPresent(this::add);
        Stream.of(Measure.values())
                .filter(measure -> result.evidence(measure).basis() == Evidence.Basis.CONFLICT)
                .findFirst()
                .ifPresent(measure -> add(
                        "conflict",
                        0,
                        at -> "warning: " + at + ", theory and measurement clearly disagree, as on the "
                                + measure.column() + " of "
                                + result.point().link().code() + "; no verdict rests on either alone"));
    }

    /** Notes why theory has left columns empty. */
    private void addOnGaps(Prediction theory) {
        if (theory.rates().intact().value().isPresent()) {
            theory.protocol()
                    .used()
                    .gap()
                    .ifPresent(why -> add(why, 0, at -> "note: throughput_theory is left empty " + at + ": " + why));
        }
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Rate rate : Rate.values()) {
            theory.rates()
                    .get(rate)
                    .gap()
                    .ifPresent(why -> byReason.computeIfAbsent(why, unused -> new ArrayList<>())
                            .add(Names.column(rate) + Row.THEORY));
        }
        byReason.forEach((why, columns) -> {
            String which = columns.size() == 1
                    ? columns.get(0) + " is"
                    : columns.size() == Rate.values().length
                            ? "theory is"
                            : columns.size() <= 3
                                    ? String.join(", ", columns.subList(0, columns.size() - 1)) + " and "
                                            + columns.get(columns.size() - 1) + " are"
                                    : "some theory columns are";
            add(why, columns.size(), at -> "note: " + which + " left empty " + at + ": " + why);
        });
    }

    private void add(Measurement measurement) {
        ChannelModel model = measurement.point().noise().model();
        Tally tally = measurement.tally();
        if (measurement.stoppedBy() == StopReason.TIME
                && (tally.get(Count.FRAMES) == 0
                        || (measurement.point().arq().isPresent()
                                && tally.traffic().isEmpty()))) {
            int frames = Units.of(measurement.point()).framesEach();
            add(
                    "no unit",
                    frames,
                    at -> "warning: " + at + ", stop.time came before one unit of work, of up to " + frames
                            + (frames == 1 ? " frame" : " frames") + ", was done, so "
                            + (tally.get(Count.FRAMES) == 0
                                    ? "nothing was measured"
                                    : "throughput and latency are unknown")
                            + "; allow more time");
            return;
        }
        if (model instanceof Trace trace) {
            addOnTrace(trace, measurement.shareOfTrace().orElseThrow(), measurement.point());
        }
        long accepted = tally.get(Count.FRAMES_INTACT) + tally.get(Count.FRAMES_CORRUPT);
        if (tally.get(Count.DELIVERED_BITS) < accepted * measurement.point().payloadBits()) {
            add(
                    "old journal",
                    0,
                    at -> "note: " + at
                            + ", delivered_ber leaves out the work from an earlier release's journal, which did not count it; --fresh measures it all");
        }
        if (tally.get(Count.FRAMES_LOST) > 0) {
            add(
                    "lost",
                    0,
                    at ->
                            "note: noise on headers lost some frames whole; they count in frames_lost, not in the bit or codeword rates");
        }
        tally.traffic().ifPresent(traffic -> addOnTraffic(traffic, accepted));
        if (measurement.point().isWeighted()) {
            add(
                    "weighted",
                    0,
                    at -> "note: " + at + ", the rates are weighted estimates from importance sampling; the counts are"
                            + " what happened under tilted noise, and no ratio of them is a rate of the channel");
        } else {
            model.memory()
                    .flatMap(memory -> memory.spells().stream().findFirst())
                    .ifPresent(spell -> addOnBursts(measurement, spell));
            suggestImportance(measurement);
        }
        if (measurement.stoppedBy() == StopReason.BITS || measurement.stoppedBy() == StopReason.TIME) {
            addOnCap(measurement);
        }
    }

    private void addOnTrace(Trace trace, double covered, Point point) {
        add("trace", 0, at -> "note: a trace is one recording, not a random process, so its rates have no intervals");
        if (covered > PointResult.FAR_PAST_TRACE) {
            add(
                    "past trace",
                    0,
                    at -> "warning: the trace has no flips after bit " + trace.extent()
                            + ", and most of the run came after that; leave stop.bits out to measure"
                            + " the trace alone or, if the recording is that long, add the line '"
                            + TraceFile.lengthLine(0).replace("0", "N") + "'");
        } else if (covered < 1) {
            add(
                    "part of trace",
                    -covered,
                    at -> "warning: " + at + ", the run ended before the trace did, with as little as "
                            + Numbers.rounded(100 * covered, 2)
                            + "% of it replayed; raise the stop limits for rates and verdicts on the whole recording");
        } else if (trace.extent() > 0
                && trace.extent() < point.exposedBits()
                && trace.length().isPresent()) {
            add(
                    "short trace",
                    0,
                    at ->
                            "warning: the trace is shorter than a frame, and the rest of that frame is taken to be clean");
        }
    }

    private void addOnTraffic(Traffic traffic, long accepted) {
        if (accepted == 0) {
            add(
                    "dead",
                    0,
                    at -> "warning: " + at
                            + ", nothing gets through: the receiver rejected every frame; try a stronger code or shorter frames");
        } else if (!traffic.isSettled()) {
            add(
                    "unsettled",
                    0,
                    at -> "note: latency is left empty " + at
                            + ": frames wait for so many round trips that it had not settled");
        }
    }

    private void suggestImportance(Measurement measurement) {
        Point point = measurement.point();
        Tally tally = measurement.tally();
        boolean noFailures = tally.events(Rate.FRAME_ERROR_RATE) == 0;
        if (plot.isError()
                && (noFailures || tally.events(plot.rate()) == 0)
                && Sampling.obstacle(point).isEmpty()
                && point.noise().model().markov().orElseThrow().bitErrorRate() > 0) {
            add(
                    "unseen",
                    noFailures ? 1 : 0,
                    at -> "note: " + at + ", no errors were seen" + (noFailures ? "" : " in " + plot.column())
                            + ", which gives only an upper bound; 'sampling: importance' estimates rates that are too low to count");
        }
    }

    private void addOnCap(Measurement measurement) {
        StopReason reason = measurement.stoppedBy();
        String cap = reason == StopReason.BITS
                ? Numbers.exact((double) stop.bits()) + " payload bits"
                : Numbers.exact(stop.seconds()) + " s";
        String mend = "; raise stop." + Names.of(reason) + " for narrower intervals";
        if (stop.precision().isPresent()) {
            String share = Numbers.rounded(100 * stop.precision().get().share(), 6);
            add(
                    cap,
                    0,
                    at -> "note: " + at + ", the cap of " + cap + " came before " + plot.column() + " was within "
                            + share + "%" + mend);
        } else if (stop.errors() != Stop.NEVER) {
            long errors = measurement.tally().events(Rate.FRAME_ERROR_RATE);
            add(
                    cap,
                    (double) -errors,
                    at -> "note: " + at + ", the cap of " + cap + " came before " + stop.errors()
                            + " damaged frames (the fewest seen: " + errors + ")" + mend);
        }
    }

    private void addOnBursts(Measurement measurement, Memory.Spell spell) {
        Tally tally = measurement.tally();
        // Each unit of work starts its chain afresh, and so may start inside a burst.
        double perBit =
                (1 + spell.bits() / (double) Units.of(measurement.point()).exposedBitsEach()) / spell.every();
        double bursts = perBit * (double) tally.get(Count.CHANNEL_BITS);
        double payloadBits = (double) measurement.point().payloadBits() * (double) tally.get(Count.FRAMES);
        String enough = Numbers.rounded(payloadBits * ENOUGH_BURSTS / bursts, 2);
        double framesPerBurst =
                Estimates.clusters(measurement.point()).orElseThrow().framesPerSpell();
        if (measurement.stoppedBy() == StopReason.ERRORS
                && framesPerBurst > 2
                && framesPerBurst * FEW_BURSTS > (double) stop.errors()) {
            add(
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
            add(
                    "few bursts",
                    -bursts,
                    at -> "warning: " + at + ", the run was too short to meet the channel's bursts (as few as "
                            + Numbers.rounded(bursts, 2)
                            + " expected), so trust the interval, not the estimate; a stop.bits of " + enough
                            + (measurement.stoppedBy() == StopReason.ERRORS ? ", with no stop.errors," : "")
                            + " would meet " + ENOUGH_BURSTS);
        }
    }

    /** Takes a text that is given the words "at 3 points". */
    private void add(String name, double severity, UnaryOperator<String> text) {
        Kind kind = kinds.computeIfAbsent(name, unused -> new Kind());
        kind.points++;
        if (severity > kind.severity) {
            kind.severity = severity;
            kind.text = points -> text.apply("at " + points + (points == 1 ? " point" : " points"));
        }
    }

    /** Returns a line for each kind, which starts with "note: " or "warning: ". */
    public List<String> lines() {
        return kinds.values().stream()
                .map(kind -> kind.text.apply(kind.points))
                .sorted()
                .toList();
    }
}
