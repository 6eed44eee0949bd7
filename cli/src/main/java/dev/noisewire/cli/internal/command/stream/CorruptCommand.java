package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.command.InputOption;
import dev.noisewire.cli.internal.command.OnInterrupt;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.files.TraceWriter;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Noises;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.internal.stream.Filter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Flip bits in standard input, whatever it holds. Only Eb/N0 and fixed noise need the code.",
        footer = "  noisewire corrupt --noise bsc:p=1e-3 --skip 54 < in.bmp > out.bmp")
public final class CorruptCommand extends StreamCommand {
    @Option(names = "--skip", paramLabel = "BYTES", description = "Spare the first bytes, such as a picture's header.")
    String skip = "0";

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Write each flip's bit offset, for trace noise to replay.")
    @Nullable
    Path record;

    @Mixin
    InputOption input = new InputOption();

    @Override
    Role role() {
        return Role.CHANNEL;
    }

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        long spared = Flags.bytes("--skip", skip) * Byte.SIZE;
        ChannelModel model = point.noise().model();
        // A trace's offsets count from the start of the input, so it replays the same with or without --skip.
        Noise noise = Noises.skipping(
                spared, counts.watch(model.start(point.seed(), model.recording().isPresent() ? spared : 0)));
        InputStream in = input.open(terminal);
        if (record == null) {
            corrupt(in, noise, terminal);
            return;
        }
        requireApart(record, input.file());
        TraceWriter trace = new TraceWriter(record);
        OnInterrupt guard = OnInterrupt.run(() -> trace.close(0));
        try (guard) {
            corrupt(in, trace.recording(noise), terminal);
        } finally {
            trace.close(0);
        }
    }

    private static void corrupt(InputStream in, Noise noise, Terminal terminal) throws IOException {
        Filter.read(in, terminal.rawOut(), List.of(NoisyChannel.inbound(noise)));
    }

    @Override
    String summary(LiveCounts counts) {
        return flips(counts);
    }
}
