package dev.noisewire.web.internal.report;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Resources;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The pictures of one or more runs: curves.svg, and report.html, which needs no other file and no script. */
public final class Report {
    /** Past this many points, a chart of every column would make the page slow to open. */
    private static final int MANY_POINTS = 1000;

    private final Map<String, Results> runs;
    private final Curves curves;
    private final String title;
    private final Column lead;

    /** Takes the runs by labels that tell them apart. */
    public Report(Map<String, Results> runs) {
        this.runs = runs;
        curves = Curves.of(runs);
        lead = runs.values().iterator().next().plot();
        title = runs.values().stream()
                .map(Results::name)
                .distinct()
                .map(name -> !name.equals(Definition.UNNAMED)
                        ? name
                        : isChoice() ? "The choice of protection" : lead.title())
                .collect(joining(" / "));
    }

    public static Report of(Results results) {
        return new Report(Map.of(results.name(), results));
    }

    /** Returns a finished run's files, with the pictures. */
    public static Map<String, OutputFolder.Content> filesOf(Run run) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>(run.files());
        files.putAll(of(run.results()).files());
        return files;
    }

    public Map<String, OutputFolder.Content> files() {
        return Map.of("curves.svg", out -> out.write(svg() + "\n"), "report.html", out -> out.write(html()));
    }

    public String svg() {
        return choice().orElseGet(() -> svg(lead, Paper.WIDE));
    }

    private Optional<String> choice() {
        return isChoice()
                ? Optional.of(FrontierChart.svg(runs.values().iterator().next(), title))
                : Optional.empty();
    }

    private boolean isChoice() {
        return runs.size() == 1
                && runs.values().stream()
                        .allMatch(run -> run.areFinalists() && run.target().isPresent());
    }

    /** The plotted column's picture carries the finding, so that it can stand alone. */
    public String svg(Column column, Paper paper) {
        return svg(
                column,
                paper,
                runs.size() == 1 && column.equals(lead)
                        ? runs.values().iterator().next().finding()
                        : List.of());
    }

    private String svg(Column column, Paper paper, List<String> finding) {
        List<Double> limits = runs.values().stream()
                .flatMap(run -> run.target().stream())
                .filter(target -> column.equals(Column.of(target.measure())))
                .map(Question.Target::limit)
                .distinct()
                .toList();
        Plotted plotted = new Plotted(column, curves.dots().map(Curves.Dot::row).toList(), limits, column.equals(lead));

        return curves.isOnScale()
                ? new CurveChart(curves, plotted, paper, title, finding).svg()
                : DotChart.svg(curves, plotted, paper, title, finding);
    }

    /** Radio buttons and the style sheet switch between the charts, so the page needs no script. */
    private void charts(Markup html) {
        boolean few = curves.dots().count() <= MANY_POINTS;
        List<Column> shown = Stream.concat(
                        Stream.of(lead),
                        Column.plottable().stream()
                                .filter(column -> few
                                        || Stream.of(Measure.RESIDUAL_BER, Measure.FRAME_ERROR_RATE, Measure.GOODPUT)
                                                .map(Column::of)
                                                .anyMatch(column::equals))
                                .filter(column ->
                                        curves.dots().anyMatch(dot -> dot.row().best(column) >= 0))
                                // Without a protocol, efficiency is the frame error rate upside down.
                                .filter(column -> !column.equals(Column.of(Measure.EFFICIENCY))
                                        || curves.dots()
                                                .anyMatch(dot -> dot.row().get(Key.ACK_BYTES.column()) != null)))
                .distinct()
                .toList();
        html.open("div", "class", "charts", "role", "radiogroup", "aria-label", "The column to plot");
        for (Column column : shown) {
            String id = column.name();
            html.trusted("\n")
                    .empty(
                            "input",
                            "type",
                            "radio",
                            "name",
                            "plot",
                            "id",
                            id,
                            column.equals(lead) ? "checked" : "value",
                            id)
                    .element("label", column.title(), "for", id)
                    .open("figure")
                    .trusted(svg(column, Paper.WIDE, List.of()))
                    .element("figcaption", id + ": " + column.meaning() + ".")
                    .close();
        }
        html.close();
    }

    private String html() {
        Markup html = new Markup()
                .trusted("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head");
        html.empty("meta", "charset", "utf-8")
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'; img-src data:")
                .empty("link", "rel", "icon", "href", "data:,")
                .element("title", title)
                .open("style")
                .trusted(Resources.text(Report.class, "report.css"))
                .close()
                .close()
                .open("body")
                .element("h1", title);
        runs.forEach((label, run) -> run.finding()
                .forEach(sentence ->
                        html.element("p", (runs.size() > 1 ? label + ": " : "") + sentence, "class", "conclusion")));
        notes(html, "warning");
        html.element("p", summary(), "class", "lead");
        choice().ifPresent(svg -> section(
                        html, "The finalists", "Higher delivers more, and further left has fewer errors.")
                .open("figure")
                .trusted(svg)
                .close());
        section(html, "Curves", "Choose the column to plot.");
        charts(html);
        runs.values().stream()
                .filter(run -> !run.conclusion().equals(run.finding()))
                .flatMap(run -> run.conclusion().stream())
                .forEach(sentence -> html.element("p", sentence));

        ReportTables tables = new ReportTables(html, curves);
        if (curves.dots().anyMatch(dot -> dot.row().best(Column.of(Measure.THROUGHPUT)) >= 0)) {
            section(
                    html,
                    "Delivery",
                    "Throughput counts intact payload bits. Latency runs from a frame's first bit to its delivery in order.");
            tables.traffic();
        }
        section(
                html,
                "Frames",
                "What became of the frames, after the code and the checksum. A corrupt frame was accepted though wrong.");
        tables.frames();
        if (curves.dots().anyMatch(dot -> dot.row().get(Names.column(Count.CODEWORDS)) != null)) {
            section(
                    html,
                    "Outcomes",
                    "What became of each codeword. The bar divides those that noise touched. The receiver knows of"
                            + " uncorrectable words; miscorrected and undetected ones pass as good, with wrong data.");
            tables.outcomes();
        }
        section(html, "All points", "results.csv and results.json have every count and rate.");
        tables.rates();
        notes(html, "note");
        section(
                html,
                runs.size() == 1 ? "The experiment" : "The experiments",
                "Save this as a file and give it to the same command to get these numbers again.");
        runs.forEach((label, run) -> {
            if (runs.size() > 1) {
                html.element("h3", label);
            }
            html.element("pre", yaml(run.experiment()));
        });
        return html.close().close() + "\n";
    }

    private void notes(Markup html, String kind) {
        runs.values().stream()
                .flatMap(run -> run.notes().stream())
                .filter(note -> note.startsWith(kind))
                .distinct()
                .forEach(note -> html.element("p", StringUtils.capitalize(note) + ".", "class", kind));
    }

    private static Markup section(Markup html, String heading, String meaning) {
        return html.trusted("\n").element("h2", heading).element("p", meaning);
    }

    private String summary() {
        long points = curves.dots().count();
        double bits = curves.dots()
                .mapToDouble(dot -> dot.row().number(Names.column(Count.PAYLOAD_BITS)))
                .filter(count -> count > 0)
                .sum();
        long interrupted = curves.dots()
                .filter(dot -> dot.row().brief("stopped_by").equals("interrupt"))
                .count();
        return points + (points == 1 ? " point" : " points")
                + (bits == 0 ? "" : ", " + Numbers.rounded(bits, 3) + " payload bits")
                + ", by noisewire "
                + runs.values().stream().map(Results::version).distinct().collect(joining(" and ")) + "."
                + (interrupted == 0 ? "" : " The run was interrupted.");
    }

    /** One key a line, with its value as JSON, which YAML includes. */
    private static String yaml(Map<String, ?> experiment) {
        return experiment.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Json.line(entry.getValue()))
                .collect(joining("\n"));
    }
}
