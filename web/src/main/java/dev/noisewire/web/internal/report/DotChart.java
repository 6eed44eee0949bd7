package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.experiment.internal.result.Row;
import java.util.Comparator;
import java.util.List;

/** Draws one column for settings that lie on no scale, with a line for each point. */
final class DotChart {
    static final int MOST_POINTS = 60;

    private static final double WIDTH = 520;
    private static final double PITCH = 30;

    private DotChart() {}

    static String svg(Curves curves, Plotted plotted, String title, List<String> finding) {
        List<Curves.Dot> dots = curves.dots()
                .sorted(Comparator.comparingInt(Curves.Dot::index))
                .limit(MOST_POINTS)
                .toList();
        double left = 32 + Picture.widthOf(dots.stream().map(Curves.Dot::label));
        double height = PITCH * dots.size();
        Picture picture = new Picture(
                title,
                plotted.title(),
                finding,
                left + WIDTH + 210,
                height + 110 + Picture.LINE * plotted.signs().size());
        double top = picture.top + 14;
        for (Scale.Tick tick : plotted.scale.ticks()) {
            double x = left + WIDTH * tick.place();
            picture.tick(tick, Picture.at(x, top) + "v" + height, x, top + height + 22, "middle");
        }
        picture.text(plotted.title(), left + WIDTH / 2, top + height + 46, "text-anchor", "middle", "font-size", 15);
        for (double limit : plotted.limits) {
            double x = left + WIDTH * plotted.scale.of(limit);
            picture.uprightLimit(plotted.limitLabel(limit), x, top, height);
        }
        for (int i = 0; i < dots.size(); i++) {
            Row row = dots.get(i).row();
            double y = top + PITCH * (i + 0.5);
            Pen pen = Pen.of(new Curves.Series("", 0, 0, List.of()), true);
            String weight = plotted.wins(dots.get(i)) ? "bold" : "normal";
            picture.text(
                    Picture.shortened(dots.get(i).label()),
                    left - 12,
                    y + 5,
                    "text-anchor",
                    "end",
                    "font-weight",
                    weight);
            picture.text(
                    figure(plotted, row) + (plotted.wins(dots.get(i)) ? ", best" : ""),
                    left + WIDTH + 20,
                    y + 5,
                    "font-weight",
                    weight);
            picture.svg.empty("path", "d", Picture.at(left, y) + "h" + WIDTH, "stroke", "#e4e4e4");
            if (plotted.has(row, Plotted.Sign.THEORY)) {
                Pen.GREY.line(picture.svg, Picture.at(left + WIDTH * plotted.place(row, Row.THEORY), y - 12) + "v24");
            }
            plotted.draw(picture.svg, pen, row, place -> new Pen.Spot(left + WIDTH * place, y, 1, true));
        }
        plotted.explain(picture, left, top + height + 76, true);
        long omitted = curves.dots().count() - dots.size();
        picture.text(
                omitted == 0 ? "" : omitted + " more points not drawn",
                left + WIDTH,
                top + height + 81,
                "text-anchor",
                "end",
                "fill",
                Picture.GREY);
        return picture.toString();
    }

    /** Gives the exact value where there is one, and otherwise what was measured. */
    private static String figure(Plotted plotted, Row row) {
        Column column = plotted.column;
        boolean bound = plotted.isBound(row) && row.get(column.name() + Row.THEORY) == null;
        double value = bound ? row.number(column.name() + Row.HIGH) : row.best(column);
        return Double.isNaN(value)
                ? "not known"
                : (bound ? "< " : "") + column.unit().say(value, 2);
    }
}
