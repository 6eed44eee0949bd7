package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.ProgressLine;
import dev.noisewire.cli.internal.terminal.RowPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.files.FolderLock;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.web.internal.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that gives rows of exact theory, and measures nothing. */
abstract class CalculatingCommand extends ExperimentCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write the result files and the plots to this folder.")
    @Nullable
    Path out;

    /** Theory draws no noise and never stops early. */
    @Override
    protected final Set<Key> ignoredKeys() {
        return EnumSet.of(
                Key.SOURCE,
                Key.TRANSPORT,
                Key.SEED,
                Key.SAMPLING,
                Key.STOP_ERRORS,
                Key.STOP_BITS,
                Key.STOP_TIME,
                Key.STOP_PRECISION);
    }

    /** Makes the rows, and tells a listener of each. */
    @FunctionalInterface
    interface Work {
        Results execute(BiConsumer<Point, Row> listener);
    }

    final int calculate(Terminal terminal, Experiment experiment, Work work, DoubleSupplier share, Runnable cancel)
            throws IOException {
        AtomicBoolean interrupted = new AtomicBoolean();
        OnInterrupt guard = OnInterrupt.stopAndWait(() -> {
            interrupted.set(true);
            cancel.run();
        });
        try (guard) {
            calculate(terminal, experiment, work, share, interrupted);
        }
        return interrupted.get() ? Exit.INTERRUPTED : Exit.DONE;
    }

    private void calculate(
            Terminal terminal, Experiment experiment, Work work, DoubleSupplier share, AtomicBoolean interrupted)
            throws IOException {
        if (out == null) {
            print(terminal, experiment, work, share, interrupted);
            return;
        }
        OutputFolder folder = outputFolder(out, out);
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            if (Journal.isIn(folder)) {
                throw badUsage(
                        out + " holds a run's measured results, which theory alone would replace; give another --out");
            }
            Results results = print(terminal, experiment, work, share, interrupted);
            if (interrupted.get()
                    && (results.points().isEmpty() || results.points().size() > Driver.QUICK_POINTS)) {
                terminal.say("Interrupted; nothing was written to " + out);
                return;
            }
            Map<String, OutputFolder.Content> files = results.files();
            files.putAll(Report.of(results).files());
            folder.replace(files);
        }
        terminal.say("Results are in " + out);
    }

    private Results print(
            Terminal terminal, Experiment experiment, Work work, DoubleSupplier share, AtomicBoolean interrupted)
            throws IOException {
        RowPrinter printer = new RowPrinter(output.format, terminal, experiment);
        Results results;
        try (ProgressLine progress = ProgressLine.of(terminal, share)) {
            results = work.execute((point, row) -> progress.above(() -> printer.print(row)));
        }
        if (!interrupted.get() || results.points().size() <= Driver.QUICK_POINTS) {
            printer.finish(results);
        }
        return results;
    }
}
