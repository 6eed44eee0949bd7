package dev.noisewire.cli.internal.command.stream;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.command.OnInterrupt;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.metrics.internal.LinkMetrics;
import dev.noisewire.netty.internal.proxy.Proxy;
import dev.noisewire.netty.internal.proxy.ProxyCounts;
import dev.noisewire.netty.internal.proxy.Shaping;
import dev.noisewire.netty.internal.proxy.TcpProxy;
import dev.noisewire.netty.internal.proxy.UdpProxy;
import dev.noisewire.netty.internal.proxy.WarmUp;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Be a noisy wire for any protocol over TCP or UDP, until Ctrl-C.",
        footer = {
            "  noisewire proxy --listen 9001 --to 127.0.0.1:9000 --noise bsc:p=1e-3",
            "  noisewire proxy --udp --listen 9001 --to 9000 --noise bsc:p=1e-4 \\",
            "      --link-rate 115200 --link-delay 5ms"
        })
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

    @Option(names = "--udp", description = "Carry UDP in place of TCP, and flip bits in each datagram's payload.")
    boolean udp;

    private final ProxyCounts traffic = new ProxyCounts();

    @Override
    protected Set<Key> keys() {
        Set<Key> keys = EnumSet.of(Key.LINK_RATE, Key.LINK_DELAY);
        keys.addAll(super.keys());
        return keys;
    }

    @Override
    void bind(LinkMetrics metrics) {
        if (udp) {
            metrics.bindDatagrams(traffic::forwarded, traffic::dropped);
        }
    }

    @Override
    Role role() {
        return Role.CHANNEL;
    }

    @Override
    void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException {
        NoiseModel metered =
                (seed, offset) -> counts.watch(point.noise().model().start(seed, offset));
        Shaping shaping = new Shaping(
                Objects.requireNonNullElse(point.line().rate(), Shaping.NONE.rate()),
                point.line().delay());
        Proxy.Settings settings = new Proxy.Settings(requireNonNull(to), metered, point.seed(), direction, shaping);
        if (shaping.delay() > 0) {
            WarmUp.run(udp);
        }
        try (Proxy proxy = udp
                ? new UdpProxy(settings, traffic, terminal::warn)
                : new TcpProxy(settings, traffic, terminal::warn)) {
            terminal.listening(proxy.listen(listen.address()));
            OnInterrupt.serveForever();
        }
    }

    @Override
    String summary(LiveCounts counts) {
        String carried = udp
                ? Text.count(traffic.clients(), "client") + "; " + Text.count(traffic.forwarded(), "datagram")
                        + " forwarded, " + traffic.dropped() + " dropped"
                : Text.count(traffic.clients(), "connection");
        return carried + "; " + flips(counts);
    }
}
