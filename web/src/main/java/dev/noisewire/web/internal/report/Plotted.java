package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.result.Row;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The column that a chart shows: its axis, how each point is drawn, and the key to those signs. */
final class Plotted {
    /** A share that is never smaller than this, unless it is 0, needs no logarithm. */
    private static final double LARGE_SHARE = 0.05;

    /** The signs that a key may explain. */
    enum Sign {
        MEASURED("measured, 95% interval"),
        COUNTED("measured"),
        WEIGHTED("weighted estimate, 95% interval"),
        THEORY("exact theory"),
        BOUND("no errors: upper bound"),
        CHOSEN("best that meets the target");

        final String meaning;

        Sign(String meaning) {
            this.meaning = meaning;
        }
    }

    final Column column;
    final List<Double> limits;
    final Scale scale;
    private final List<Row> rows;
    private final boolean logarithmic;

    private final boolean ranked;

    /** Takes the targets' limits on this column, and whether the finding ranks the points by it. */
    Plotted(Column column, List<Row> rows, List<Double> limits, boolean ranked) {
        this.ranked = ranked;
        this.column = column;
        this.rows = rows;
        this.limits = limits;
        DoubleSummaryStatistics values = positive("", Row.THEORY);
        DoubleSummaryStatistics all = positive("", Row.LOW, Row.HIGH, Row.THEORY);
        limits.forEach(limit -> DoubleStream.of(limit / 1.5, limit * 1.5).forEach(all));
        boolean large = column.unit() == Unit.RATE
                && values.getCount() > 0
                && values.getMin() >= LARGE_SHARE
                && limits.stream().allMatch(limit -> limit >= LARGE_SHARE);
        logarithmic = column.unit() == Unit.SECONDS
                ? values.getMax() > 30 * values.getMin()
                : column.measure().filter(Measure::isError).isPresent() && !large;
        if (column.unit() == Unit.DECIBELS) {
            double least = rows.stream()
                    .mapToDouble(row -> row.number(column.name()))
                    .min()
                    .orElse(0);
            scale = Scale.linear(Math.min(0, least - 1), Math.max(0, all.getMax()) + 1, 0);
        } else if (!logarithmic) {
            scale = Scale.upTo(all.getMax(), column.unit());
        } else {
            // The arrow under an upper bound needs room.
            scale = all.getCount() == 0 ? Scale.decades(1e-6, 1) : Scale.decades(all.getMin() / 1.5, all.getMax());
        }
    }

    private DoubleSummaryStatistics positive(String... suffixes) {
        return rows.stream()
                .flatMapToDouble(row -> Stream.of(suffixes).mapToDouble(suffix -> row.number(column.name() + suffix)))
                .filter(value -> value > 0)
                .summaryStatistics();
    }

    String limitLabel(double limit) {
        return "target " + (column.unit() == Unit.PER_HOUR ? column.unit().say(limit, 3) : Numbers.exact(limit));
    }

    String title() {
        return column.title()
                + (logarithmic && column.unit() == Unit.SECONDS
                        ? " (s)"
                        : column.unit() == Unit.DECIBELS ? " (dB)" : "");
    }

    /** Returns where a value lies on the axis, or NaN if it has none, or is 0 on a logarithmic axis. */
    double place(Row row, String suffix) {
        // What was calculated is theory, even in a column that has no twin for that.
        double value = column.measure().isPresent() || row.isMeasured()
                ? row.number(column.name() + suffix)
                : suffix.equals(Row.THEORY) ? row.number(column.name()) : Double.NaN;
        return logarithmic && value == 0 ? Double.NaN : scale.of(value);
    }

    /** Returns where a point's marker stands: at its value, else at its bound, and else at its theory. */
    double marker(Row row) {
        return place(
                row, isBound(row) ? Row.HIGH : row.get(column.name()) == null || !row.isMeasured() ? Row.THEORY : "");
    }

    /** Whether a point is the best at its noise, with a target or without. */
    boolean wins(Curves.Dot dot) {
        return has(dot.row(), Sign.CHOSEN) || (ranked && dot.leads());
    }

    boolean isBound(Row row) {
        return logarithmic && row.number(column.name()) == 0 && row.number(column.name() + Row.HIGH) > 0;
    }

    List<Sign> signs() {
        return Stream.of(Sign.values())
                .filter(sign -> rows.stream().anyMatch(row -> has(row, sign)))
                .toList();
    }

    boolean has(Row row, Sign sign) {
        boolean counted = !row.isWeighted() && !Double.isNaN(place(row, ""));
        return switch (sign) {
            case MEASURED -> counted && row.get(column.name() + Row.HIGH) != null;
            case COUNTED -> counted && row.get(column.name() + Row.HIGH) == null;
            case WEIGHTED -> row.isWeighted();
            case THEORY -> !Double.isNaN(place(row, Row.THEORY));
            case BOUND -> isBound(row);
            case CHOSEN -> row.verdict(Column.CHOSEN).orElse(false);
        };
    }

    /** Draws a point's interval and marker. Takes how to find a place on the axis in the picture. */
    void draw(Markup svg, Pen pen, Row row, DoubleFunction<Pen.Spot> spots) {
        double marker = marker(row);
        double exact = place(row, Row.THEORY);
        if (isBound(row)) {
            pen.upperBound(svg, spots.apply(marker));
        } else if (!Double.isNaN(marker)) {
            if (!Double.isNaN(place(row, Row.HIGH))) {
                pen.interval(
                        svg,
                        spots.apply(Double.isNaN(place(row, Row.LOW)) ? 0 : place(row, Row.LOW)),
                        spots.apply(place(row, Row.HIGH)));
            }
            pen.mark(svg, spots.apply(marker));
        }
        if (row.isWeighted() && !Double.isNaN(marker)) {
            pen.ring(svg, spots.apply(marker));
        }
        if (has(row, Sign.CHOSEN) && !(Double.isNaN(marker) && Double.isNaN(exact))) {
            pen.star(svg, spots.apply(Double.isNaN(exact) ? marker : exact));
        }
    }

    /** Draws the key, from a point downward. */
    void explain(Picture picture, double x, double top, boolean sideways) {
        Pen grey = Pen.GREY;
        List<Sign> signs = signs();
        for (Sign sign : signs) {
            double y = top + Picture.LINE * signs.indexOf(sign);
            Pen.Spot spot = new Pen.Spot(x + 18, y, 0.8, false);
            picture.text(sign.meaning, x + 44, y + 5, "fill", Picture.GREY);
            switch (sign) {
                case THEORY ->
                    grey.line(picture.svg, sideways ? Picture.at(x + 18, y - 8) + "v16" : Picture.at(x, y) + "h36");
                case BOUND ->
                    grey.upperBound(
                            picture.svg, new Pen.Spot(x + (sideways ? 24 : 18), y - (sideways ? 0 : 6), 0.9, sideways));
                case CHOSEN -> grey.star(picture.svg, new Pen.Spot(x + 18, y, 0.6, false));
                case WEIGHTED -> {
                    grey.mark(picture.svg, spot);
                    grey.ring(picture.svg, spot);
                }
                case MEASURED, COUNTED -> grey.mark(picture.svg, spot);
            }
        }
    }
}
