package dev.noisewire.netty.internal.proxy;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.netty.internal.Sockets;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Consumer;

/** A noisy link between clients and a backend. Each direction of each client has noise and a delay line of its own. */
public abstract sealed class Proxy implements AutoCloseable permits TcpProxy, UdpProxy {
    /** Which direction bytes meet the noise. Forward is from the client to the backend. */
    public enum Direction {
        FORWARD,
        BACK,
        BOTH
    }

    /** What the proxy does to its traffic. */
    public record Settings(
            InetSocketAddress backend, NoiseModel noise, long seed, Direction direction, Shaping shaping) {}

    final Settings settings;
    final ProxyCounts traffic;
    final Sockets sockets;
    final Consumer<String> warnings;
    private final Set<String> reasons = ConcurrentHashMap.newKeySet();
    private final MemoryQuota quota = new MemoryQuota(MemoryQuota.defaultBytes());
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, new DefaultThreadFactory("noisewire-timer", true));

    Proxy(Settings settings, ProxyCounts traffic, Consumer<String> warnings, int threads) {
        this.settings = settings;
        this.traffic = traffic;
        this.warnings = warnings;
        sockets = new Sockets(threads);
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Starts to serve, until closed, and returns the address with its port filled in. */
    public final InetSocketAddress listen(InetSocketAddress address) throws IOException {
        InetSocketAddress backend = Addresses.resolve(settings.backend);
        if (leadsTo(backend, Addresses.resolve(address))) {
            throw new IOException("the proxy would connect to itself; --to " + Addresses.text(settings.backend)
                    + " leads to --listen " + Addresses.text(address));
        }
        warnOfShortMemory();
        return Addresses.bound(address, serve(address, backend).localAddress());
    }

    /** Returns the channel that listens. */
    abstract Channel serve(InetSocketAddress address, InetSocketAddress backend) throws IOException;

    private static boolean leadsTo(InetSocketAddress backend, InetSocketAddress listener) throws IOException {
        InetAddress host = backend.getAddress();
        return backend.equals(listener)
                || (backend.getPort() == listener.getPort()
                        && listener.getAddress().isAnyLocalAddress()
                        && (host.isLoopbackAddress() || NetworkInterface.getByInetAddress(host) != null));
    }

    private void warnOfShortMemory() {
        Shaping shaping = settings.shaping;
        long most = MemoryQuota.defaultBytes() / 2;
        if (Double.isFinite(shaping.rate()) && shaping.rate() * shaping.delay() > 8.0 * most) {
            warnings.accept("the proxy holds at most " + (most >> 20)
                    + " MiB each direction, so at this delay the link carries only "
                    + Numbers.rounded(8.0 * most / shaping.delay(), 3) + " bit/s");
        }
    }

    /** Counts a new client, and returns the seed of its noise. */
    final long admit() {
        return Seeds.derive(settings.seed, traffic.addClient());
    }

    /** Returns a client's noise in one direction, or nothing if that direction is clean. */
    final Optional<Noise> noise(long clientSeed, Direction direction) {
        return settings.direction == direction || settings.direction == Direction.BOTH
                ? Optional.of(settings.noise.start(Seeds.derive(clientSeed, Names.of(direction))))
                : Optional.empty();
    }

    final DelayLine line(EventLoop loop, DelayLine.Exit exit) {
        return new DelayLine(settings.shaping, quota, timer, loop, exit);
    }

    /** Warns once for each root cause, since the same failure would recur for every client or datagram. */
    final void warnOnce(String text, Throwable cause) {
        if (reasons.add(IoErrors.rootReason(cause))) {
            warnings.accept(text);
        }
    }

    @Override
    public final void close() {
        sockets.close();
        timer.shutdownNow();
    }
}
