package dev.noisewire.netty.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.Wires;
import dev.noisewire.testing.Tasks;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TcpProxyTest {
    private final ServerSocket backend = new ServerSocket(0, 500, Tasks.ANY_PORT.getAddress());
    private final LiveCounts counts = new LiveCounts();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private Shaping shaping = Shaping.NONE;
    private Proxy proxy;
    private int port;

    TcpProxyTest() throws IOException {}

    private void start(NoiseModel noise, Proxy.Direction direction) throws IOException {
        proxy = new TcpProxy(
                new Proxy.Settings(
                        (InetSocketAddress) backend.getLocalSocketAddress(),
                        (seed, offset) -> counts.watch(noise.start(seed, offset)),
                        1,
                        direction,
                        shaping),
                new ProxyCounts(),
                warnings::add);
        port = proxy.listen(Tasks.ANY_PORT).getPort();
    }

    private Socket connect() throws IOException {
        return new Socket(Tasks.ANY_PORT.getAddress(), port);
    }

    @AfterEach
    void stop() throws IOException {
        proxy.close();
        backend.close();
    }

    /** Sends zeros each way, and each side ends its output before the other answers. */
    private List<String> exchange() throws IOException {
        try (Socket client = connect();
                Socket server = backend.accept()) {
            return List.of(carry(client, server), carry(server, client));
        }
    }

    private static String carry(Socket from, Socket to) throws IOException {
        from.getOutputStream().write(new byte[8]);
        from.shutdownOutput();
        return HexFormat.of().formatHex(to.getInputStream().readAllBytes());
    }

    @ParameterizedTest
    @CsvSource({"FORWARD, f, 0", "BACK, 0, f", "BOTH, f, f"})
    void passesHalfCloseAndHitsTheChosenDirections(Proxy.Direction direction, String forward, String back)
            throws IOException {
        start(NoiseModel.bsc(1), direction);
        assertThat(exchange()).containsExactly(forward.repeat(16), back.repeat(16));
    }

    @Test
    void eachConnectionAndDirectionHasItsOwnSeededNoise() throws IOException {
        start(NoiseModel.bsc(0.5), Proxy.Direction.BOTH);
        List<String> first = exchange();
        assertThat(Stream.concat(first.stream(), exchange().stream())).doesNotHaveDuplicates();
        proxy.close();
        start(NoiseModel.bsc(0.5), Proxy.Direction.BOTH);
        assertThat(exchange()).isEqualTo(first);
    }

    @Test
    void carriesTwoHundredConnectionsAtOnce() throws IOException {
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        List<CompletableFuture<Void>> clients = IntStream.range(0, 200)
                .mapToObj(i -> Tasks.start(() -> {
                    try (Socket client = connect()) {
                        client.getOutputStream().write(i);
                        assertThat(Arrays.mismatch(client.getInputStream().readAllBytes(), Wires.random(200_000, i)))
                                .isEqualTo(-1);
                    }
                }))
                .toList();
        List<Socket> servers = new ArrayList<>();
        while (servers.size() < clients.size()) {
            servers.add(backend.accept());
        }
        for (Socket server : servers) {
            try (server) {
                server.getOutputStream()
                        .write(Wires.random(200_000, server.getInputStream().read()));
            }
        }
        clients.forEach(CompletableFuture::join);
    }

    static Stream<Shaping> links() {
        return Stream.of(Shaping.NONE, new Shaping(4e9, 0.002));
    }

    @Test
    void aClientThatDiesFreesABackendThatIsStuckInAWrite() throws IOException {
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        Socket client = connect();
        try (Socket server = backend.accept()) {
            CompletableFuture<Void> echo =
                    Tasks.start(() -> server.getInputStream().transferTo(server.getOutputStream()));
            Tasks.start(() -> {
                while (!client.isClosed()) {
                    client.getOutputStream().write(new byte[1 << 16]);
                }
            });
            AtomicLong seen = new AtomicLong(-1);
            await().pollInterval(Duration.ofMillis(300)).until(() -> {
                long bits = counts.get(Count.CHANNEL_BITS);
                return seen.getAndSet(bits) == bits && bits > 0;
            });
            client.setSoLinger(true, 0);
            client.close();
            await().until(echo::isDone);
        }
    }

    @Test
    void halfCloseFollowsTheDataOnASlowLink() throws IOException {
        shaping = new Shaping(1000, 0.02);
        start(NoiseModel.bsc(1), Proxy.Direction.BACK);
        assertThat(exchange()).containsExactly("00".repeat(8), "ff".repeat(8));
    }

    @Test
    void aResetFollowsTheDataOnASlowLink() throws IOException {
        shaping = new Shaping(1000, 0.02);
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        try (Socket client = connect()) {
            try (Socket rude = backend.accept()) {
                rude.getOutputStream().write(new byte[] {1, 2, 3});
                await().until(() -> counts.get(Count.CHANNEL_BITS) == 24);
                rude.setSoLinger(true, 0);
            }
            assertThat(client.getInputStream().readNBytes(3)).containsExactly(1, 2, 3);
            assertThatThrownBy(() -> client.getInputStream().read()).isInstanceOf(SocketException.class);
        }
    }

    @Test
    void aClientThatLeavesAfterItsHalfCloseStopsTheBackend() throws IOException {
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        connect().close();
        try (Socket server = backend.accept()) {
            assertThat(server.getInputStream().read()).isEqualTo(-1);
            assertThat(Tasks.start(() -> server.getOutputStream().write(new byte[50 << 20])))
                    .failsWithin(Duration.ofSeconds(30))
                    .withThrowableThat()
                    .withCauseInstanceOf(SocketException.class);
        }
    }

    @Test
    void aSlowLinkHoldsTheWriterBack() throws IOException {
        shaping = new Shaping(8, 0);
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        try (Socket client = connect()) {
            CompletableFuture<Void> writing =
                    Tasks.start(() -> client.getOutputStream().write(new byte[50 << 20]));
            AtomicLong seen = new AtomicLong();
            await().until(
                            () -> counts.get(Count.CHANNEL_BITS) / 8,
                            bytes -> bytes >= 256 << 10 && seen.getAndSet(bytes) == bytes);
            assertThat(seen).hasValueLessThan(300 << 10);
            assertThat(writing).isNotDone();
        }
    }

    @ParameterizedTest
    @MethodSource("links")
    void aStalledReaderHoldsTheWriterBack(Shaping link) throws IOException {
        shaping = link;
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        try (Socket client = connect();
                Socket server = backend.accept()) {
            CompletableFuture<Void> writing = Tasks.start(() -> {
                for (int i = 0; i < 200; i++) {
                    client.getOutputStream().write(new byte[1 << 20]);
                }
                client.shutdownOutput();
            });
            AtomicLong seen = new AtomicLong();
            await().until(() -> counts.get(Count.CHANNEL_BITS), bits -> bits > 0 && seen.getAndSet(bits) == bits);
            assertThat(writing).isNotDone();
            assertThat(server.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isEqualTo(200 << 20);
        }
    }

    @Test
    void aResetOrRefusedBackendClosesOnlyThatConnection() throws IOException {
        start(NoiseModel.bsc(0), Proxy.Direction.BOTH);
        try (Socket bystander = connect();
                Socket itsServer = backend.accept();
                Socket victim = connect()) {
            try (Socket rude = backend.accept()) {
                rude.setSoLinger(true, 0);
            }
            assertThatThrownBy(() -> victim.getInputStream().read()).isInstanceOf(SocketException.class);
            backend.close();
            assertThatThrownBy(() -> {
                        try (Socket refused = connect()) {
                            assertThat(refused.getInputStream().read())
                                    .as("a reset")
                                    .isNull();
                        }
                    })
                    .isInstanceOf(SocketException.class);
            assertThat(warnings).last().asString().contains("cannot connect to 127.0.0.1:");
            assertThat(carry(bystander, itsServer)).isEqualTo("00".repeat(8));
        }
    }
}
