package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.ProgressLine;
import dev.noisewire.cli.internal.terminal.RowPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.files.FolderLock;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.web.internal.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Measures an experiment on whatever workers a subclass brings, and keeps its journal and results. */
public abstract class MeasuringCommand extends ExperimentCommand {

    @Mixin
    RunOptions options = new RunOptions();

    protected MeasuringCommand() {}

    protected abstract Workers workers(Experiment experiment) throws IOException;

    /** Runs as a program of its own, and returns the exit status. */
    public final int execute(String program, String... args) {
        Terminal terminal = Terminal.system();
        return Invocation.execute(new CommandLine(attach(terminal).name(program)), terminal, args);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        Definition definition = definition();
        Experiment experiment = definition.experiment();
        OutputFolder folder = outputFolder(options.out, Path.of("results", definition.baseName()));
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            Advice.on(experiment).forEach(terminal::warn);
            return run(experiment, resume(experiment, folder, terminal), folder, terminal);
        }
    }

    private Run resume(Experiment experiment, OutputFolder folder, Terminal terminal) throws IOException {
        Run run = new Run(experiment, options.journal(folder, terminal));
        long resumed = run.resumablePoints();
        if (resumed > 0) {
            terminal.say("Resuming: the journal has work for " + resumed + " of "
                    + Text.count(experiment.points().size(), "point") + ". --fresh starts again.");
        }
        return run;
    }

    private int run(Experiment experiment, Run run, OutputFolder folder, Terminal terminal) throws IOException {
        RowPrinter printer = new RowPrinter(output.format, terminal, experiment);
        long start = System.nanoTime();
        MetricsOption.Serving serving = options.metrics.serve(run.meters(), terminal);
        OnInterrupt guard = OnInterrupt.stopAndWait(run::interrupt);
        try (serving;
                guard) {

            try {
                measure(run, experiment, printer, terminal);
            } finally {
                if (writesResults(run)) {
                    folder.replace(Report.filesOf(run));
                }
            }
            if (writesResults(run) || output.format != OutputFormat.TABLE) {
                printer.finish(run.results());
            }
            terminal.say(summary(run, (System.nanoTime() - start) / 1e9));
            if (!run.results().points().isEmpty()) {
                terminal.say(
                        writesResults(run)
                                ? "Results are in " + folder.path() + "; open report.html."
                                : "The journal in " + folder.path()
                                        + " holds them, and the same command goes on from there.");
            }
        }
        return run.isInterrupted() ? Exit.INTERRUPTED : Exit.DONE;
    }

    private static boolean writesResults(Run run) {
        int points = run.results().points().size();
        return points > 0 && (!run.isInterrupted() || Math.max(points, run.resumablePoints()) <= Driver.QUICK_POINTS);
    }

    private void measure(Run run, Experiment experiment, RowPrinter printer, Terminal terminal) throws IOException {
        try (Workers workers = workers(experiment);
                ProgressLine progress = ProgressLine.of(terminal, experiment, run)) {
            run.execute(workers, (point, row) -> progress.above(() -> printer.print(row)));
        }
    }

    private static String summary(Run run, double seconds) {
        int points = run.results().points().size();
        double bits = run.meters().total(MeterNames.PAYLOAD_BITS);
        double earlier = bits - (double) run.measuredBits();
        return (run.isInterrupted() ? "Interrupted after " : "Measured ") + Text.count(points, "point") + ", "
                + Unit.count(bits, 3) + " payload bits"
                + (earlier > 0 ? " (" + Numbers.rounded(earlier, 3) + " from the journal)" : "") + ", in "
                + Text.duration(seconds) + ".";
    }
}
