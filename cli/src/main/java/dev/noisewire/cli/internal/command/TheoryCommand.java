package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.Exit;
import dev.noisewire.cli.internal.terminal.ResultTable;
import dev.noisewire.cli.internal.terminal.RowPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.experiment.internal.Calculation;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "Compute the exact error rates at every point, without measuring.",
        footer = "  noisewire theory --code secded-72-64 --noise bsc:p=1e-12")
public final class TheoryCommand extends ExperimentCommand {
    @Override
    public int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experiment();
        List<Point> points = experiment.points();
        RowPrinter printer = new RowPrinter(format, terminal.out(), new ResultTable(experiment, false));
        Advice.on(experiment).forEach(terminal::warn);
        if (!points.stream().allMatch(PointTheory::isQuick)) {
            terminal.say("note: some of these codes have many syndromes; allow about "
                    + Text.duration(
                            points.stream().mapToDouble(PointTheory::seconds).sum()));
        }
        printer.start();
        Results results = Calculation.of(experiment, printer::print, () -> false);
        printer.finish(results);
        results.notes().forEach(terminal::say);
        return Exit.DONE;
    }
}
