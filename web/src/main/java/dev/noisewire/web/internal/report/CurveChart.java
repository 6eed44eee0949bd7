package dev.noisewire.web.internal.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.experiment.internal.result.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one column against a setting that lies on a scale, with a curve for each combination of the others. */
final class CurveChart {
    private static final int MOST_SERIES = 40;

    /** Markers that are nearer than this would hide each other. */
    private static final double NEAR = 6;

    private final double left;
    private final double width;
    private final double height;
    private final double legendLeft;
    private final double legendTop;
    private final Paper paper;
    private final Plotted plotted;
    private final List<Curves.Series> series;
    private final Scale xScale;
    private final double markerSize;
    private final Picture picture;

    /** Where each series has a marker at each x, as a place on the other axis. */
    private final Map<Double, double[]> markers = new HashMap<>();

    CurveChart(Curves curves, Plotted plotted, Paper paper, String title, List<String> finding) {
        boolean wide = paper == Paper.WIDE;
        left = wide ? 104 : 78;
        width = wide ? 560 : Paper.NARROW_WIDTH - left - 22;
        height = wide ? 400 : 300;
        this.paper = paper;
        this.plotted = plotted;
        series = curves.series().stream().limit(MOST_SERIES).toList();
        double[] xs =
                curves.dots().mapToDouble(Curves.Dot::x).distinct().sorted().toArray();
        xScale = Scale.over(xs, !curves.x().endsWith("_db"));
        markerSize = xs.length > 100 ? 0.45 : xs.length > 40 ? 0.7 : 1;
        for (int i = 0; i < series.size(); i++) {
            for (Curves.Dot dot : series.get(i).dots()) {
                markers.computeIfAbsent(
                                        dot.x(),
                                        unused -> DoubleStream.generate(() -> Double.NaN)
                                                .limit(series.size())
                                                .toArray())[i] =
                        plotted.marker(dot.row());
            }
        }
        String omitted = curves.series().size() > series.size()
                ? (curves.series().size() - series.size()) + " more series not drawn"
                : "";
        Stream<String> legend = Stream.of(
                        series.stream().map(this::label),
                        plotted.signs().stream().map(sign -> sign.meaning),
                        Stream.of(omitted))
                .flatMap(some -> some);
        double legendHeight = Picture.LINE * (series.size() + plotted.signs().size() + 2);
        picture = new Picture(
                title,
                plotted.title(),
                finding,
                wide ? left + width + 70 + Picture.widthOf(legend) : Paper.NARROW_WIDTH,
                wide ? Math.max(height + 58, legendHeight) : height + 64 + legendHeight);
        legendLeft = wide ? left + width + 16 : 8;
        legendTop = picture.top + (wide ? 0 : height + 64);
        axes(curves.xTitle());
        boolean oneHue = series.stream().allMatch(one -> one.hue() == 0);
        for (int i = 0; i < series.size(); i++) {
            draw(i, Pen.of(series.get(i), oneHue));
        }
        plotted.explain(picture, legendLeft, legendTop + 10 + Picture.LINE * (series.size() + 0.7), false);
        picture.text(omitted, legendLeft + 44, legendTop + legendHeight - 6, "fill", Picture.GREY);
    }

    /** Stars mark the winners of a target. Without one, the legend does. */
    private String label(Curves.Series one) {
        long leads = one.dots().stream()
                .filter(dot -> dot.leads() && plotted.wins(dot))
                .count();
        String where = leads == one.dots().size()
                ? " (best)"
                : " (best at " + leads + " of " + one.dots().size() + ")";
        return paper.shortened(one.label() + (leads == 0 ? "" : where));
    }

    private double x(Curves.Dot dot) {
        return left + width * xScale.of(dot.x());
    }

    private double y(double place) {
        return picture.top + height * (1 - place);
    }

