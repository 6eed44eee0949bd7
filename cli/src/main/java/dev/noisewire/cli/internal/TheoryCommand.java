package dev.noisewire.cli.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;

@Command(
        description = "Compute the exact error rates at every point, without measuring.",
        footer = "  noisewire theory --code secded-72-64 --noise bsc:p=1e-12")
final class TheoryCommand extends ExperimentCommand {
    @Override
    int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experiment();
        List<Point> points = experiment.points();
        RowPrinter printer = new RowPrinter(format, terminal.out(), new ResultTable(experiment, false));
        Set<String> notes = new LinkedHashSet<>();
        points.forEach(point -> PointTheory.whyNone(point).ifPresent(notes::add));
        // Large trellises take turns, since each needs much memory.
        boolean quick = points.stream().allMatch(PointTheory::isQuick);
        if (!quick) {
            notes.add("some of these codes have many syndromes; allow about "
                    + Text.duration(
                            points.stream().mapToDouble(PointTheory::seconds).sum()));
        }
        notes.forEach(note -> terminal.err().println("note: " + note));
        printer.start();
        List<Row> rows = new ArrayList<>();
        (quick ? points.parallelStream() : points.stream())
                .map(point -> Map.entry(point, Rows.theory(experiment, point, PointTheory.rates(point))))
                .forEachOrdered(entry -> {
                    rows.add(entry.getValue());
                    printer.print(entry.getKey(), entry.getValue());
                });
        printer.finish(Results.of(experiment, rows));
        return Exit.DONE;
    }
}
