package dev.noisewire.web.internal.lab;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.netty.internal.Sockets;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** The lab's server: a few fixed files, and one WebSocket for each tab. */
public final class Lab implements AutoCloseable {
    /** The largest message, which a picture must fit in. */
    static final int MAX_MESSAGE_BYTES = 1 << 19;

    /** A lecture hall of 200, with room for tabs that are reloaded. */
    private static final int MAX_TABS = 256;

    private static final int MAX_REQUEST_BYTES = 1 << 12;

    private final Sockets sockets = new Sockets(1);
    private final Semaphore tabs = new Semaphore(MAX_TABS);

    /** An experiment takes every core, so one runs at a time. */
    private final Semaphore experiments = new Semaphore(1);

    /** Starts to serve, until closed, and returns the address with its port filled in. */
    public InetSocketAddress listen(InetSocketAddress address, Consumer<String> warnings) throws IOException {
        boolean loopback = Addresses.resolve(address).getAddress().isLoopbackAddress();
        Optional<String> outside = seenFromOutside(address).stream().findFirst().map(InetSocketAddress::getHostString);
        WebSocketServerProtocolConfig socket = WebSocketServerProtocolConfig.newBuilder()
                .websocketPath(Pages.SOCKET)
                .maxFramePayloadLength(MAX_MESSAGE_BYTES)
                .build();
        Channel server = sockets.listen(address, failure -> warnings.accept(IoErrors.reason(failure)), channel -> {
            channel.config().setAllowHalfClosure(false);
            channel.pipeline()
                    .addLast(
                            new HttpServerCodec(),
                            new HttpObjectAggregator(MAX_REQUEST_BYTES),
                            new Pages(address.getHostString(), loopback),
                            new WebSocketServerProtocolHandler(socket),
                            new WebSocketFrameAggregator(MAX_MESSAGE_BYTES),
                            new Tab(channel, tabs, experiments, outside));
        });
        return Addresses.bound(address, server.localAddress());
    }

    /** Returns where other machines can reach a lab that listens at an address, with the likeliest place first. */
    public static List<InetSocketAddress> seenFromOutside(InetSocketAddress listening) throws IOException {
        InetAddress own = Addresses.resolve(listening).getAddress();
        if (!own.isAnyLocalAddress()) {
            return own.isLoopbackAddress() ? List.of() : List.of(listening);
        }
        List<InetSocketAddress> found = new ArrayList<>();
        for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (card.isUp() && !card.isLoopback()) {
                card.inetAddresses()
                        .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
                        .forEach(address -> found.add(new InetSocketAddress(address, listening.getPort())));
            }
        }
        // Java lists the newest interface first, and the newer ones are mostly tunnels and bridges.
        Collections.reverse(found);
        return found;
    }

    /** Whether any tab is open, or any experiment still runs. */
    boolean isBusy() {
        return tabs.availablePermits() < MAX_TABS || experiments.availablePermits() == 0;
    }

    @Override
    public void close() {
        sockets.close();
    }
}
