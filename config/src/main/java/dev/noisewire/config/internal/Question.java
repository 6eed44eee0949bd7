package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What an experiment wants to know.
 *
 * @param plot what the picture shows, and the table too unless {@code show} says otherwise
 * @param show the columns that were asked for in the terminal
 * @param showsAll whether that was every column and note
 */
public record Question(Optional<Target> target, Column plot, List<Column> show, boolean showsAll) {
    /** An upper limit on an error column. */
    public record Target(Measure measure, double limit) {
        private static final String EXAMPLE = "{residual_ber: 1e-15}, or --target residual_ber=1e-15";
        private static final double SMALLEST = 1e-250;

        /** Reads what {@link #toString} wrote. */
        public static Optional<Target> parse(String text) {
            String[] parts = text.split("=", 2);
            return Measure.ofColumn(parts[0])
                    .filter(measure -> parts.length == 2
                            && parts[1].matches("[\\d.]{1,30}(e-?\\d{1,3})?")
                            && NumberUtils.toDouble(parts[1]) > 0)
                    .map(measure -> new Target(measure, Double.parseDouble(parts[1])));
        }

        static Target read(Value value) {
            if (value instanceof Value.Mapping map && map.entries().size() == 1) {
                Map.Entry<String, Value> entry =
                        map.entries().entrySet().iterator().next();
                return read(entry.getKey(), entry.getValue());
            }
            String[] parts = value instanceof Value.Scalar ? value.text().split("<=|[=<≤:]", 2) : new String[0];
            if (parts.length == 1 && parts[0].matches("[\\d.].*/ ?h(r|our)?")) {
                return read(Measure.CORRUPT_FRAMES_PER_HOUR.column(), value);
            }
            if (parts.length != 2) {
                throw value.error("expected one column and its upper limit, as in " + EXAMPLE);
            }
            return read(parts[0], new Value.Scalar(parts[1].strip(), value.origin()));
        }

        private static Target read(String column, Value written) {
            Measure measure = Column.read(
                            column,
                            written,
                            Stream.of(Measure.values())
                                    .filter(Measure::isError)
                                    .map(Column::of)
                                    .toList(),
                            "an error column")
                    .measure()
                    .orElseThrow();
            boolean isShare = measure != Measure.CORRUPT_FRAMES_PER_HOUR;
            double limit =
                    Scalars.real(written, Scalars.number(written, isShare ? Quantity.PROBABILITY : Quantity.PER_HOUR));
            if (limit < SMALLEST || (isShare && limit >= 1)) {
                throw written.error("the limit must be at least " + Numbers.exact(SMALLEST)
                        + (isShare ? " and below 1" : "") + ", but is " + written.text());
            }
            return new Target(measure, limit);
        }

        /** Returns the limit for people: {@code a residual BER of at most 1e-15}. */
        public String inWords() {
            return measure.unit() == Unit.PER_HOUR
                    ? "a limit of " + measure.inWords(limit, 3)
                    : measure.inWords(limit, 3).replaceFirst(" of .*", " of at most ")
                            + (limit < 0.02 ? Numbers.exact(limit) : Numbers.rounded(100 * limit, 12) + "%");
        }

        @Override
        public String toString() {
            return measure.column() + "=" + Numbers.exact(limit);
        }
    }

    static Question read(Definition definition, List<Point> points) {
        Optional<Target> target =
                Optional.ofNullable(definition.get(Key.TARGET)).map(Target::read);
        Optional<Column> plot = Optional.ofNullable(definition.get(Key.PLOT))
                .map(value -> Column.read(
                        Scalars.nonEmpty(value), value, Column.plottable(), "a column that can be plotted"));
        List<Value> shown = Optional.ofNullable(definition.get(Key.SHOW))
                .map(Value::alternatives)
                .orElse(List.of());
        Predicate<Value> isAll = value -> Scalars.word(Scalars.nonEmpty(value)).equals("all");
        List<Column> show = shown.stream()
                .filter(isAll.negate())
                .map(value -> Column.read(value.text(), value, Column.all(), ""))
                .distinct()
                .toList();
        Optional<Column> limited = target.map(limit -> Column.of(limit.measure));
        requireRate(definition, Key.TARGET, limited.stream());
        requireRate(definition, Key.PLOT, plot.stream());
        requireRate(definition, Key.SHOW, show.stream());
        return new Question(
                target,
                plot.or(() -> limited).orElseGet(() -> Column.of(usualSubject(points))),
                show,
                shown.stream().anyMatch(isAll));
    }

    /** A clean line has no bit errors to show. */
    private static Measure usualSubject(List<Point> points) {
        if (!points.stream().allMatch(point -> point.noise().isNone())) {
            return Measure.RESIDUAL_BER;
        }
        return points.stream().anyMatch(point -> point.arq().isPresent())
                ? Measure.EFFICIENCY
                : Measure.FRAME_ERROR_RATE;
    }

    private static void requireRate(Definition definition, Key key, Stream<Column> columns) {
        columns.filter(column -> column.needsLinkRate() && !definition.has(Key.LINK_RATE))
                .forEach(column -> {
                    throw requireNonNull(definition.get(key)).error(column.name() + DataLinkReader.NEEDS_RATE);
                });
    }

    /** Returns the columns that the terminal shows for a sweep. */
    public List<Column> shown() {
        return !show.isEmpty()
                ? show
                : Stream.concat(Stream.of(plot), target.map(limit -> Column.of(limit.measure)).stream())
                        .distinct()
                        .toList();
    }

    /** Whether the user asked for a measure in any way. */
    public boolean asksFor(Measure measure) {
        return showsAll
                || target.filter(limit -> limit.measure == measure).isPresent()
                || Stream.concat(Stream.of(plot), show.stream())
                        .anyMatch(column -> column.measure().equals(Optional.of(measure)));
    }

    public boolean concernsChecksum() {
        return Stream.of(Measure.values()).anyMatch(measure -> measure.concernsChecksum() && asksFor(measure));
    }
}
