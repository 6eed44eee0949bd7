package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.Release;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What results.json holds.
 *
 * @param version the release that measured the points
 * @param experiment an experiment file that measures them again
 */
public record Results(String version, Map<String, Object> experiment, List<Row> points) {
    private static final int FORMAT = 1;

    public static Results of(Experiment experiment, List<Row> points) {
        return new Results(Release.version(), experiment.definition(), points);
    }

    public void writeJson(Writer out) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.put("version", version);
        document.put("experiment", experiment);
        document.put("points", points.stream().map(Row::values).toList());
        Json.write(out, document);
    }

    public void writeCsv(Writer out) throws IOException {
        new ResultsCsv(out).write(points);
    }
}
