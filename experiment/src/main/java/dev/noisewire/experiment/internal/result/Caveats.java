package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Combinations;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.Notes;
import dev.noisewire.experiment.internal.method.StopReason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The notes on a point that do not depend on its method. */
public final class Caveats {
    public static final String DISAGREE = "theory and measurement clearly disagree";

    private Caveats() {}

    public static void add(PointResult result, Experiment experiment, Notes notes) {
        addOnGaps(result.prediction(), notes);
        addOnTextbook(result, experiment, notes);
        result.point().noise().file().ifPresent(file -> RecordingNotes.add(result, file, experiment.question(), notes));
        result.measurement().ifPresent(measurement -> add(measurement, experiment, notes));
        for (Column column : experiment.question().shown()) {
            if (result.measurement().isEmpty()
                    && column.name().startsWith("latency")
                    && result.point().arq().isPresent()) {
                notes.addBrief(
                        "latency",
                        at -> "note: there is no exact theory for latency under arq; 'noisewire run' measures it");
            }
            Optional<Exact> theory = column.measure().map(result.prediction()::of);
            // A gap in theory matters only where no measurement stands in for it.
            boolean needsTheory =
                    result.measurement().isEmpty() || column.name().endsWith(Column.THEORY);
            theory.flatMap(Exact::gap)
                    .filter(why -> needsTheory)
                    .ifPresent(why -> notes.addBrief(
                            why + column.name(),
                            at -> "note: theory has no "
                                    + column.measure().orElseThrow().heading() + " " + at + ": " + why));
            notes.press(
                    "unseen",
                    theory.flatMap(Exact::gap).isPresent()
                            && Combinations.againstImportance(result.point()).isEmpty()
                            && column.measure()
                                    .flatMap(result::estimate)
                                    .filter(rate -> rate.value() == 0)
                                    .isPresent());
        }
        Stream.of(Measure.values())
                .filter(measure -> result.evidence(measure).basis() == Evidence.Basis.CONFLICT)
                .findFirst()
                .ifPresent(measure -> notes.add(
                        "conflict",
                        at -> "warning: " + at + ", " + DISAGREE + ", as on the "
                                + measure.column() + " of " + result.point().codeName()
                                + "; no verdict rests on either alone"));
    }

    /** Someone who checks an exercise must know where the book's answer is not the truth. */
    private static void addOnTextbook(PointResult result, Experiment experiment, Notes notes) {
        Exact exact = result.prediction().of(Measure.EFFICIENCY);
        Optional<Double> measured = result.estimate(Measure.EFFICIENCY).map(Estimate::value);
        Optional<String> truth = exact.value()
                .map(share -> ", and exact theory " + Unit.SHARE.say(share, 3))
                .or(() -> measured.map(share -> ", and the measurement " + Unit.SHARE.say(share, 3)));
        result.prediction()
                .textbook()
                .filter(book -> book.value() > 0 && !book.agreesWith(exact))
                .ifPresent(book -> {
                    String kind = "textbook " + book.formula() + book.assumption();
                    boolean inStory = experiment.points().size() == 1
                            && experiment.question().target().isEmpty()
                            && experiment.question().show().isEmpty();
                    notes.press(kind, inStory || experiment.question().asksFor(Measure.EFFICIENCY));
                    notes.add(
                            kind,
                            Math.abs(book.value()
                                    - exact.value().or(() -> measured).orElse(0.0)),
                            at -> "note: " + at + ", the textbooks' efficiency " + book.formula()
                                    + " is only an approximation, as it assumes that " + book.assumption() + "; "
                                    + (!at.endsWith("points")
                                            ? ""
                                            : truth.isPresent() ? "at worst " : "at one of them ")
                                    + "it gives "
                                    + Unit.SHARE.say(book.value(), 3) + truth.orElse(""));
                });
    }

    /** Notes why theory has left columns empty. */
    public static void addOnGaps(Prediction theory, Notes notes) {
        if (theory.rates().intact().value().isPresent()) {
            theory.protocol()
                    .used()
                    .gap()
                    .ifPresent(why -> notes.add(
                            why,
                            at -> "note: efficiency_theory and throughput_theory are left empty " + at + ": " + why));
        }
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        Set<Rate> rates = Rate.of(theory.point().link());
        for (Rate rate : rates) {
            theory.rates()
                    .get(rate)
                    .gap()
                    .ifPresent(why -> byReason.computeIfAbsent(why, unused -> new ArrayList<>())
                            .add(Names.column(rate) + Row.THEORY));
        }
        byReason.forEach((why, columns) -> {
            String which = columns.size() == rates.size()
                    ? "theory is"
                    : columns.size() > 3
                            ? "some theory columns are"
                            : Words.and(columns) + (columns.size() == 1 ? " is" : " are");
            notes.add(why, columns.size(), at -> "note: " + which + " left empty " + at + ": " + why);
        });
    }

    private static void add(Measurement measurement, Experiment experiment, Notes notes) {
        Point point = measurement.point();
        Tally tally = measurement.tally();
        if (tally.get(Count.FRAMES) == 0) {
            notes.add(
                    "no unit",
                    at -> "warning: " + at
                            + ", stop.time came before one unit of work was done, so nothing was measured; allow more time");
            return;
        }
        measurement.method().addNotes(measurement, experiment, notes);
        if (tally.get(Count.DELIVERED_BITS)
                < (tally.get(Count.FRAMES_INTACT) + tally.get(Count.FRAMES_CORRUPT)) * point.payloadBits()) {
            notes.press("old journal", experiment.question().asksFor(Measure.DELIVERED_BER));
            notes.add(
                    "old journal",
                    at -> "note: " + at
                            + ", delivered_ber leaves out the work from an earlier release's journal, which did not count it; --fresh measures it all");
        }
        if (tally.get(Count.FRAMES_LOST) > 0) {
            String cause = point.line().loss() > 0 ? "the link" : "noise on headers";
            notes.press("lost", point.line().loss() == 0);
            notes.add(
                    "lost",
                    at -> "note: " + cause
                            + " lost some frames whole; they count in frames_lost, not in the bit or codeword rates");
        }
        if (measurement.stoppedBy() == StopReason.BITS || measurement.stoppedBy() == StopReason.TIME) {
            addOnCap(measurement, experiment.stop(), notes);
        }
    }

    private static void addOnCap(Measurement measurement, Stop stop, Notes notes) {
        StopReason reason = measurement.stoppedBy();
        String cap = reason == StopReason.BITS
                ? Numbers.exact((double) stop.bits()) + " payload bits"
                : Numbers.exact(stop.seconds()) + " s";
        long errors = measurement.tally().events(Rate.FRAME_ERROR_RATE);
        stop.precision()
                .map(precision -> precision.toString().replace(" is ", " was "))
                .or(() -> Optional.of(stop.errors() + " damaged frames (the fewest seen: " + errors + ")")
                        .filter(any -> stop.errors() != Stop.NEVER))
                .ifPresent(goal -> notes.add(
                        cap,
                        (double) -errors,
                        at -> "note: " + at + ", the cap of " + cap + " came before " + goal + "; raise stop."
                                + Names.of(reason) + " for narrower intervals"));
    }
}
