package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.command.InputOption;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.stream.Filter;
import dev.noisewire.netty.internal.stream.RawCodec;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turn standard input into frames of codewords. The code is secded-72-64 by default.",
        footer = {
            "  noisewire encode < photo.bmp |",
            "    noisewire corrupt --noise bsc:p=1e-3 | noisewire decode > out.bmp"
        })
public final class EncodeCommand extends StreamCommand {
    @Option(names = "--raw", description = "Write bare codewords, with no frames.")
    boolean raw;

    @Mixin
    InputOption input = new InputOption();

    @Override
    Role role() {
        return Role.SENDER;
    }

    @Override
    void check(Point point) {
        if (raw) {
            requirePlainCodewords(point);
        }
    }

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        Advice.on(point.link()).forEach(terminal::warn);
        if (raw) {
            RawCodec.encode(input.open(terminal), terminal.rawOut(), point.link(), counts, terminal::warn);
        } else {
            Filter.encode(input.open(terminal), terminal.rawOut(), point.link(), counts);
        }
    }

    @Override
    String summary(LiveCounts counts) {
        return "encoded " + bytes(counts, Count.PAYLOAD_BITS) + " into " + bytes(counts, Count.WIRE_BITS);
    }
}
