package dev.noisewire.web.internal.report;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.web.internal.report.Curves.Dot;
import dev.noisewire.web.internal.report.Curves.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Draws one result column as SVG. The viewer sets the text, so drawing needs no display and no fonts,
 * which charting libraries that measure text through AWT cannot promise.
 */
final class Chart {
    private static final int MOST_SERIES = 40;
    private static final int LONGEST_LABEL = 56;

    /** Theory is followed this many decades below the lowest measurement. */
    private static final double THEORY_REACH = 1e-6;

    private static final double LEFT = 78;
    private static final double TOP = 44;
    private static final double WIDTH = 560;
    private static final double HEIGHT = 400;
    private static final double LINE = 21;
    private static final double LETTER = 7.6;
    private static final String INK = "#222222";

    private static final String LIMIT = "#b00020";

    private final Markup svg = new Markup();
    private final Curves curves;
    private final List<Series> series;
    private final String column;
    private final boolean logarithmic;
    private final List<Double> limits;
    private final @Nullable Scale xScale;
    private final Scale yScale;
    private final double markerSize;
    private final boolean anyMeasured;

    /** Takes the targets' limits on this measure. */
    Chart(Curves curves, Measure measure, List<Double> limits) {
        this.curves = curves;
        this.limits = limits;
        column = measure.column();
        logarithmic = measure.isError();
        series = curves.series().stream().limit(MOST_SERIES).toList();
        double[] xs = dots().mapToDouble(Dot::x).distinct().sorted().toArray();
        // With a single x, the series stand side by side.
        xScale = xs.length < 2 ? null : Scale.over(xs, !curves.x().endsWith("_db"));
        yScale = logarithmic
                ? rateScale()
                : measure == Measure.GOODPUT
                        ? Scale.linear(0, 1, 0.1)
                        : Scale.upTo(positive("", Row.HIGH, Row.THEORY).getMax());

        anyMeasured = dots().anyMatch(dot -> dot.row().get(column) != null);
        markerSize = xs.length > 100 ? 0.45 : xs.length > 40 ? 0.7 : 1;
    }

    private Stream<Dot> dots() {
        return series.stream().flatMap(one -> one.dots().stream());
    }

    private DoubleSummaryStatistics positive(String... suffixes) {
        return dots().flatMapToDouble(dot ->
                        Stream.of(suffixes).mapToDouble(suffix -> dot.row().number(column + suffix)))
                .filter(value -> value > 0)
                .summaryStatistics();
    }

    private Scale rateScale() {
        DoubleSummaryStatistics all = positive("", Row.LOW, Row.HIGH, Row.THEORY);
        DoubleSummaryStatistics measured = positive("", Row.HIGH);
        limits.forEach(limit -> DoubleStream.of(limit / 1.5, limit * 1.5).forEach(all));
        if (all.getCount() == 0) {
            return Scale.decades(1e-6, 1);
        }
        double floor = limits.stream()
                .map(limit -> limit / 100)
                .reduce(measured.getCount() == 0 ? 0 : measured.getMin() * THEORY_REACH, Math::min);
        // The arrow under an upper bound needs room.
        return Scale.decades(Math.max(floor, all.getMin() / 1.5), all.getMax());
    }

