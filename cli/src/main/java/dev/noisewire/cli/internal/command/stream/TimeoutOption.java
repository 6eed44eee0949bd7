package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.config.internal.syntax.Flags;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The {@code --timeout} flag. */
final class TimeoutOption {
    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "With ARQ, give up after this long without progress; 30s by default.")
    String text = "30s";

    Duration duration() {
        return Flags.duration("--timeout", text);
    }
}
