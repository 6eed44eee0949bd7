package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What an experiment wants to know.
 *
 * @param plot what plots and tables lead with
 */
public record Question(Optional<Target> target, Measure plot) {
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
            Measure measure = Measure.read(
                    column,
                    written,
                    Stream.of(Measure.values()).filter(Measure::isError).toList());
            boolean isShare = measure != Measure.CORRUPT_FRAMES_PER_HOUR;
            double limit =
                    Scalars.real(written, Scalars.number(written, isShare ? Quantity.PROBABILITY : Quantity.PER_HOUR));
            if (limit < SMALLEST || (isShare && limit >= 1)) {
                throw written.error("the limit must be at least " + Numbers.exact(SMALLEST)
                        + (isShare ? " and below 1" : "") + ", but is " + written.text());
            }
            return new Target(measure, limit);
        }

        /** Returns the limit for people: {@code residual_ber <= 1e-15}. */
        public String inWords() {
            return measure.column() + " <= " + Numbers.exact(limit);
        }

        @Override
        public String toString() {
            return measure.column() + "=" + Numbers.exact(limit);
        }
    }

    static Question read(Definition definition) {
        Value plotted = definition.get(Key.PLOT);
        Optional<Target> target =
                Optional.ofNullable(definition.get(Key.TARGET)).map(Target::read);
        Optional<Measure> plot = Optional.ofNullable(plotted)
                .map(value -> Measure.read(Scalars.nonEmpty(value), value, List.of(Measure.values())));
        requireRate(definition, Key.TARGET, target.map(Target::measure));
        requireRate(definition, Key.PLOT, plot);
        return new Question(target, plot.or(() -> target.map(Target::measure)).orElse(Measure.RESIDUAL_BER));
    }

    private static void requireRate(Definition definition, Key key, Optional<Measure> measure) {
        if (measure.filter(Measure::needsLinkRate).isPresent() && !definition.has(Key.LINK_RATE)) {
            throw requireNonNull(definition.get(key)).error(measure.get().column() + DataLinkReader.NEEDS_RATE);
        }
    }

    public boolean concernsChecksum() {
        return plot.concernsChecksum()
                || target.filter(limit -> limit.measure.concernsChecksum()).isPresent();
    }
}
