package dev.noisewire.cli.internal.command.stream;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.command.InputOption;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.arq.ArqSender;
import dev.noisewire.netty.internal.stream.Sender;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Send standard input as frames over TCP. The code is secded-72-64 by default.",
        footer = "  noisewire send --to 127.0.0.1:9001 --arq < photo.bmp")
public final class SendCommand extends StreamCommand {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "HOST:PORT",
            description = "The receiver, or a proxy before it.")
    @Nullable
    InetSocketAddress to;

    @Option(names = "--arq", description = "Send damaged frames again, until the whole stream has arrived.")
    boolean arq;

    @Option(
            names = "--window",
            paramLabel = "FRAMES",
            description = "With ARQ, how many frames may be outstanding, from 1 (stop-and-wait) to 1024, the default.")
    @Nullable
    String window;

    @Mixin
    InputOption input = new InputOption();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    private volatile @Nullable Sender sender;
    private long startNanos;

    @Override
    Role role() {
        return Role.SENDER;
    }

    @Override
    void check(Point point) {
        if (window != null && !arq) {
            throw badUsage("--window counts the frames that await an answer, so it needs --arq");
        }
        if (arq && point.link().crc().isEmpty()) {
            throw badUsage("--arq needs a checksum to tell which frames to send again; remove frame.checksum none");
        }
    }

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        Advice.on(point.link()).forEach(terminal::warn);
        startNanos = System.nanoTime();
        int frames =
                window == null ? ArqSender.WIDEST_WINDOW : Flags.whole("--window", window, 1, ArqSender.WIDEST_WINDOW);
        Sender started = new Sender(
                point.link(), arq ? OptionalInt.of(frames) : OptionalInt.empty(), timeout.duration(), counts);
        sender = started;
        started.send(input.open(terminal), requireNonNull(to));
    }

    @Override
    String summary(LiveCounts counts) {
        String sent = "sent " + bytes(counts, Count.PAYLOAD_BITS) + " as " + bytes(counts, Count.WIRE_BITS);
        return Optional.ofNullable(sender)
                .flatMap(Sender::arqStatistics)
                .map(statistics -> sent + arqSummary(statistics, counts))
                .orElse(sent);
    }

    private String arqSummary(ArqSender.Statistics statistics, LiveCounts counts) {
        double goodput = 8.0 * (double) statistics.confirmedBytes() / (double) Math.max(1, counts.get(Count.WIRE_BITS));
        return " in " + Text.duration((System.nanoTime() - startNanos) / 1e9) + "; "
                + Text.count(statistics.frames(), "frame") + ", "
                + Text.count(statistics.retransmissions(), "retransmission") + ", goodput "
                + Numbers.rounded(goodput, 3);
    }
}
