package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills the result columns. */
public final class Rows {
    private Rows() {}

    /** Returns a point's settings alone. */
    public static Row settings(Experiment experiment, Point point) {
        return inOrder(settingColumns(experiment, point));
    }

    /** Returns a point's row. Only a {@link Ranking} of all the points can fill {@code chosen}. */
    public static Row of(Experiment experiment, PointResult result) {
        Map<String, @Nullable Object> row = settingColumns(experiment, result.point());
        Optional<Measurement> measured = result.measurement();
        measured.ifPresent(measurement -> Stream.of(Count.values())
                .forEach(count ->
                        row.put(Names.column(count), measurement.tally().get(count))));
        if (!Rate.of(result.point().link()).contains(Rate.INNER_BER)) {
            Stream.of(Count.INNER_BITS, Count.INNER_BIT_ERRORS)
                    .forEach(count -> row.replace(Names.column(count), null));
        }
        for (Measure measure : Measure.values()) {
            if (measured.isPresent()) {
                Optional<Estimate> estimate = result.estimate(measure);
                Optional<Interval> interval = estimate.flatMap(Estimate::interval);
                row.put(measure.column(), estimate.map(Estimate::value).orElse(null));
                row.put(measure.column() + Row.LOW, interval.map(Interval::low).orElse(null));
                row.put(
                        measure.column() + Row.HIGH,
                        interval.map(Interval::high).orElse(null));
            }
            row.put(
                    measure.column() + Row.THEORY,
                    result.prediction().of(measure).value().orElse(null));
        }
        measured.ifPresent(measurement -> {
            Method.Delivery delivery = measurement.method().delivery(measurement.tally());
            row.put(Column.TRANSMISSIONS.name(), delivery.transmissions().orElse(null));
            row.put(Column.LATENCY_MEAN.name(), delivery.meanLatency().orElse(null));
            row.put(Column.LATENCY_P99.name(), delivery.p99Latency().orElse(null));
            row.put("stopped_by", Names.of(measurement.stoppedBy()));
            row.put("seconds", Math.ceil(measurement.seconds() * 1e6) / 1e6);
        });
        row.put(
                Column.MEETS_TARGET.name(),
                experiment
                        .question()
                        .target()
                        .flatMap(target -> result.evidence(target.measure()).isAtMost(target.limit()))
                        .orElse(null));
        row.put(Column.CHOSEN.name(), null);
        return inOrder(row);
    }

    /** A column that has no place of its own goes last. */
    public static Row inOrder(Map<String, @Nullable Object> row) {
        Map<String, @Nullable Object> ordered = new LinkedHashMap<>();
        Column.all().stream().map(Column::name).filter(row::containsKey).forEach(column -> ordered.put(column, null));
        ordered.putAll(row);
        return new Row(ordered);
    }

    private static Map<String, @Nullable Object> settingColumns(Experiment experiment, Point point) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put(Key.NAME.column(), experiment.name());
        row.putAll(point.settings());
        Stop stop = experiment.stop();
        row.put(Key.STOP_ERRORS.column(), stop.errors() == Stop.NEVER ? null : stop.errors());
        row.put(Key.STOP_BITS.column(), stop.bits() == Stop.NEVER ? null : stop.bits());
        row.put(Key.STOP_TIME.column(), Double.isFinite(stop.seconds()) ? stop.seconds() : null);
        row.put(
                Key.STOP_PRECISION.column(),
                stop.precision().map(Stop.Precision::share).orElse(null));
        row.put(
                Key.TARGET.column(),
                experiment.question().target().map(Object::toString).orElse(null));
        row.put(Key.PLOT.column(), experiment.question().plot().name());
        return row;
    }
}
