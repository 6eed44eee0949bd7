package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Intervals;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.run.Measurement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lays out the result columns. Users' scripts depend on their names. */
public final class Rows {
    private Rows() {}

    /** Returns a point's settings alone. */
    public static Row settings(Experiment experiment, Point point) {
        return new Row(settingColumns(experiment, point));
    }

    public static Row theory(Experiment experiment, Point point, Map<Rate, Double> theory) {
        Map<String, @Nullable Object> row = settingColumns(experiment, point);
        for (Rate rate : Rate.values()) {
            row.put(Names.column(rate) + Row.THEORY, theory.get(rate));
        }
        return new Row(row);
    }

    public static Row measured(Experiment experiment, Measurement measurement, Map<Rate, Double> theory) {
        Point point = measurement.point();
        Tally tally = measurement.tally();
        Map<String, @Nullable Object> row = settingColumns(experiment, point);
        for (Count count : Count.values()) {
            row.put(Names.column(count), tally.get(count));
        }
        Optional<Intervals> intervals = measurement.clusters().map(Intervals::new);
        for (Rate rate : Rate.values()) {
            boolean measured = tally.trials(rate) > 0;
            Optional<Interval> interval = intervals.filter(any -> measured).map(of -> of.of(tally, rate));
            row.put(Names.column(rate), measured ? (double) tally.events(rate) / (double) tally.trials(rate) : null);
            row.put(Names.column(rate) + Row.LOW, interval.map(Interval::low).orElse(null));
            row.put(Names.column(rate) + Row.HIGH, interval.map(Interval::high).orElse(null));
            row.put(Names.column(rate) + Row.THEORY, theory.get(rate));
        }
        double intactBits = 8.0 * point.link().payload() * (double) tally.get(Count.FRAMES_INTACT);
        row.put("goodput", intactBits / (double) tally.get(Count.WIRE_BITS));
        row.put("stopped_by", Names.of(measurement.stoppedBy()));
        row.put("seconds", Math.ceil(measurement.seconds() * 1e6) / 1e6);
        return new Row(row);
    }

    private static Map<String, @Nullable Object> settingColumns(Experiment experiment, Point point) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put(Key.NAME.column(), experiment.name());
        row.putAll(point.settings());
        Stop stop = experiment.stop();
        row.put(Key.STOP_ERRORS.column(), stop.errors() == Stop.NEVER ? null : stop.errors());
        row.put(Key.STOP_BITS.column(), stop.bits() == Stop.NEVER ? null : stop.bits());
        row.put(Key.STOP_TIME.column(), Double.isFinite(stop.seconds()) ? stop.seconds() : null);
        return row;
    }
}
