package dev.noisewire.cli.internal.command.stream;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.command.OnInterrupt;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.proxy.Proxy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Be a noisy TCP wire, for any protocol, until Ctrl-C.",
        footer = "  noisewire proxy --listen 9001 --to 127.0.0.1:9000 --noise bsc:p=1e-3")
public final class ProxyCommand extends StreamCommand {
    @Mixin
    ListenOption listen = new ListenOption();

    @Option(names = "--to", required = true, paramLabel = "HOST:PORT", description = "The backend.")
    @Nullable
    InetSocketAddress to;

    @Option(
            names = "--direction",
            paramLabel = "forward|back|both",
            description = "Which way noise hits; forward is toward the backend. Both by default.")
    Proxy.Direction direction = Proxy.Direction.BOTH;

    private volatile @Nullable Proxy running;

    @Override
    Vantage vantage() {
        return Vantage.CHANNEL;
    }

    @Override
    void stream(Point point, Metering metering, Terminal terminal) throws IOException {
        NoiseModel metered =
                (seed, offset) -> metering.meters().flips(point.noise().model().start(seed, offset));
        Proxy.Settings settings = new Proxy.Settings(requireNonNull(to), metered, point.seed(), direction);
        try (Proxy proxy = new Proxy(settings, terminal::warn)) {
            running = proxy;
            terminal.listening(proxy.listen(listen.address()));
            OnInterrupt.serveForever();
        }
    }

    @Override
    String summary(LiveCounts counts) {
        return Text.count(Optional.ofNullable(running).map(Proxy::connections).orElse(0L), "connection") + "; "
                + flips(counts);
    }
}
