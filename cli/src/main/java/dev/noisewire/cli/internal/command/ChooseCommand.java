package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.ProgressLine;
import dev.noisewire.cli.internal.terminal.RowPrinter;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.experiment.internal.choose.Choice;
import dev.noisewire.experiment.internal.files.FolderLock;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.web.internal.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Find the code, depth and checksum that meet a limit with the best goodput. What you give stays, and a list is"
                        + " the field to choose from.",
        footer = {
            "  noisewire choose --noise bsc:p=1e-3 --frame-payload 32 \\",
            "      --target frame_error_rate=1e-6",
            "  noisewire choose --noise trace:file=link.trace --target residual_ber=1e-6"
        })
public final class ChooseCommand extends ExperimentCommand {
    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Override
    protected Set<Key> ignoredKeys() {
        return Set.of(Key.STOP_ERRORS, Key.STOP_PRECISION);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        int cores = threads.count(this);
        Definition definition = definition();
        Choice choice = new Choice(definition);
        OutputFolder folder =
                outputFolder(run.out, Path.of("results", file == null ? "choice" : definition.baseName()));
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            choice.warnings().forEach(terminal::warn);
            Journal journal = run.journal(folder, terminal);
            MetricsOption.Serving serving = run.metrics.serve(choice.meters().own(), terminal);
            OnInterrupt guard = OnInterrupt.stopAndWait(choice::interrupt);
            try (serving;
                    guard) {
                choose(choice, journal, cores, folder, terminal);
            }
        }
        return choice.isInterrupted() ? Exit.INTERRUPTED : Exit.DONE;
    }

    private void choose(Choice choice, Journal journal, int cores, OutputFolder folder, Terminal terminal)
            throws IOException {
        long start = System.nanoTime();
        Results results;
        ProgressLine progress = ProgressLine.showing(terminal, choice::progress);
        try (progress) {
            results = choice.execute(journal, cores);
        }
        new RowPrinter(output.format, terminal, choice.experiment()).finish(results);
        if (results.points().isEmpty()) {
            if (Files.exists(folder.path().resolve("results.json"))) {
                terminal.warn("the results in " + folder.path() + " are still the earlier ones");
            }
            return;
        }
        choice.write(folder, Report.of(results).files());
        terminal.say("Looked at " + Text.count(choice.designs(), "design") + " in "
                + Text.duration((System.nanoTime() - start) / 1e9) + ".");
        boolean hasWinner = results.points().stream()
                .anyMatch(row -> row.verdict(Column.CHOSEN).orElse(false));
        terminal.say("Results are in " + folder.path() + "; open report.html"
                + (hasWinner ? ", or run " + Choice.CHOSEN + "." : "."));
    }
}
