package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.method.Notes;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers an experiment's points into rows, notes and a conclusion. Not thread-safe. */
public final class ResultsBuilder {
    private final Experiment experiment;
    private final Notes notes = new Notes();
    private final Optional<Conclusion> conclusion;
    private final List<Row> rows = new ArrayList<>();
    private final Measure subject;
    private Optional<String> onFrames = Optional.empty();
    private final List<Comparison.Entry> entries = new ArrayList<>();
    private final IdentityHashMap<Point, Integer> rowOf = new IdentityHashMap<>();

    public ResultsBuilder(Experiment experiment) {
        this.experiment = experiment;

        // Latency has no intervals, so the settings are ranked by throughput.
        subject = experiment.question().shown().stream()
                .flatMap(column -> column.measure().stream())
                .findFirst()
                .or(experiment.question().plot()::measure)
                .orElse(Measure.THROUGHPUT);
        conclusion = experiment.question().target().map(target -> new Conclusion(experiment, target));
    }

    /** Returns the point's row, with {@code chosen} still empty. */
    public Row add(PointResult result) {
        Row row = Rows.of(experiment, result);
        Caveats.add(result, experiment, notes);
        conclusion.ifPresentOrElse(
                open -> open.add(result),
                () -> entries.add(new Comparison.Entry(
                        rows.size(), new Row(result.point().givenSettings()), result.evidence(subject))));
        if (experiment.points().size() == 1) {
            onFrames = onFrames(result);
        }
        rowOf.put(result.point(), rows.size());
        rows.add(row);
        return row;
    }

    /** A lone point has nothing to be compared with, so its finding goes on to what gets through. */
    private Optional<String> onFrames(PointResult result) {
        Evidence spoilt = result.evidence(Measure.FRAME_ERROR_RATE);
        Evidence merit = result.evidence(experiment.merit());
        return merit.value()
                .filter(any -> subject.rate() != Rate.FRAME_ERROR_RATE)
                .map(any -> "The frame error rate is " + spoilt.inWords(Unit.RATE) + ", and the "
                        + experiment.merit().heading() + " is "
                        + merit.inWords(experiment.merit().unit()) + merit.source() + ".");
    }

    /** Gives the range of a latency that was asked for, which is all that can be said without intervals. */
    private Optional<String> onLatency() {
        Column column = experiment.question().shown().get(0);
        DoubleSummaryStatistics seen = rows.stream()
                .mapToDouble(row -> row.number(column.name()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (!column.name().startsWith("latency") || seen.getCount() < 2) {
            return Optional.empty();
        }
        return Optional.of("The " + column.heading() + " that was measured runs from "
                + column.unit().between(seen.getMin(), seen.getMax()) + ". It has no interval, so it names no winner.");
    }

    public Results build() {
        Optional<Conclusion> ranked = conclusion.filter(any -> !rows.isEmpty());
        ranked.ifPresent(all -> all.rank((point, chosen) -> Optional.ofNullable(rowOf.get(point))
                .ifPresent(index -> rows.set(index, rows.get(index).with(Column.CHOSEN.name(), chosen)))));
        if (ranked.isPresent()) {
            return Results.of(
                    experiment,
                    List.copyOf(rows),
                    notes,
                    ranked.get().inFull(),
                    ranked.get().inBrief());
        }
        // Points that an interrupted run did not reach would be missing from a comparison.
        if (entries.size() < experiment.points().size()) {
            return Results.of(experiment, List.copyOf(rows), notes, List.of(), List.of());
        }
        Comparison comparison = new Comparison(subject, entries);
        List<String> finding = Stream.of(onLatency().stream(), comparison.sentences().stream(), onFrames.stream())
                .flatMap(some -> some)
                .toList();
        return Results.of(experiment, List.copyOf(rows), notes, List.of(), finding)
                .withLeaders(comparison.loneLeaders().stream()
                        .filter(any -> experiment.question().plot().equals(Column.of(subject)))
                        .map(Comparison.Entry::index)
                        .toList());
    }
}
