package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.LiveCounts;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Take one connection, with or without ARQ, and write its data to standard output.",
        footer = "  noisewire receive --listen 9000 > out.bmp")
public final class ReceiveCommand extends ReceivingCommand {
    @Mixin
    ListenOption listen = new ListenOption();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        receiver(point, counts, terminal)
                .receive(listen.address(), timeout.duration(), terminal::listening, terminal.rawOut());
    }
}
