package dev.noisewire.netty.internal.proxy;

import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.TimeUnit;

/**
 * Sends bytes through a private proxy on loopback, so that the JVM has loaded and compiled their path before real ones
 * come. Otherwise the first message is some 20 ms late, and the next thousand up to 1 ms.
 */
public final class WarmUp {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final Shaping BRIEF = new Shaping(1e9, 50e-6);
    private static final int MESSAGES = 4000;
    private static final int LONGEST_MILLIS = 1000;

    private interface Trip {
        void make() throws IOException;
    }

    private WarmUp() {}

    /** Takes at most about a second, and returns how many messages passed. A failure only ends it early. */
    public static long run(boolean udp) {
        LiveCounts counts = new LiveCounts();
        NoiseModel noise = (seed, offset) -> counts.watch(NoiseModel.bsc(1e-3).start(seed, offset));
        try {
            if (udp) {
                overUdp(noise);
            } else {
                overTcp(noise);
            }
        } catch (IOException e) {
            // The real proxy works without it, and reports its own failures.
        }
        return counts.get(Count.CHANNEL_BITS) / Byte.SIZE;
    }

    private static void overTcp(NoiseModel noise) throws IOException {
        try (ServerSocket backend = new ServerSocket(0, 1, LOOPBACK.getAddress());
                Proxy proxy = new TcpProxy(settings(backend.getLocalPort(), noise), new ProxyCounts(), warning -> {});
                Socket client =
                        new Socket(LOOPBACK.getAddress(), proxy.listen(LOOPBACK).getPort())) {
            backend.setSoTimeout(LONGEST_MILLIS);
            client.setTcpNoDelay(true);
            try (Socket server = backend.accept()) {
                server.setSoTimeout(LONGEST_MILLIS);
                repeat(() -> {
                    client.getOutputStream().write(0);
                    server.getInputStream().readNBytes(1);
                });
            }
        }
    }

    private static void overUdp(NoiseModel noise) throws IOException {
        try (DatagramSocket ends = new DatagramSocket(LOOPBACK);
                Proxy proxy = new UdpProxy(settings(ends.getLocalPort(), noise), new ProxyCounts(), warning -> {})) {
            ends.setSoTimeout(LONGEST_MILLIS);
            // One socket is both client and backend, so the same datagram goes back and forth.
            DatagramPacket datagram = new DatagramPacket(new byte[1], 1, Addresses.resolve(proxy.listen(LOOPBACK)));
            repeat(() -> {
                ends.send(datagram);
                ends.receive(datagram);
            });
        }
    }

    private static Proxy.Settings settings(int port, NoiseModel noise) {
        return new Proxy.Settings(
                new InetSocketAddress(LOOPBACK.getAddress(), port), noise, 1, Proxy.Direction.BOTH, BRIEF);
    }

    private static void repeat(Trip trip) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_MILLIS);
        for (int i = 0; i < MESSAGES && System.nanoTime() - deadline < 0; i++) {
            trip.make();
        }
    }
}
