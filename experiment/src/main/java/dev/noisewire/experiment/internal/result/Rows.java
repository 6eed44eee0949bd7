package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.experiment.internal.run.Measurement;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the result columns. Users' scripts depend on their names, and may depend on their order, so new ones go last. */
public final class Rows {
    public static final String MEETS_TARGET = "meets_target";

    public static final String CHOSEN = "chosen";
    public static final String TRANSMISSIONS = "transmissions_per_frame";
    public static final String LATENCY_MEAN = "latency_mean";
    public static final String LATENCY_P99 = "latency_p99";

    private static final Set<Count> FIRST_COUNTS = EnumSet.range(Count.PAYLOAD_BITS, Count.FRAMES_LOST);
    private static final Set<Measure> FIRST_MEASURES = EnumSet.range(Measure.CHANNEL_BER, Measure.FRAME_ERROR_RATE);
    private static final List<String> LATER_COLUMNS = Stream.of(
                    EnumSet.range(Key.SYMBOL_BITS, Key.PLOT).stream().map(Key::column),
                    Stream.of(Count.values())
                            .filter(count -> !FIRST_COUNTS.contains(count))
                            .map(Names::column),
                    Stream.of(Measure.values())
                            .filter(measure -> !FIRST_MEASURES.contains(measure))
                            .flatMap(measure ->
                                    Stream.of("", Row.LOW, Row.HIGH, Row.THEORY).map(measure.column()::concat)),
                    Stream.of(
                            MEETS_TARGET,
                            Key.STOP_PRECISION.column(),
                            TRANSMISSIONS,
                            LATENCY_MEAN,
                            LATENCY_P99,
                            CHOSEN))
            .flatMap(columns -> columns)
            .filter(column -> !column.equals(Measure.GOODPUT.column()))
            .toList();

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
            addTraffic(row, result.point(), measurement.tally().traffic());
            row.put("stopped_by", Names.of(measurement.stoppedBy()));
            row.put("seconds", Math.ceil(measurement.seconds() * 1e6) / 1e6);
        });
        row.put(
                MEETS_TARGET,
                experiment
                        .question()
                        .target()
                        .flatMap(target -> result.evidence(target.measure()).isAtMost(target.limit()))
                        .orElse(null));
        row.put(CHOSEN, null);
        return inOrder(row);
    }

    /** With no protocol, each frame goes once, and takes its own time and the line's delay. */
    private static void addTraffic(Map<String, @Nullable Object> row, Point point, Optional<Traffic> traffic) {
        Optional<Double> rate = Optional.ofNullable(point.line().rate());
        Optional<Double> sends = Optional.of(1.0).filter(any -> point.arq().isEmpty());
        Optional<Double> once = sends.flatMap(any -> rate)
                .map(bits -> (double) point.lineBits() + point.line().delay() * bits);
        Optional<Double> mean = traffic.map(Traffic::meanLatency).orElse(once);
        Optional<Double> p99 = traffic.map(kept -> kept.latencyQuantile(0.99)).orElse(once);
        row.put(
                TRANSMISSIONS,
                traffic.map(Traffic::transmissionsPerFrame).orElse(sends).orElse(null));
        row.put(LATENCY_MEAN, mean.map(bits -> bits / rate.orElseThrow()).orElse(null));
        row.put(LATENCY_P99, p99.map(bits -> bits / rate.orElseThrow()).orElse(null));
    }

    private static Row inOrder(Map<String, @Nullable Object> row) {
        LATER_COLUMNS.stream().filter(row::containsKey).forEach(column -> row.put(column, row.remove(column)));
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
        row.put(
                Key.STOP_PRECISION.column(),
                stop.precision().map(Stop.Precision::share).orElse(null));
        row.put(
                Key.TARGET.column(),
                experiment.question().target().map(Object::toString).orElse(null));
        row.put(Key.PLOT.column(), experiment.question().plot().column());
        return row;
    }
}
