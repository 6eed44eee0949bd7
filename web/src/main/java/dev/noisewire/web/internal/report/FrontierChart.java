package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.Comparator;
import java.util.List;

/** Draws a choice: what each finalist delivers against its errors, with the limit, and the frontier of those that none beats on both. */
final class FrontierChart {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 380;
    private static final double LEFT = 104;

    private record Finalist(Row row, String label, double x, double y) {}

    private FrontierChart() {}

    static String svg(Results results, String title) {
        Question.Target target = results.target().orElseThrow();
        List<Row> rows = results.points();
        Column merit = Column.of(
                rows.stream().anyMatch(row -> !"none".equals(row.get(Key.ARQ.column())))
                        ? Measure.THROUGHPUT
                        : Measure.GOODPUT);
        Plotted errors = new Plotted(Column.of(target.measure()), rows, List.of(target.limit()), false);
        Scale delivered = Scale.upTo(
                rows.stream()
                        .mapToDouble(row -> row.best(merit))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0),
                merit.unit());
        Labels labels = new Labels(rows.stream().map(results::givenSettings).toList());
        List<Finalist> finalists = rows.stream()
                .map(row -> new Finalist(
                        row, labels.name(results.choices(), row), place(errors, row), delivered.of(row.best(merit))))
                .filter(each -> !Double.isNaN(each.y))
                .sorted(Comparator.comparingDouble(each -> -each.y))
                .toList();
        Picture picture = new Picture(
                title,
                merit.title() + " against " + target.measure().heading(),
                results.finding(),
                LEFT + WIDTH + 76 + Picture.widthOf(finalists.stream().map(Finalist::label)),
                HEIGHT + 124 + Picture.LINE * errors.signs().size());
        double top = picture.top + 18;
        double bottom = top + HEIGHT;
        for (Scale.Tick tick : errors.scale.ticks()) {
            double x = LEFT + WIDTH * tick.place();
            picture.tick(tick, Picture.at(x, top) + "v" + HEIGHT, x, bottom + 22, "middle");
        }
        for (Scale.Tick tick : delivered.ticks()) {
            double y = bottom - HEIGHT * tick.place();
            picture.tick(tick, Picture.at(LEFT, y) + "h" + WIDTH, LEFT - 8, y + 5, "end");
        }
        picture.text(errors.title(), LEFT + WIDTH / 2, bottom + 46, "text-anchor", "middle", "font-size", 15);
        picture.text(merit.title(), LEFT - 8, top - 12, "text-anchor", "end", "font-size", 15);
        double limit = LEFT + WIDTH * errors.scale.of(target.limit());
        picture.uprightLimit(errors.limitLabel(target.limit()), limit, top, HEIGHT);

        Pen frontier = Pen.GREY.dashed();
        frontier.line(picture.svg, frontier(finalists, bottom));
        for (int i = 0; i < finalists.size(); i++) {
            Finalist each = finalists.get(i);
            Pen pen = Pen.of(new Curves.Series("", i, 0, List.of()), false);
            double y = bottom - HEIGHT * each.y;
            if (errors.has(each.row, Plotted.Sign.THEORY)) {
                pen.line(picture.svg, Picture.at(LEFT + WIDTH * each.x, y - 9) + "v18");
            }
            errors.draw(picture.svg, pen, each.row, place -> new Pen.Spot(LEFT + WIDTH * place, y, 1, true));
            double line = top + 8 + 26 * i;
            pen.mark(picture.svg, new Pen.Spot(LEFT + WIDTH + 32, line, 1.2, true));
            picture.text(
                    Picture.shortened(each.label),
                    LEFT + WIDTH + 48,
                    line + 5,
                    "font-weight",
                    errors.has(each.row, Plotted.Sign.CHOSEN) ? "bold" : "normal");
        }
        frontier.line(picture.svg, Picture.at(LEFT, bottom + 76) + "h36");
        picture.text(
                "frontier: no finalist has both fewer errors and more " + merit.heading(),
                LEFT + 44,
                bottom + 81,
                "fill",
                Picture.GREY);
        errors.explain(picture, LEFT, bottom + 76 + Picture.LINE, true);
        return picture.toString();
    }

    private static double place(Plotted errors, Row row) {
        return errors.has(row, Plotted.Sign.THEORY) ? errors.place(row, Row.THEORY) : errors.marker(row);
    }

    /** Steps down from the finalist that delivers most, through each that has fewer errors than all above it. */
    private static String frontier(List<Finalist> fromTop, double bottom) {
        StringBuilder path = new StringBuilder();
        double least = Double.POSITIVE_INFINITY;
        for (Finalist each : fromTop) {
            if (each.x < least) {
                double y = bottom - HEIGHT * each.y;
                path.append(path.isEmpty() ? Picture.at(LEFT + WIDTH, y) : "V" + Markup.number(y))
                        .append('H')
                        .append(Markup.number(LEFT + WIDTH * each.x));
                least = each.x;
            }
        }
        return path.toString();
    }
}
