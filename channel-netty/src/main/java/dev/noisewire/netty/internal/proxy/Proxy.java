package dev.noisewire.netty.internal.proxy;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.internal.Sockets;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** A noisy TCP wire for any protocol. Each direction of each connection has noise of its own. */
public final class Proxy implements AutoCloseable {
    /** Which way bytes meet the noise. Forward is from the client to the backend. */
    public enum Direction {
        FORWARD,
        BACK,
        BOTH
    }

    /** What the proxy does to its connections. */
    public record Settings(InetSocketAddress backend, NoiseModel noise, long seed, Direction direction) {}

    private final Sockets sockets = new Sockets(Runtime.getRuntime().availableProcessors());
    private final Settings settings;

    private final Consumer<String> warnings;
    private final AtomicLong connections = new AtomicLong();
    private final Set<String> shortages = ConcurrentHashMap.newKeySet();

    public Proxy(Settings settings, Consumer<String> warnings) {
        this.settings = settings;

        this.warnings = warnings;
    }

    /** Starts to serve, until closed, and returns the address with its port filled in. */
    public InetSocketAddress listen(InetSocketAddress address) throws IOException {
        InetSocketAddress backend = Addresses.resolve(settings.backend);
        if (backend.equals(Addresses.resolve(address))) {
            throw new IOException(
                    "the proxy would connect to itself; --listen and --to are both " + Addresses.text(address));
        }
        return Addresses.bound(
                address,
                sockets.listen(
                                address,
                                failure -> warn(IoErrors.reason(failure), failure),
                                client -> accept(client, backend))
                        .localAddress());
    }

    public long connections() {
        return connections.get();
    }

    private void accept(SocketChannel client, InetSocketAddress address) {
        long seed = Seeds.derive(settings.seed, connections.getAndIncrement());
        client.config().setAutoRead(false);
        // Both ends share an event loop, so a relay needs no locks.
        Sockets.connect(client.eventLoop(), address, backend -> {
                    relay(client, backend, Direction.FORWARD, seed);
                    relay(backend, client, Direction.BACK, seed);
                })
                .addListener(connect -> {
                    if (connect.isSuccess()) {
                        client.config().setAutoRead(true);
                    } else {
                        warn(Sockets.cannotConnect(settings.backend, connect.cause()), connect.cause());
                        Sockets.abort(client);
                    }
                });
    }

    /** A backend's refusal concerns one client. What this process lacks would be said again for every client. */
    private void warn(String text, Throwable cause) {
        if (cause instanceof ConnectException || shortages.add(IoErrors.rootReason(cause))) {
            warnings.accept(text);
        }
    }

    private void relay(SocketChannel from, SocketChannel to, Direction way, long seed) {
        if (settings.direction == way || settings.direction == Direction.BOTH) {
            Noise noise = settings.noise.start(Seeds.derive(seed, Names.of(way)));
            from.pipeline().addLast(NoisyChannel.inbound(noise));
        }
        from.pipeline().addLast(new Relay(to));
    }

    @Override
    public void close() {
        sockets.close();
    }
}
