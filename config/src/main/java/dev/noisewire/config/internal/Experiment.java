package dev.noisewire.config.internal;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.arq.Scheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A checked experiment, ready to run.
 *
 * @param definition maps, lists, numbers and strings that, as JSON, make an experiment file for it
 * @param files the matrix, trace and source files that it names, by their paths as written
 * @param warnings what was read in a way that the user may not expect
 */
public record Experiment(
        String name,
        List<Point> points,
        Stop stop,
        Question question,
        Map<String, Object> definition,
        Map<String, Path> files,
        List<String> warnings) {

    /** Returns the same question, asked of other points. */
    public Experiment of(List<Point> others, Stop limits) {
        return new Experiment(name, others, limits, question, definition, files, warnings);
    }

    /** Whether the user has shown that frames which pass the checksum are worth slow theory. */
    public boolean asksAboutChecksum() {
        return question.concernsChecksum() || (points.get(0).line().rate() != null && !usesArq());
    }

    /** Returns what settings that meet a target are ranked by. Goodput does not see the time that a protocol spends waiting. */
    public Measure merit() {
        return usesArq() ? Measure.THROUGHPUT : Measure.GOODPUT;
    }

    public boolean usesArq() {
        return points.stream().anyMatch(point -> point.line().scheme() != Scheme.NONE);
    }
}
