package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.experiment.internal.result.Row;
import java.util.Comparator;
import java.util.List;

/** Draws one column for settings that lie on no scale, with a line for each point. */
final class DotChart {
    static final int MOST_POINTS = 60;

    private DotChart() {}

    static String svg(Curves curves, Plotted plotted, Paper paper, String title, List<String> finding) {
        List<Curves.Dot> dots = curves.dots()
                .sorted(Comparator.comparingInt(Curves.Dot::index))
                .limit(MOST_POINTS)
                .toList();
        // On narrow paper, a point's name and figure stand above its line.
        boolean wide = paper == Paper.WIDE;
        double left = wide ? 32 + Picture.widthOf(dots.stream().map(Curves.Dot::label)) : 24;
        double width = wide ? 520 : Paper.NARROW_WIDTH - 2 * left;
        double pitch = wide ? 30 : 68;
        double height = pitch * dots.size();
        Picture picture = new Picture(
                title,
                plotted.title(),
                finding,
                wide ? left + width + 210 : Paper.NARROW_WIDTH,
                height + 110 + Picture.LINE * plotted.signs().size());
        double top = picture.top + 14;
        for (Scale.Tick tick : paper.thinned(plotted.scale.ticks())) {
            double x = left + width * tick.place();
            picture.tick(tick, Picture.at(x, top) + "v" + height, x, top + height + 22, "middle");
        }
        picture.text(plotted.title(), left + width / 2, top + height + 46, "text-anchor", "middle", "font-size", 15);
        for (double limit : plotted.limits) {
            double x = left + width * plotted.scale.of(limit);
            picture.uprightLimit(plotted.limitLabel(limit), x, top, height);
        }
        for (int i = 0; i < dots.size(); i++) {
            Row row = dots.get(i).row();
            double y = top + pitch * (i + 1) - 15;
            Pen pen = Pen.of(new Curves.Series("", 0, 0, List.of()), true);
            String weight = plotted.wins(dots.get(i)) ? "bold" : "normal";
            picture.text(
                    paper.shortened(dots.get(i).label()),
                    wide ? left - 12 : left + 4,
                    y + (wide ? 5 : -34),
                    "text-anchor",
                    wide ? "end" : "start",
                    "font-weight",
                    weight);
            picture.text(
                    figure(plotted, row) + (plotted.wins(dots.get(i)) ? ", best" : ""),
                    wide ? left + width + 20 : left + 4,
                    y + (wide ? 5 : -17),
                    "font-weight",
                    weight);
            picture.svg.empty("path", "d", Picture.at(left, y) + "h" + width, "stroke", "#e4e4e4");
            if (plotted.has(row, Plotted.Sign.THEORY)) {
                Pen.GREY.line(picture.svg, Picture.at(left + width * plotted.place(row, Row.THEORY), y - 12) + "v24");
            }
            plotted.draw(picture.svg, pen, row, place -> new Pen.Spot(left + width * place, y, 1, true));
        }
        plotted.explain(picture, left, top + height + 76, true);
        long omitted = curves.dots().count() - dots.size();
        picture.text(
                omitted == 0 ? "" : omitted + " more points not drawn",
                left + width,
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
