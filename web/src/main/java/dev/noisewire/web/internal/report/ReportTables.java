package dev.noisewire.web.internal.report;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Row;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The report's tables, with a group of rows for each series. */
final class ReportTables {
    private static final List<Count> DAMAGE =
            List.of(Count.CORRECTED, Count.UNCORRECTABLE, Count.MISCORRECTED, Count.UNDETECTED);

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

    void rates() {
        table(
                List.of(
                        "channel BER",
                        "residual BER",
                        "95% interval",
                        "theory",
                        "word errors",
                        "frame errors",
                        "goodput",
                        "payload bits",
                        "stopped by"),
                row -> {
                    rate(row, Rate.CHANNEL_BER);
                    html.element("td", scientific(row.number(Rate.RESIDUAL_BER, "")));
                    double low = row.number(Rate.RESIDUAL_BER, Row.LOW);
                    String high = scientific(row.number(Rate.RESIDUAL_BER, Row.HIGH));
                    html.element(
                            "td", Double.isNaN(low) ? high : low == 0 ? "< " + high : scientific(low) + " to " + high);
                    html.element("td", scientific(row.number(Rate.RESIDUAL_BER, Row.THEORY)));
                    rate(row, Rate.WORD_ERROR_RATE);
                    rate(row, Rate.FRAME_ERROR_RATE);
                    double goodput = row.number("goodput");
                    html.element(
                            "td",
                            Double.isNaN(goodput) ? scientific(goodput) : String.format(Locale.ROOT, "%.3f", goodput));
                    html.element("td", scientific(row.number(Names.column(Count.PAYLOAD_BITS))))
                            .element("td", row.brief("stopped_by"));
                });
    }

    private void table(List<String> headings, Consumer<Row> cells) {
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        Stream.concat(Stream.of(curves.x().replace('_', '-')), headings.stream())
                .forEach(heading -> html.element("th", heading, "scope", "col"));
        html.close().close();
        DoubleFunction<String> notation = Numbers.notationFor(curves.dots().mapToDouble(Curves.Dot::x));
        for (Curves.Series series : curves.series()) {
            html.open("tbody")
                    .open("tr")
                    .element("th", series.label(), "colspan", headings.size() + 1, "scope", "rowgroup")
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

    private void rate(Row row, Rate rate) {
        html.element("td", scientific(row.number(rate, "")));
    }

    private static String scientific(double value) {
        return Double.isFinite(value) ? Numbers.scientific(value) : "\u2013";
    }
}
