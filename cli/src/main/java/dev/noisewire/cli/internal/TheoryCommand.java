package dev.noisewire.cli.internal;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        Advice.on(experiment).forEach(terminal::warn);
        // Large trellises take turns, since each needs much memory.
        boolean quick = points.stream().allMatch(PointTheory::isQuick);
        if (!quick) {
            terminal.say("note: some of these codes have many syndromes; allow about "
                    + Text.duration(
                            points.stream().mapToDouble(PointTheory::seconds).sum()));
        }
        Caveats caveats = new Caveats(experiment.stop());
        printer.start();
        List<Row> rows = new ArrayList<>();
        (quick ? points.parallelStream() : points.stream())
                .map(point -> Map.entry(point, PointTheory.answer(point)))
                .forEachOrdered(entry -> {
                    Row row = Rows.theory(
                            experiment, entry.getKey(), entry.getValue().rates());
                    caveats.add(entry.getValue());
                    rows.add(row);
                    printer.print(entry.getKey(), row);
                });
        printer.finish(Results.of(experiment, rows, caveats.lines()));
        caveats.lines().forEach(terminal::say);
        return Exit.DONE;
    }
}
