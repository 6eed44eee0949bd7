package dev.noisewire.web.internal.report;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Resources;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.result.Json;
import dev.noisewire.experiment.internal.result.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** The pictures of one or more runs: curves.svg, and report.html, which needs no other file and no script. */
public final class Report {
    private final Map<String, Results> runs;
    private final Curves curves;
    private final String title;

    /** Takes the runs by labels that tell them apart. */
    public Report(Map<String, Results> runs) {
        this.runs = runs;
        curves = Curves.of(runs);
        title = runs.values().stream().map(Results::name).distinct().collect(joining(" / "));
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
        return new Chart(curves, Names.column(Rate.RESIDUAL_BER), true).draw(title, "Residual bit error rate");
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
                .element("h1", title)
                .element("p", summary(), "class", "lead");
        runs.values().stream()
                .flatMap(run -> run.notes().stream())
                .distinct()
                .forEach(note -> html.element("p", StringUtils.capitalize(note) + ".", "class", "note"));
        section(html, "Residual errors", "The share of payload bits that are still wrong after decoding.")
                .trusted(svg());
        section(html, "Frame errors", "The share of frames that did not arrive intact.")
                .trusted(new Chart(curves, Names.column(Rate.FRAME_ERROR_RATE), true).draw("", "Frame error rate"));
        ReportTables tables = new ReportTables(html, curves);
        if (curves.dots().anyMatch(dot -> dot.row().get("goodput") != null)) {
            section(
                            html,
                            "Goodput",
                            "Intact payload bits for each bit on the wire: what is left after the cost of the code, the frames and the damage.")
                    .trusted(new Chart(curves, "goodput", false).draw("", "Goodput"));
            section(
                    html,
                    "Outcomes",
                    "What became of each codeword. The bar divides those that noise touched. The receiver knows of"
                            + " uncorrectable words; miscorrected and undetected ones pass as good, with wrong data.");
            tables.outcomes();
        }
        section(html, "All points", "results.csv and results.json have every count and rate.");
        tables.rates();
        section(
                html,
                runs.size() == 1 ? "The experiment" : "The experiments",
                "Save this as a file and give it to 'noisewire run' to get the same counts again.");
        runs.forEach((label, run) -> {
            if (runs.size() > 1) {
                html.element("h3", label);
            }
            html.element("pre", yaml(run.experiment()));
        });
        return html.close().close() + "\n";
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
