package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.command.InputOption;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.stream.RawCodec;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find and correct the frames in standard input. Exits with 3 if data is damaged or missing.",
        footer = "  noisewire decode --code hamming-7-4 --damaged drop < photo.nw > photo.bmp")
public final class DecodeCommand extends ReceivingCommand {
    @Option(names = "--raw", description = "Read bare codewords, with no frames.")
    boolean raw;

    @Mixin
    InputOption input = new InputOption();

    @Override
    void check(Point point) {
        if (raw) {
            requirePlainCodewords(point);
        }
        if (raw && damaged == Damaged.DROP) {
            throw badUsage("--damaged drop drops frames, and --raw has none");
        }
    }

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        if (raw) {
            RawCodec.decode(input.open(terminal), terminal.rawOut(), point.link(), counts);
        } else {
            receiver(point, counts, terminal).decode(input.open(terminal), terminal.rawOut());
        }
    }

    @Override
    String summary(LiveCounts counts) {
        return raw ? codewords(counts) : super.summary(counts);
    }
}
