package dev.noisewire.web.internal.report;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.fit.Check;
import dev.noisewire.core.internal.fit.Fit;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;

/** Sets a recording beside its model and beside independent flips, with a panel for each size and depth of word. */
public final class FitChart {
    private static final int COLUMNS = 3;
    private static final double WIDTH = 250;
    private static final double HEIGHT = 190;
    private static final double LEFT = 78;
    private static final double PITCH_X = WIDTH + 66;
    private static final double PITCH_Y = HEIGHT + 86;

    /** The axis reaches a little below one word, so that a count of none has a place. */
    private static final double FLOOR = 0.1;

    private static final Pen RECORDING = pen(3);
    private static final Pen MODEL = pen(0);
    private static final Pen INDEPENDENT = pen(1).dashed();
    private static final Pen MISS = new Pen(Picture.LIMIT, "", "none", false);

    private final Picture picture;

    private FitChart(Picture picture) {
        this.picture = picture;
    }

    private static Pen pen(int hue) {
        return Pen.of(new Curves.Series("", hue, 0, List.of()), false);
    }

    public static String svg(Fit fit, String name) {
        List<List<Check>> panels = List.copyOf(fit.byWord());
        long rows = Bits.ceilDiv(panels.size(), COLUMNS);
        FitChart chart = new FitChart(new Picture(
                name + " beside a model of " + Words.count(fit.model().states(), "state"),
                "Words by their flips",
                fit.finding(),
                LEFT + COLUMNS * PITCH_X - 40,
                36 + PITCH_Y * (double) rows));
        chart.legend(fit.checks().stream().anyMatch(Check::isMiss));
        for (int i = 0; i < panels.size(); i++) {
            int row = i / COLUMNS;
            chart.panel(
                    panels.get(i),
                    LEFT + PITCH_X * (i % COLUMNS),
                    chart.picture.top + 60 + PITCH_Y * row,
                    i % COLUMNS == 0);
        }
        return chart.picture.toString();
    }

    private void legend(boolean anyMiss) {
        double y = picture.top + 8;
        RECORDING.mark(picture.svg, new Pen.Spot(LEFT, y, 0.9, false));
        picture.text("the recording", LEFT + 14, y + 5);
        RECORDING.upperBound(picture.svg, new Pen.Spot(LEFT + 150, y - 6, 0.9, false));
        picture.text("none seen", LEFT + 164, y + 5);
        MODEL.line(picture.svg, Picture.at(LEFT + 270, y) + "h36");
        picture.text("the model", LEFT + 314, y + 5);
        INDEPENDENT.line(picture.svg, Picture.at(LEFT + 420, y) + "h36");
        picture.text("independent flips", LEFT + 464, y + 5);
        if (anyMiss) {
            MISS.ring(picture.svg, new Pen.Spot(LEFT + 634, y, 1, false));
            picture.text("the model misses", LEFT + 650, y + 5);
        }
    }

    private void panel(List<Check> checks, double left, double top, boolean isFirst) {
        Check first = checks.get(0);
        Scale counts = Scale.decades(
                FLOOR, Math.max(10, Math.max((double) first.seen(), Math.max(first.expected(), first.independent()))));
        int most = checks.get(checks.size() - 1).flips();
        Scale flips = Scale.linear(0.5 - most * 0.02, most * 1.02 + 0.5, Math.max(1, most / 6.0));
        DoubleUnaryOperator x = count -> left + WIDTH * flips.of(count);
        DoubleUnaryOperator y = words -> top + HEIGHT * (1 - counts.of(words));
        for (Scale.Tick tick : counts.ticks()) {
            double height = top + HEIGHT * (1 - tick.place());
            picture.tick(tick, Picture.at(left, height) + "h" + WIDTH, left - 6, height + 5, "end");
        }
        for (Scale.Tick tick : flips.ticks()) {
            double across = left + WIDTH * tick.place();
            picture.tick(tick, Picture.at(across, top) + "v" + HEIGHT, across, top + HEIGHT + 19, "middle");
        }
        picture.svg.empty(
                "rect", "x", left, "y", top, "width", WIDTH, "height", HEIGHT, "fill", "none", "stroke", Picture.INK);
        picture.text(
                StringUtils.capitalize(first.word()),
                left + WIDTH / 2,
                top - 10,
                "text-anchor",
                "middle",
                "font-weight",
                "bold");
        picture.text("With at least so many flips", left + WIDTH / 2, top + HEIGHT + 40, "text-anchor", "middle");
        if (isFirst) {
            picture.text("Number of words", -top - HEIGHT / 2, 22, "transform", "rotate(-90)", "text-anchor", "middle");
        }
        MODEL.line(picture.svg, curve(checks, Check::expected, x, y));
        INDEPENDENT.line(picture.svg, curve(checks, Check::independent, x, y));
        for (Check check : checks) {
            Pen.Spot spot = new Pen.Spot(
                    x.applyAsDouble(check.flips()), y.applyAsDouble(Math.max(1, (double) check.seen())), 0.8, false);
            if (check.seen() == 0) {
                RECORDING.upperBound(picture.svg, spot);
            } else {
                RECORDING.mark(picture.svg, spot);
            }
            if (check.isMiss()) {
                MISS.ring(picture.svg, new Pen.Spot(spot.x(), spot.y(), 1, false));
            }
        }
    }

    /** Returns a path that ends where it meets the bottom of the panel. */
    private static String curve(
            List<Check> checks, ToDoubleFunction<Check> words, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < checks.size(); i++) {
            Check before = checks.get(Math.max(0, i - 1));
            if (!(words.applyAsDouble(before) > FLOOR)) {
                break;
            }
            double value = words.applyAsDouble(checks.get(i));
            double share = value >= FLOOR
                    ? 1
                    : Math.log(words.applyAsDouble(before) / FLOOR) / Math.log(words.applyAsDouble(before) / value);
            double flips = before.flips() + share * (checks.get(i).flips() - before.flips());
            path.append(Picture.at(x.applyAsDouble(flips), y.applyAsDouble(Math.max(FLOOR, value)))
                    .replace('M', i == 0 ? 'M' : 'L'));
        }
        return path.toString();
    }
}