    String draw(String title, String yTitle) {
        List<String> keys = keys();
        int longest = Stream.concat(series.stream().map(Chart::label), keys.stream())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double width = LEFT + WIDTH + 70 + LETTER * longest;
        double height = TOP + Math.max(HEIGHT + 58, LINE * (series.size() + keys.size() + 2));
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + Markup.number(width) + " " + Markup.number(height),
                        "role",
                        "img",
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "font-size",
                        14,
                        "fill",
                        INK)
                .element("title", yTitle + ": " + title)
                .empty("rect", "width", "100%", "height", "100%", "fill", "#fff")
                .element(
                        "text",
                        StringUtils.abbreviate(title, (int) ((width - LEFT) / 9)),
                        "x",
                        LEFT,
                        "y",
                        TOP - 18,
                        "font-size",
                        16,
                        "font-weight",
                        "bold");
        axes(yTitle);
        limits.forEach(this::limit);
        boolean oneHue = series.stream().allMatch(one -> one.hue() == 0);
        for (int i = 0; i < series.size(); i++) {
            Pen pen = Pen.of(series.get(i), oneHue);
            theory(i, pen);
            measurements(i, pen);
            legend(i, pen);
        }
        explain(keys);
        return svg.close().toString();
    }

    private void axes(String yTitle) {
        for (Scale.Tick tick : yScale.ticks()) {
            double y = TOP + HEIGHT * (1 - tick.place());
            gridLine(tick, LEFT, y, LEFT + WIDTH, y);
            tickLabel(tick, LEFT - 8, y + 5, "end");
        }
        for (Scale.Tick tick : xScale == null ? slots() : xScale.ticks()) {
            double x = LEFT + WIDTH * tick.place();
            gridLine(tick, x, TOP, x, TOP + HEIGHT);
            tickLabel(tick, x, TOP + HEIGHT + 22, "middle");
        }
        String only = xScale != null
                ? ""
                : dots().findFirst()
                        .map(dot -> ": " + Numbers.rounded(dot.x(), 4))
                        .orElse("");
        svg.empty("rect", "x", LEFT, "y", TOP, "width", WIDTH, "height", HEIGHT, "fill", "none", "stroke", INK)
                .element(
                        "text",
                        curves.xTitle() + only,
                        "x",
                        LEFT + WIDTH / 2,
                        "y",
                        TOP + HEIGHT + 46,
                        "text-anchor",
                        "middle",
                        "font-size",
                        15)
                .element(
                        "text",
                        yTitle,
                        "transform",
                        "translate(20 " + (TOP + HEIGHT / 2) + ") rotate(-90)",
                        "text-anchor",
                        "middle",
                        "font-size",
                        15);
    }

    private void limit(double limit) {
        svg.empty(
                        "path",
                        "d",
                        "M" + LEFT + " " + Markup.number(y(limit)) + "h" + WIDTH,
                        "stroke",
                        LIMIT,
                        "stroke-width",
                        2,
                        "stroke-dasharray",
                        "3 3")
                .element(
                        "text",
                        "target " + Numbers.exact(limit),
                        "x",
                        LEFT + 8,
                        "y",
                        y(limit) - 6,
                        "fill",
                        LIMIT,
                        "font-weight",
                        "bold");
    }

    private List<Scale.Tick> slots() {
        boolean fit = series.stream().allMatch(one -> LETTER * one.label().length() < WIDTH / series.size());
        return IntStream.range(0, series.size())
                .mapToObj(i -> new Scale.Tick(
                        (i + 0.5) / series.size(), fit ? series.get(i).label() : "", ""))
                .toList();
    }

    private void gridLine(Scale.Tick tick, double x1, double y1, double x2, double y2) {
        svg.empty(
                "line",
                "x1",
                x1,
                "y1",
                y1,
                "x2",
                x2,
                "y2",
                y2,
                "stroke",
                tick.label().isEmpty() ? "#f0f0f0" : "#d4d4d4");
    }

    private void tickLabel(Scale.Tick tick, double x, double y, String anchor) {
        if (!tick.label().isEmpty()) {
            svg.open("text", "x", x, "y", y, "text-anchor", anchor)
                    .text(tick.label())
                    .element("tspan", tick.exponent(), "dy", -6, "font-size", 11)
                    .close();
        }
    }

    private double x(int index, Dot dot) {
        return LEFT + WIDTH * (xScale == null ? (index + 0.5) / series.size() : xScale.of(dot.x()));
    }

    private double y(double value) {
        return TOP + HEIGHT * (1 - yScale.of(value));
    }

    /** The line breaks at each value that it cannot show, and a value with no neighbour gets a dash. */
    private void theory(int index, Pen pen) {
        String source = column + Row.THEORY;
        List<Dot> dots = series.get(index).dots();
        IntPredicate shows = i -> i >= 0
                && i < dots.size()
                && (logarithmic
                        ? dots.get(i).row().number(source) > 0
                        : dots.get(i).row().number(source) >= 0);
        String path = IntStream.range(0, dots.size())
                .filter(shows)
                .mapToObj(i -> (shows.test(i - 1) ? "L" : "M")
                        + Markup.number(x(index, dots.get(i)) - LEFT) + " "
                        + Markup.number(y(dots.get(i).row().number(source)) - TOP)
                        + (shows.test(i - 1) || shows.test(i + 1) ? "" : "m-16 0h32"))
                .collect(joining());
        if (!path.isEmpty()) {
            // A nested viewport clips, and unlike a clip path it needs no id that is unique in the page.
            pen.line(svg.open("svg", "x", LEFT, "y", TOP, "width", WIDTH, "height", HEIGHT), path);
            svg.close();
        }
    }

    private void measurements(int index, Pen pen) {
        for (Dot dot : series.get(index).dots()) {
            double value = dot.row().number(column);
            double high = dot.row().number(column + Row.HIGH);
            double exact = dot.row().number(column + Row.THEORY);
            if (Double.isNaN(value) && exact > 0 && !anyMeasured) {
                // With theory alone, only colour would tell the lines apart.

                pen.mark(svg, x(index, dot), y(exact), markerSize);
            } else if (value == 0 && high > 0 && logarithmic) {
                pen.upperBound(svg, x(index, dot), y(high), markerSize);
            } else if (value > 0 || (value == 0 && !logarithmic)) {
                if (high > 0) {
                    pen.interval(
                            svg,
                            x(index, dot),
                            y(high),
                            Math.min(TOP + HEIGHT, y(dot.row().number(column + Row.LOW))),
                            markerSize);
                }
                pen.mark(svg, x(index, dot), y(value), markerSize);
            }
            double drawn = value == 0 && logarithmic ? high : value;
            if (dot.row().isWeighted() && drawn >= 0) {
                pen.ring(svg, x(index, dot), y(drawn), markerSize);
            }
        }
    }

    private void legend(int index, Pen pen) {
        double y = legendText(index, label(series.get(index)), INK);
        pen.line(svg, "M" + (LEFT + WIDTH + 16) + " " + y + "h36");
        pen.mark(svg, LEFT + WIDTH + 34, y, 1);
    }

    private List<String> keys() {
        List<String> keys = new ArrayList<>();
        if (dots().anyMatch(dot -> dot.row().isWeighted())) {
            keys.add(Keys.WEIGHTED);
        }
        if (dots().anyMatch(dot -> !dot.row().isWeighted() && dot.row().number(column) > 0)) {
            keys.add(positive(Row.HIGH).getCount() > 0 ? Keys.MEASURED : "measured");
        }
        if (positive(Row.THEORY).getCount() > 0) {
            keys.add(Keys.THEORY);
        }
        if (logarithmic
                && dots().anyMatch(dot ->
                        dot.row().number(column) == 0 && dot.row().number(column + Row.HIGH) > 0)) {
            keys.add(Keys.BOUND);
        }
        if (curves.series().size() > series.size()) {
            keys.add((curves.series().size() - series.size()) + " more series not drawn");
        }
        return keys;
    }

    private void explain(List<String> keys) {
        Pen grey = Pen.of(new Series("", 0, 0, List.of()), true).in("#666666");
        for (int i = 0; i < keys.size(); i++) {
            double x = LEFT + WIDTH + 34;
            double y = legendText(series.size() + 0.7 + i, keys.get(i), "#555555");
            switch (keys.get(i)) {
                case Keys.MEASURED -> {
                    grey.interval(svg, x, y - 7, y + 7, 1);
                    grey.mark(svg, x, y, 0.7);
                }
                case Keys.WEIGHTED -> {
                    grey.mark(svg, x, y, 0.9);
                    grey.ring(svg, x, y, 0.9);
                }
                case Keys.THEORY -> grey.line(svg, "M" + (x - 18) + " " + y + "h36");
                case Keys.BOUND -> grey.upperBound(svg, x, y - 7, 1);
                default -> {}
            }
        }
    }

    private double legendText(double line, String text, String colour) {
        double y = TOP + 10 + LINE * line;
        svg.element("text", text, "x", LEFT + WIDTH + 60, "y", y + 5, "fill", colour);
        return y;
    }

    private static String label(Series series) {
        return StringUtils.abbreviateMiddle(series.label(), "\u2026", LONGEST_LABEL);
    }

    private static final class Keys {
        static final String MEASURED = "measured, 95% interval";
        static final String WEIGHTED = "weighted estimate, 95% interval";
        static final String THEORY = "exact theory";
        static final String BOUND = "no errors: upper bound";
    }
}
