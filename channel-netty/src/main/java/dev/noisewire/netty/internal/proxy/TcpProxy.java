package dev.noisewire.netty.internal.proxy;

import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.internal.Sockets;
import io.netty.channel.Channel;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** A proxy for any protocol over TCP. It opens a connection to the backend for each that it accepts. */
public final class TcpProxy extends Proxy {
    public TcpProxy(Settings settings, ProxyCounts traffic, Consumer<String> warnings) {
        super(settings, traffic, warnings, Runtime.getRuntime().availableProcessors());
    }

    @Override
    Channel serve(InetSocketAddress address, InetSocketAddress backend) throws IOException {
        return sockets.listen(
                address, failure -> warnOnce(IoErrors.reason(failure), failure), client -> accept(client, backend));
    }

    private void accept(SocketChannel client, InetSocketAddress address) {
        long seed = admit();
        client.config().setAutoRead(false);
        // Both ends share an event loop, so a relay needs no locks.
        Sockets.connect(client.eventLoop(), address, backend -> {
                    noise(seed, Direction.FORWARD).map(NoisyChannel::inbound).ifPresent(client.pipeline()::addLast);
                    noise(seed, Direction.BACK).map(NoisyChannel::inbound).ifPresent(backend.pipeline()::addLast);
                    Relay.join(client, backend, exit -> line(client.eventLoop(), exit));
                })
                .addListener(connect -> {
                    if (connect.isSuccess()) {
                        client.config().setAutoRead(true);
                    } else {
                        refuse(client, connect.cause());
                    }
                });
    }

    private void refuse(SocketChannel client, Throwable cause) {
        String text = Sockets.cannotConnect(settings.backend(), cause);
        // A refused connection concerns one client. Other failures, such as too many open files, recur for all.
        if (cause instanceof ConnectException) {
            warnings.accept(text);
        } else {
            warnOnce(text, cause);
        }
        Sockets.abort(client);
    }
}
