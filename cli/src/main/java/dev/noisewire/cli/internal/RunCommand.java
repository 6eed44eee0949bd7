package dev.noisewire.cli.internal;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.result.OutputFolder;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.web.internal.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Measure the error rates at every point of an experiment.",
        footer = {
            "  noisewire run examples/hamming.yaml",
            "  noisewire run --code hamming-7-4,secded-8-4 --noise bsc:p=1e-3,1e-2 --stop-bits 1e8"
        })
final class RunCommand extends ExperimentCommand {
    private static final int MAX_THREADS = 4096;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the result files go; results/ and the file's name by default.")
    @Nullable
    Path out;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use; all by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    MetricsOption metrics = new MetricsOption();

    @Override
    int run(Terminal terminal) throws IOException {
        if (threads < 1 || threads > MAX_THREADS) {
            throw badUsage("--threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
        }
        Definition definition = definition();
        Experiment experiment = definition.experiment();
        OutputFolder folder = OutputFolder.open(out != null ? out : Path.of("results", definition.baseName()));
        Advice.on(experiment.points()).forEach(terminal::warn);
        RowPrinter printer = new RowPrinter(format, terminal.out(), new ResultTable(experiment, true));
        Run run = new Run(experiment);
        long start = System.nanoTime();
        MetricsOption.Serving serving = metrics.serve(run.meters(), terminal);
        OnInterrupt guard = OnInterrupt.stopAndWait(run::interrupt);
        try (serving;
                guard) {
            printer.start();
            try {
                measure(run, experiment, printer, terminal);
            } finally {
                if (!run.results().points().isEmpty()) {
                    folder.replace(Report.filesOf(run));
                }
            }
            printer.finish(run.results());
            terminal.err().println(summary(run, (System.nanoTime() - start) / 1e9, folder));
        }
        return run.isInterrupted() ? Exit.INTERRUPTED : Exit.DONE;
    }

    private void measure(Run run, Experiment experiment, RowPrinter printer, Terminal terminal) throws IOException {
        try (Workers workers = new LocalWorkers(experiment.points(), threads);
                ProgressLine progress = new ProgressLine(terminal, experiment, run)) {
            run.execute(workers, new Run.Listener() {
                @Override
                public void row(Point point, Row row) {
                    progress.above(() -> printer.print(point, row));
                }

                @Override
                public void note(String text) {
                    progress.above(() -> terminal.err().println("note: " + text));
                }
            });
        }
    }

    private static String summary(Run run, double seconds, OutputFolder folder) {
        int points = run.results().points().size();
        return (run.isInterrupted() ? "Interrupted after " : "Measured ") + Text.count(points, "point") + ", "
                + Numbers.rounded(run.meters().total(MeterNames.PAYLOAD_BITS), 3) + " payload bits, in "
                + Text.duration(seconds) + "." + (points == 0 ? "" : " Results are in " + folder.path());
    }
}
