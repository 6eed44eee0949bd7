package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Sampling;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.core.internal.theory.Answer;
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

    /** Notes why theory has left columns empty. */
    public void add(Answer theory) {
        if (theory.protocol().isEmpty() && theory.intact().isPresent()) {
            add(
                    "protocol",
                    0,
                    at -> "note: throughput_theory is left empty " + at
                            + ": go-back-n has it only for a known chance of independent losses,"
                            + " and selective-repeat only with a window that never fills");
        }
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        theory.gaps()
                .forEach((rate, why) -> byReason.computeIfAbsent(why, unused -> new ArrayList<>())
                        .add(Names.column(rate) + Row.THEORY));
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

    public void add(Measurement measurement) {
        ChannelModel model = measurement.point().noise().model();
        Tally tally = measurement.tally();
        if (model instanceof Trace trace) {
            add(
                    "trace",
                    0,
                    at -> "note: a trace is one recording, not a random process, so its rates have no intervals");
            if (tally.get(Count.CHANNEL_BITS) > 2 * trace.length()) {
                add(
                        "short trace",
                        0,
                        at -> "warning: the trace has no flips after bit " + trace.length()
                                + ", and most of the run came after that; lower stop.bits to measure the trace alone");
            }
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
