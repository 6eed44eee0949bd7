package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import picocli.CommandLine.Option;

/** The {@code --format} flag. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "table|csv|json", description = "What to print; a table by default.")
    OutputFormat format = OutputFormat.TABLE;
}
