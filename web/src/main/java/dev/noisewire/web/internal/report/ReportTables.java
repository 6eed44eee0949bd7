package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's tables, with a group of rows for each series. */
final class ReportTables {
    private static final List<Count> DAMAGE =
            List.of(Count.CORRECTED, Count.UNCORRECTABLE, Count.MISCORRECTED, Count.UNDETECTED);

    private static final String NOTHING = "\u2013";

    private record Cell(String heading, Function<Row, String> text) {}

    private final Markup html;
    private final Curves curves;

    ReportTables(Markup html, Curves curves) {
        this.html = html;
        this.curves = curves;
    }

    void outcomes() {
        html.open("p", "class", "key");
        DAMAGE.forEach(
                outcome -> html.element("i", "", "class", Names.of(outcome)).text(Names.of(outcome)));
        html.close();
        table(
                Stream.of(Stream.of("clean"), DAMAGE.stream().map(Names::of), Stream.of("of the damaged"))
                        .flatMap(names -> names)
                        .toList(),
                ": counts under tilted noise, not those of the channel",
                row -> {
                    count(row, Count.CLEAN);
                    DAMAGE.forEach(outcome -> count(row, outcome));
                    double damaged = DAMAGE.stream()
                            .mapToDouble(outcome -> row.number(Names.column(outcome)))
                            .sum();
                    html.open("td").open("span", "class", "bar");
                    for (Count outcome : DAMAGE) {
                        double percent = 100 * row.number(Names.column(outcome)) / damaged;
                        if (percent >= 0.01) {
                            html.element(
                                    "i",
                                    "",
                                    "class",
                                    Names.of(outcome),
                                    "style",
                                    "width:" + Markup.number(percent) + "%");
                        }
                    }
                    html.close().close();
                });
    }

    void frames() {
        List<Cell> cells = new ArrayList<>(List.of(either("frame errors", Measure.FRAME_ERROR_RATE)));
        cells.add(new Cell("rejected", row -> scientific(row.rejected())));
        cells.addAll(inFull(Measure.CORRUPT_FRAME_RATE));
        cells.add(either("corrupt an hour, theory", Measure.CORRUPT_FRAMES_PER_HOUR, Row.THEORY));
        cells.addAll(inFull(Measure.DELIVERED_BER));
        cells.add(either("goodput", Measure.GOODPUT));
        Stream.of(Column.MEETS_TARGET, Column.CHOSEN)
                .forEach(column -> cells.add(new Cell(
                        column.title(),
                        row -> row.verdict(column)
                                .map(yes -> yes ? "yes" : "no")
                                .orElse(NOTHING))));
        table(cells);
    }

    void traffic() {
        List<Cell> cells = new ArrayList<>(inFull(Measure.THROUGHPUT));
        cells.add(either("efficiency", Measure.EFFICIENCY, ""));
        cells.add(either("efficiency, theory", Measure.EFFICIENCY, Row.THEORY));
        Stream.of(Column.TRANSMISSIONS, Column.LATENCY_MEAN, Column.LATENCY_P99)
                .forEach(column -> cells.add(new Cell(
                        column.name().replace('_', ' '), row -> say(column.unit(), row.number(column.name())))));
        table(cells);
    }

    void rates() {
        List<Cell> cells = new ArrayList<>(List.of(either("channel BER", Measure.CHANNEL_BER)));
        cells.addAll(inFull(Measure.RESIDUAL_BER));
        cells.add(either("word errors", Measure.WORD_ERROR_RATE));
        cells.add(new Cell(
                "net coding gain (dB)",
                row -> row.get(Column.GAIN.name()) == null
                        ? NOTHING
                        : String.format(Locale.ROOT, "%.2f", row.number(Column.GAIN.name()))));
        cells.add(new Cell("payload bits", row -> scientific(row.number(Names.column(Count.PAYLOAD_BITS)))));
        cells.add(new Cell("stopped by", row -> Objects.toString(row.get("stopped_by"), NOTHING)));
        table(cells);
    }

    /** Shows what was measured or, where nothing was, theory. */
    private Cell either(String heading, Measure measure) {
        boolean measured = curves.dots().anyMatch(dot -> dot.row().get(measure.column()) != null);
        return either(heading, measure, measured ? "" : Row.THEORY);
    }

    private static Cell either(String heading, Measure measure, String suffix) {
        return new Cell(heading, row -> say(measure.unit(), row.number(measure, suffix)));
    }

    private static List<Cell> inFull(Measure measure) {
        Cell interval = new Cell(
                "95% interval",
                row -> {
                    double low = row.number(measure, Row.LOW);
                    String high = say(measure.unit(), row.number(measure, Row.HIGH));
                    return Double.isNaN(low) ? high : low == 0 ? "< " + high : say(measure.unit(), low) + " to " + high;
                });
        return List.of(
                either(measure.heading(), measure, ""),
                interval,
                either(measure.heading() + ", theory", measure, Row.THEORY));
    }

    /** Leaves out the columns that are empty in every row. */
    private void table(List<Cell> cells) {
        List<Cell> filled = cells.stream()
                .filter(cell -> curves.dots()
                        .anyMatch(dot -> !cell.text.apply(dot.row()).equals(NOTHING)))
                .toList();
        table(
                filled.stream().map(Cell::heading).toList(),
                ": weighted estimates",
                row -> filled.forEach(cell -> html.element("td", cell.text.apply(row))));
    }

    private void table(List<String> headings, String weightedLabel, Consumer<Row> cells) {
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        Stream.concat(Stream.of(curves.x().replace('_', '-')), headings.stream())
                .forEach(heading -> html.element("th", heading, "scope", "col"));
        html.close().close();
        DoubleFunction<String> notation = Numbers.notationFor(curves.dots().mapToDouble(Curves.Dot::x));
        for (Curves.Series series : curves.series()) {
            html.open("tbody")
                    .open("tr")
                    .element(
                            "th",
                            series.label() + (series.isWeighted() ? weightedLabel : ""),
                            "colspan",
                            headings.size() + 1,
                            "scope",
                            "rowgroup")
                    .close();
            for (Curves.Dot dot : series.dots()) {
                html.trusted("\n").open("tr").element("td", notation.apply(dot.x()));
                cells.accept(dot.row());
                html.close();
            }
            html.close();
        }
        html.close().close();
    }

    private void count(Row row, Count count) {
        html.element("td", row.brief(Names.column(count)).replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u202F"));
    }

    /** Error rates keep one notation, so that a column of them lines up. */
    private static String say(Unit unit, double value) {
        return unit == Unit.RATE || !Double.isFinite(value) ? scientific(value) : unit.say(value, 3);
    }

    private static String scientific(double value) {
        return Double.isFinite(value) ? Numbers.scientific(value) : NOTHING;
    }
}
