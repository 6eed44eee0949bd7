package dev.noisewire.cli.internal.command.stream;

import static java.util.Objects.requireNonNull;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --listen} flag of the stream commands. */
final class ListenOption {
    @Option(
            names = "--listen",
            required = true,
            paramLabel = "[HOST:]PORT",
            description = "Where to listen; port 0 takes a free one.")
    @Nullable
    InetSocketAddress given;

    InetSocketAddress address() {
        return requireNonNull(given);
    }
}
