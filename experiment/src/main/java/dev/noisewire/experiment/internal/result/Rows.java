package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.core.internal.theory.Answer;
import dev.noisewire.experiment.internal.run.Estimates;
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
                    Stream.of(MEETS_TARGET, Key.STOP_PRECISION.column(), TRANSMISSIONS, LATENCY_MEAN, LATENCY_P99))
            .flatMap(columns -> columns)
            .filter(column -> !column.equals(Measure.GOODPUT.column()))
            .toList();

    private Rows() {}

    /** Returns a point's settings alone. */
    public static Row settings(Experiment experiment, Point point) {
        return inOrder(settingColumns(experiment, point));
    }

    public static Row theory(Experiment experiment, Point point, Answer theory) {
        Map<String, @Nullable Object> row = settingColumns(experiment, point);
        for (Measure measure : Measure.values()) {
            row.put(measure.column() + Row.THEORY, exact(point, theory, measure).orElse(null));
        }
        return judged(experiment, row, theory);
    }

    public static Row measured(Experiment experiment, Measurement measurement, Answer theory) {
        Point point = measurement.point();
        Tally tally = measurement.tally();
        Map<String, @Nullable Object> row = settingColumns(experiment, point);
        for (Count count : Count.values()) {
            row.put(Names.column(count), tally.get(count));
        }
        Estimates estimates = measurement.estimates();
        for (Measure measure : Measure.values()) {
            Optional<Double> scale = scale(point, measure);
            Optional<Estimate> share = estimates.of(measure);
            Optional<Interval> interval =
                    scale.flatMap(factor -> share.flatMap(Estimate::interval).map(bounds -> bounds.times(factor)));
            row.put(
                    measure.column(),
                    scale.flatMap(factor -> share.map(estimate -> estimate.value() * factor))
                            .orElse(null));
            row.put(measure.column() + Row.LOW, interval.map(Interval::low).orElse(null));
            row.put(measure.column() + Row.HIGH, interval.map(Interval::high).orElse(null));
            row.put(measure.column() + Row.THEORY, exact(point, theory, measure).orElse(null));
        }
        addTraffic(row, point, tally.traffic());
        row.put("stopped_by", Names.of(measurement.stoppedBy()));
        row.put("seconds", Math.ceil(measurement.seconds() * 1e6) / 1e6);
        return judged(experiment, row, theory);
    }

    /** With no protocol, each frame goes once, and takes its own time and the line's delay. */
    private static void addTraffic(Map<String, @Nullable Object> row, Point point, Optional<Traffic> traffic) {
        Optional<Double> rate = Optional.ofNullable(point.line().rate());
        Optional<Double> once =
                rate.map(bits -> (double) point.lineBits() + point.line().delay() * bits);
        Optional<Double> mean = traffic.map(Traffic::meanLatency).orElse(once);
        Optional<Double> p99 = traffic.map(kept -> kept.latencyQuantile(0.99)).orElse(once);
        row.put(
                TRANSMISSIONS,
                traffic.map(Traffic::transmissionsPerFrame)
                        .orElse(Optional.of(1.0))
                        .orElse(null));
        row.put(LATENCY_MEAN, mean.map(bits -> bits / rate.orElseThrow()).orElse(null));
        row.put(LATENCY_P99, p99.map(bits -> bits / rate.orElseThrow()).orElse(null));
    }

    public static Optional<Double> exact(Point point, Answer theory, Measure measure) {
        boolean allWanted = point.arq().filter(Arq::discards).isEmpty();
        Optional<Double> rate = switch (measure) {
            case GOODPUT ->
                theory.intact()
                        .flatMap(intact -> allWanted
                                ? Optional.of(intact)
                                : theory.protocol().map(use -> intact * use.wanted()));
            case THROUGHPUT ->
                theory.intact().flatMap(intact -> theory.protocol().map(use -> intact * use.wanted() * use.busy()));
            default -> Optional.ofNullable(theory.rates().get(measure.rate()));
        };
        return rate.flatMap(value -> scale(point, measure).map(factor -> value * factor));
    }

    private static Optional<Double> scale(Point point, Measure measure) {
        return switch (measure) {
            case GOODPUT -> Optional.of(point.efficiency());
            case THROUGHPUT -> Optional.ofNullable(point.line().rate()).map(rate -> rate * point.efficiency());
            case CORRUPT_FRAMES_PER_HOUR -> point.framesPerHour();
            default -> Optional.of(1.0);
        };
    }

    private static Row judged(Experiment experiment, Map<String, @Nullable Object> row, Answer theory) {
        row.put(
                MEETS_TARGET,
                experiment
                        .question()
                        .target()
                        .map(target -> meets(new Row(row), target, theory))
                        .orElse(null));
        return inOrder(row);
    }

    /** Exact theory decides where there is any, and then the interval. A trace has none, and its counts are the whole truth. */
    private static @Nullable Boolean meets(Row row, Question.Target target, Answer theory) {
        Measure measure = target.measure();
        double exact = theory.underflows(measure.rate()) ? 0 : row.number(measure, Row.THEORY);
        boolean hasInterval = !Double.isNaN(row.number(measure, Row.HIGH));
        double low = !Double.isNaN(exact) ? exact : row.number(measure, hasInterval ? Row.LOW : "");
        double high = !Double.isNaN(exact) ? exact : row.number(measure, hasInterval ? Row.HIGH : "");
        return high <= target.limit() ? Boolean.TRUE : low > target.limit() ? Boolean.FALSE : null;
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
