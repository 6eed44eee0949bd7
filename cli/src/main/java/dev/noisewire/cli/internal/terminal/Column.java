package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One column of a table of results.
 *
 * @param heading with a space where it breaks over two lines
 * @param meaning for the legend; empty for none
 */
record Column(String heading, String meaning, int width, Function<Row, String> cell) {
    private static final int RATE_WIDTH = 8;

    static Column of(Measure measure, String suffix) {
        return rate(measure.heading(), measure.meaning(), row -> row.number(measure, suffix));
    }

    static Column rate(String heading, String meaning, ToDoubleFunction<Row> rate) {
        int width = Stream.of(heading.split(" ", 2)).mapToInt(String::length).reduce(RATE_WIDTH, Math::max);
        return new Column(heading, meaning, width, row -> text(rate.applyAsDouble(row)));
    }

    /** Returns a measure with its interval and its theory. */
    static List<Column> inFull(Measure measure) {
        Column interval = new Column(
                "95%\u00a0interval",
                "", 2 * RATE_WIDTH + 2, row -> {
                    double low = row.number(measure, Row.LOW);
                    String high = text(row.number(measure, Row.HIGH));
                    return Double.isNaN(low) ? "-" : low == 0 ? "< " + high : text(low) + ".." + high;
                });
        return List.of(of(measure, ""), interval, rate("theory", "", row -> row.number(measure, Row.THEORY)));
    }

    static Column meets(Question.Target target) {
        return new Column(
                "met",
                "whether " + target.inWords() + "; ? if that is not known",
                3,
                row -> row.get(Rows.MEETS_TARGET) instanceof Boolean met ? (met ? "yes" : "no") : "?");
    }

    /** An exponent of three digits costs the last digit before it. */
    private static String text(double value) {
        return Double.isNaN(value) ? "-" : Numbers.scientific(value, value < 1e-99 ? 2 : 3);
    }

    String upper() {
        return heading.substring(0, Math.max(0, heading.indexOf(' ')));
    }

    String lower() {
        return heading.substring(heading.indexOf(' ') + 1).replace('\u00a0', ' ');
    }

    String name() {
        return heading.replace("- ", "").replace('\u00a0', ' ');
    }
}
