package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.run.Journal;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that measures into a folder. */
final class RunOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the result files go; results/ and the file's name by default.")
    @Nullable
    Path out;

    @Option(names = "--fresh", description = "Forget the folder's journal, and measure every point again.")
    boolean fresh;

    @Mixin
    MetricsOption metrics = new MetricsOption();

    Journal journal(OutputFolder folder, Terminal terminal) throws IOException {
        Journal journal = Journal.open(folder, fresh);
        if (journal.damagedRecords() > 0) {
            terminal.warn("the journal has " + Text.count(journal.damagedRecords(), "torn record")
                    + "; that work is done again");
        }
        return journal;
    }
}
