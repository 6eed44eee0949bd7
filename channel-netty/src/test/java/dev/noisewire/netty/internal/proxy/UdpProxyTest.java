package dev.noisewire.netty.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.netty.Wires;
import dev.noisewire.testing.Tasks;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UdpProxyTest {
    private static final int WAIT_MILLIS = 30_000;

    private final List<DatagramSocket> opened = new ArrayList<>();
    private final ProxyCounts traffic = new ProxyCounts();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private InetSocketAddress front = Tasks.ANY_PORT;
    private DatagramSocket backend = open(Tasks.ANY_PORT);
    private Shaping shaping = Shaping.NONE;
    private int mostClients = 1024;
    private Duration idle = Duration.ofHours(1);
    private Proxy proxy;
    private InetSocketAddress entrance;

    UdpProxyTest() throws IOException {}

    private void start(double p, Proxy.Direction direction) throws IOException {
        Proxy.Settings settings = new Proxy.Settings(
                (InetSocketAddress) backend.getLocalSocketAddress(), NoiseModel.bsc(p), 1, direction, shaping);
        proxy = new UdpProxy(settings, traffic, warnings::add, mostClients, idle);
        entrance = Addresses.resolve(proxy.listen(front));
    }

    private DatagramSocket open(SocketAddress address) throws IOException {
        DatagramSocket socket = new DatagramSocket(address);
        opened.add(socket);
        socket.setSoTimeout(WAIT_MILLIS);
        socket.setSendBufferSize(1 << 17);
        return socket;
    }

    @AfterEach
    void stop() {
        if (proxy != null) {
            proxy.close();
        }
        opened.forEach(DatagramSocket::close);
    }

    private static void send(DatagramSocket from, SocketAddress to, byte... payload) throws IOException {
        from.send(new DatagramPacket(payload, payload.length, to));
    }

    private static DatagramPacket receive(DatagramSocket socket) throws IOException {
        DatagramPacket datagram = new DatagramPacket(new byte[1 << 16], 1 << 16);
        socket.receive(datagram);
        datagram.setData(Arrays.copyOf(datagram.getData(), datagram.getLength()));
        return datagram;
    }

    /** Sends the payload each way, and returns in hex what arrived. */
    private List<String> exchange(DatagramSocket client, byte[] payload) throws IOException {
        send(client, entrance, payload);
        DatagramPacket request = receive(backend);
        send(backend, request.getSocketAddress(), payload);
        DatagramPacket reply = receive(client);
        assertThat(reply.getSocketAddress()).isEqualTo(entrance);
        return Stream.of(request, reply)
                .map(datagram -> HexFormat.of().formatHex(datagram.getData()))
                .toList();
    }

    /** Sends a datagram, and returns the address by which the backend knows its client. */
    private SocketAddress greet(DatagramSocket client) throws IOException {
        send(client, entrance, (byte) 0);
        return receive(backend).getSocketAddress();
    }

    private void useIpv6() {
        front = Addresses.parse("[::1]:0");
        try {
            front = Addresses.resolve(front);
            open(front);
        } catch (IOException e) {
            Assumptions.abort("there is no IPv6 loopback");
        }
    }

    @ParameterizedTest
    @CsvSource({"FORWARD, f, 0", "BACK, 0, f", "BOTH, f, f"})
    void hitsTheChosenDirections(Proxy.Direction direction, String forward, String back) throws IOException {
        start(1, direction);
        assertThat(exchange(open(front), new byte[8])).containsExactly(forward.repeat(16), back.repeat(16));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 0.001", "1, 0", "2049, 0", "65507, 0", "65507, 0.001", "65527, 0"})
    void carriesEveryLegalSize(int length, double delay) throws IOException {
        if (length > 65507) {
            useIpv6();
            backend = open(front);
        }
        shaping = new Shaping(Double.POSITIVE_INFINITY, delay);
        start(0, Proxy.Direction.BOTH);
        byte[] payload = Wires.random(length, 1);
        assertThat(exchange(open(front), payload)).containsOnly(HexFormat.of().formatHex(payload));
    }

    @Test
    void aDatagramTooLongForTheBackendIsDroppedWithOneWarning() throws IOException {
        useIpv6();
        start(0, Proxy.Direction.BOTH);
        DatagramSocket client = open(front);
        send(client, entrance, new byte[65508]);
        send(client, entrance, new byte[65509]);
        assertThat(exchange(client, new byte[] {7})).containsOnly("07");
        assertThat(traffic.dropped()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().startsWith("cannot send 65508 bytes to 127.0.0.1:");
    }

    @Test
    void eachClientAndDirectionHasNoiseThatRunsOnAcrossDatagrams() throws IOException {
        start(0.5, Proxy.Direction.BOTH);
        List<String> whole = exchange(open(front), new byte[16]);
        assertThat(Stream.concat(whole.stream(), exchange(open(front), new byte[16]).stream()))
                .doesNotHaveDuplicates();

        proxy.close();
        proxy = new UdpProxy(proxy.settings, new ProxyCounts(), warnings::add);
        entrance = Addresses.resolve(proxy.listen(front));
        DatagramSocket client = open(front);
        List<String> first = exchange(client, new byte[5]);
        List<String> second = exchange(client, new byte[11]);
        assertThat(whole).containsExactly(first.get(0) + second.get(0), first.get(1) + second.get(1));
    }

    @Test
    void repliesFindTheirWayToTwoHundredClients() throws IOException {
        start(0, Proxy.Direction.BOTH);
        Map<DatagramSocket, SocketAddress> known = new HashMap<>();
        while (known.size() < 200) {
            DatagramSocket client = open(front);
            known.put(client, greet(client));
        }
        for (DatagramSocket client : known.keySet()) {
            byte[] name = Wires.random(8, client.getLocalPort());
            send(backend, known.get(client), name);
            assertThat(receive(client).getData()).isEqualTo(name);
        }
        await().until(() -> traffic.forwarded() == 400);
        assertThat(traffic.clients()).isEqualTo(200);
    }

    @Test
    void onlyTheBackendMayReply() throws IOException {
        start(0, Proxy.Direction.BOTH);
        DatagramSocket client = open(front);
        SocketAddress known = greet(client);
        send(open(front), known, (byte) 1);
        send(backend, known, (byte) 2);
        assertThat(receive(client).getData()).containsExactly(2);
    }

    @Test
    void aFullTableForgetsTheQuietestClient() throws IOException {
        mostClients = 2;
        start(0, Proxy.Direction.BOTH);
        DatagramSocket busy = open(front);
        DatagramSocket quiet = open(front);
        SocketAddress known = greet(busy);
        greet(quiet);
        send(backend, known);
        receive(busy);
        greet(open(front));
        assertThat(greet(busy)).isEqualTo(known);
        assertThat(traffic.clients()).isEqualTo(3);
        greet(quiet);
        assertThat(traffic.clients()).isEqualTo(4);
    }

    @Test
    void anIdleClientIsForgottenButNotWhileItsDatagramIsUnderWay() throws IOException {
        idle = Duration.ofMillis(20);
        shaping = new Shaping(Double.POSITIVE_INFINITY, 0.2);
        start(0, Proxy.Direction.BOTH);
        DatagramSocket client = open(front);
        SocketAddress known = greet(client);
        await("its port is free again")
                .ignoreExceptions()
                .until(() -> open(known).isBound());
        greet(client);
        assertThat(traffic.clients()).isEqualTo(2);
    }

    @Test
    void aBackendMayStartLate() throws IOException {
        start(0, Proxy.Direction.BOTH);
        SocketAddress address = backend.getLocalSocketAddress();
        DatagramSocket client = open(front);
        greet(client);
        backend.close();
        send(client, entrance, (byte) 1);
        await().until(() -> traffic.forwarded() == 2);
        backend = open(address);
        assertThat(exchange(client, new byte[] {2})).containsOnly("02");
    }

    @Test
    void aFullQueueAndAForgottenClientDropAndCount() throws IOException {
        shaping = new Shaping(1, 0);
        mostClients = 1;
        start(0, Proxy.Direction.BOTH);
        DatagramSocket client = open(front);
        await().pollInterval(Duration.ofMillis(5)).until(() -> {
            send(client, entrance, new byte[60_000]);
            return traffic.dropped() > 0;
        });
        // An empty datagram takes no time on a new client's link, so its arrival shows that all before it were read.
        send(open(front), entrance);
        assertThat(receive(backend).getData()).isEmpty();
        assertThat(traffic.dropped())
                .as("the five that were queued, and the rest")
                .isGreaterThan(5);
    }
}
