package dev.noisewire.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.stats.LiveCounts;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Take one connection, with or without ARQ, and write its data to standard output.",
        footer = "  noisewire receive --listen 9000 > out.bmp")
final class ReceiveCommand extends ReceivingCommand {
    @Option(
            names = "--listen",
            required = true,
            paramLabel = "[HOST:]PORT",
            description = "Where to listen; port 0 takes a free one.")
    @Nullable
    InetSocketAddress listen;

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        receiver(point, counts, terminal)
                .receive(requireNonNull(listen), timeout.duration(), terminal::listening, terminal.rawOut());
    }
}
