package dev.noisewire.netty.internal.proxy;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.netty.internal.Sockets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A proxy for any protocol over UDP. As in a NAT, each client gets a socket of its own toward the backend, by which
 * replies find their way back. One event loop does all the work, so the table of clients needs no lock.
 */
public final class UdpProxy extends Proxy {
    private static final int MOST_CLIENTS = 1024;
    private static final Duration IDLE = Duration.ofMinutes(1);
    private static final int SWEEPS_PER_IDLE = 12;

    private final int mostClients;
    private final long idleNanos;
    private final EventLoop loop = sockets.loop();

    /** The client that has been quiet for longest comes first. */
    private final Map<InetSocketAddress, Client> clients = new LinkedHashMap<>();

    /** The socket that clients send to, and the local and remote ends of the way to the backend. */
    private record Route(UdpSocket listener, InetAddress local, InetSocketAddress backend) {}

    public UdpProxy(Settings settings, ProxyCounts traffic, Consumer<String> warnings) {
        this(settings, traffic, warnings, MOST_CLIENTS, IDLE);
    }

    UdpProxy(Settings settings, ProxyCounts traffic, Consumer<String> warnings, int mostClients, Duration idle) {
        super(settings, traffic, warnings, 1);
        this.mostClients = mostClients;
        idleNanos = idle.toNanos();
    }

    @Override
    Channel serve(InetSocketAddress address, InetSocketAddress backend) throws IOException {
        InetSocketAddress local;
        InetSocketAddress remote;
        // Connecting a UDP socket sends nothing, but shows which local interface leads to the backend.
        try (DatagramChannel probe = DatagramChannel.open()) {
            local = (InetSocketAddress) probe.connect(backend).getLocalAddress();
            remote = (InetSocketAddress) probe.getRemoteAddress();
        } catch (IOException e) {
            throw new IOException(Sockets.cannotConnect(settings.backend(), e), e);
        }
        Route route = new Route(bind(address), local.getAddress(), remote);
        long period = idleNanos / SWEEPS_PER_IDLE;
        loop.scheduleWithFixedDelay(this::forgetIdleClients, period, period, TimeUnit.NANOSECONDS);
        return route.listener
                .read(loop, (sender, payload) -> forward(route, sender, payload), this::cannotRead)
                .syncUninterruptibly()
                .channel();
    }

    private static UdpSocket bind(InetSocketAddress address) throws IOException {
        try {
            return new UdpSocket(Addresses.resolve(address));
        } catch (IOException e) {
            throw Sockets.cannotListen(address, e);
        }
    }

    private void forward(Route route, InetSocketAddress sender, byte[] payload) {
        Client client = clients.get(sender);
        if (client == null) {
            try {
                client = new Client(route, sender);
            } catch (IOException e) {
                traffic.addDropped(1);
                warnOnce("dropping the datagrams of new clients: " + IoErrors.rootReason(e), e);
                return;
            }
            if (clients.size() == mostClients) {
                clients.values().iterator().next().forget();
            }
        }
        client.forward.carry(payload);
    }

    private void forgetIdleClients() {
        long now = loop.ticker().nanoTime();
        for (Client client : List.copyOf(clients.values())) {
            if (now - client.lastActive >= idleNanos && client.forward.line.isEmpty() && client.back.line.isEmpty()) {
                client.forget();
            }
        }
    }

    private void cannotRead(Throwable cause) {
        warnOnce("cannot read a datagram: " + IoErrors.rootReason(cause), cause);
    }

    private final class Client {
        final InetSocketAddress address;
        final UdpSocket upstream;
        final Leg forward;
        final Leg back;
        long lastActive;

        Client(Route route, InetSocketAddress address) throws IOException {
            this.address = address;
            upstream = new UdpSocket(new InetSocketAddress(route.local, 0));
            long seed = admit();
            forward = new Leg(this, noise(seed, Direction.FORWARD), upstream, route.backend);
            back = new Leg(this, noise(seed, Direction.BACK), route.listener, address);
            upstream.read(loop, this::reply, UdpProxy.this::cannotRead);
        }

        private void reply(InetSocketAddress sender, byte[] payload) {
            if (sender.equals(forward.recipient)) {
                back.carry(payload);
            } else {
                traffic.addDropped(1);
            }
        }

        void touch() {
            lastActive = loop.ticker().nanoTime();
            clients.remove(address);
            clients.put(address, this);
        }

        void forget() {
            clients.remove(address);
            upstream.close();
            traffic.addDropped(forward.line.close() + back.line.close());
        }
    }

    /** One direction of one client. */
    private final class Leg implements DelayLine.Exit {
        final Client client;
        final Optional<Noise> noise;
        final UdpSocket socket;
        final InetSocketAddress recipient;
        final DelayLine line = line(loop, this);

        Leg(Client client, Optional<Noise> noise, UdpSocket socket, InetSocketAddress recipient) {
            this.client = client;
            this.noise = noise;
            this.socket = socket;
            this.recipient = recipient;
        }

        void carry(byte[] payload) {
            client.touch();
            if (line.hasRoom()) {
                noise.ifPresent(source -> source.corrupt(payload, 0, 8L * payload.length));
                line.send(Unpooled.wrappedBuffer(payload));
            } else {
                traffic.addDropped(1);
            }
        }

        @Override
        public boolean isStream() {
            return false;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void write(ByteBuf payload) {
            client.touch();
            try {
                if (socket.send(payload, recipient)) {
                    traffic.addForwarded();
                } else {
                    traffic.addDropped(1);
                }
            } catch (IOException e) {
                traffic.addDropped(1);
                warnOnce(
                        "cannot send " + payload.readableBytes() + " bytes to " + Addresses.text(recipient) + ": "
                                + IoErrors.rootReason(e),
                        e);
            } finally {
                payload.release();
            }
        }

        @Override
        public void flush() {}
    }
}
