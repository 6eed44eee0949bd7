package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One point's results, by column. A value is a Long, a Double, a String, a Boolean, or null for "not known". */
public record Row(Map<String, @Nullable Object> values) {
    public static final String LOW = Column.LOW;
    public static final String HIGH = Column.HIGH;
    public static final String THEORY = Column.THEORY;

    public Row {
        values = new Cells(values);
    }

    public @Nullable Object get(String column) {
        return values.get(column);
    }

    /** Returns a copy with another value in one column. */
    public Row with(String column, @Nullable Object value) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
        changed.put(column, value);
        return new Row(changed);
    }

    /** Returns NaN for what is not known. */
    public double number(String column) {
        return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Returns a rate, or with a suffix, its bound or its theory. */
    public double number(Rate rate, String suffix) {
        return number(Names.column(rate) + suffix);
    }

    /** Returns a measure's value, or with a suffix, its bound or its theory. */
    public double number(Measure measure, String suffix) {
        return number(measure.column() + suffix);
    }

    /** Returns a column's exact value if it has one, and else what was measured. */
    public double best(Column column) {
        return number(column.name() + (get(column.name() + THEORY) == null ? "" : THEORY));
    }

    /** Whether anything was sent, or there is only theory. */
    public boolean isMeasured() {
        return get(Names.column(Count.FRAMES)) != null;
    }

    /** Returns true, false, or nothing where that is not known. */
    public Optional<Boolean> verdict(Column column) {
        return get(column.name()) instanceof Boolean verdict ? Optional.of(verdict) : Optional.empty();
    }

    /** Whether its rates are weighted estimates, and its counts those of tilted noise. */
    public boolean isWeighted() {
        return Names.of(Sampling.IMPORTANCE).equals(get(Key.SAMPLING.column())) && isMeasured();
    }
    /** Returns the share of frames that the receiver knew to be bad. */
    public double rejected() {
        return isWeighted()
                ? Math.max(0, number(Measure.FRAME_ERROR_RATE, "") - number(Measure.CORRUPT_FRAME_RATE, ""))
                : number(Names.column(Count.FRAMES_REJECTED)) / number(Names.column(Count.FRAMES));
    }

    /** Returns a value in few digits, for people. */
    public String brief(String column) {
        Object value = get(column);
        return value instanceof Double real
                ? Numbers.rounded(real, real == Math.rint(real) ? 7 : 4)
                : Objects.toString(value, "");
    }

    /** Returns how to write a setting, so that all these rows have it in one notation. */
    public static Function<Row, String> notationFor(String column, List<Row> rows) {
        DoubleFunction<String> notation = Numbers.notationFor(
                rows.stream().filter(row -> row.get(column) instanceof Double).mapToDouble(row -> row.number(column)));
        return row -> row.get(column) instanceof Double real ? notation.apply(real) : row.brief(column);
    }
}