    private void axes(String xTitle) {
        for (Scale.Tick tick : plotted.scale.ticks()) {
            picture.tick(tick, Picture.at(left, y(tick.place())) + "h" + width, left - 8, y(tick.place()) + 5, "end");
        }
        for (Scale.Tick tick : paper.thinned(xScale.ticks())) {
            double x = left + width * tick.place();
            picture.tick(tick, Picture.at(x, y(1)) + "v" + height, x, y(0) + 22, "middle");
        }
        picture.svg.empty(
                "rect", "x", left, "y", y(1), "width", width, "height", height, "fill", "none", "stroke", Picture.INK);
        picture.text(xTitle, left + width / 2, y(0) + 46, "text-anchor", "middle", "font-size", 15);
        picture.text(
                plotted.title(), -y(0.5), 20, "transform", "rotate(-90)", "text-anchor", "middle", "font-size", 15);
        for (double limit : plotted.limits) {
            double y = y(plotted.scale.of(limit));
            picture.limit(Picture.at(left, y) + "h" + width);
            picture.text(plotted.limitLabel(limit), left + 8, y - 6, "fill", Picture.LIMIT, "font-weight", "bold");
        }
    }

    private void draw(int index, Pen plain) {
        List<Curves.Dot> dots = series.get(index).dots();
        long covering = dots.stream()
                .filter(dot -> neighbours(index, dot).anyMatch(other -> other < index))
                .count();
        Pen pen = 2 * covering > dots.size() ? plain.dashed() : plain;
        // The line breaks at each value that it cannot show, and a value with no neighbour gets a dash.
        IntPredicate shows =
                i -> i >= 0 && i < dots.size() && plotted.has(dots.get(i).row(), Plotted.Sign.THEORY);
        pen.line(
                picture.svg,
                IntStream.range(0, dots.size())
                        .filter(shows)
                        .mapToObj(i -> step(dots.get(i), Row.THEORY, shows.test(i - 1))
                                + (shows.test(i - 1) || shows.test(i + 1) ? "" : "m-16 0h32"))
                        .collect(joining()));
        if (IntStream.range(0, dots.size()).noneMatch(shows)) {
            join(dots, pen);
        }
        for (Curves.Dot dot : dots) {
            // Markers that would hide each other stand side by side.
            double shift = markerSize
                    * Math.min(NEAR + 1, 24.0 / neighbours(index, dot).count())
                    * neighbours(index, dot)
                            .mapToDouble(other -> Integer.signum(index - other) / 2.0)
                            .sum();
            plotted.draw(
                    picture.svg, pen, dot.row(), place -> new Pen.Spot(x(dot) + shift, y(place), markerSize, false));
        }
        double y = legendTop + 10 + Picture.LINE * index;
        picture.text(
                label(series.get(index)),
                legendLeft + 44,
                y + 5,
                "font-weight",
                dots.stream().anyMatch(plotted::wins) ? "bold" : "normal");
        pen.line(picture.svg, Picture.at(legendLeft, y) + "h36");
        pen.mark(picture.svg, new Pen.Spot(legendLeft + 18, y, 1, false));
    }

    /** Returns the part of a path that leads to one of a dot's values, with a line or without. */
    private String step(Curves.Dot dot, String suffix, boolean joined) {
        return Picture.at(x(dot), y(plotted.place(dot.row(), suffix))).replace('M', joined ? 'L' : 'M');
    }

    /** Where there is no theory, a faint line leads the eye from each measurement to the next. */
    private void join(List<Curves.Dot> dots, Pen pen) {
        IntPredicate shows =
                i -> i >= 0 && !Double.isNaN(plotted.place(dots.get(i).row(), ""));
        picture.svg.open("g", "opacity", 0.35);
        pen.line(
                picture.svg,
                IntStream.range(0, dots.size())
                        .filter(shows)
                        .mapToObj(i -> step(dots.get(i), "", shows.test(i - 1)))
                        .collect(joining()));
        picture.svg.close();
    }

    /** Returns the series whose markers lie near this one's. */
    private IntStream neighbours(int index, Curves.Dot dot) {
        double[] places = requireNonNull(markers.get(dot.x()));
        return IntStream.range(0, places.length)
                .filter(other -> height * Math.abs(places[other] - places[index]) < NEAR);
    }

    String svg() {
        return picture.toString();
    }
}
