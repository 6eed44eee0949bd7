package dev.noisewire.netty.internal.arq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.Wires;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.proxy.Proxy;
import dev.noisewire.netty.internal.proxy.ProxyCounts;
import dev.noisewire.netty.internal.proxy.Shaping;
import dev.noisewire.netty.internal.proxy.TcpProxy;
import dev.noisewire.netty.internal.stream.Receiver;
import dev.noisewire.netty.internal.stream.Sender;
import dev.noisewire.testing.Tasks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sender, a proxy and a receiver, over real sockets. */
class TransferTest {
    private static final LinkSettings LINK = LinkSettings.of(Code.named("secded-72-64"));
    private static final Duration WAIT = Duration.ofMinutes(2);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final LiveCounts received = new LiveCounts();
    private OutputStream reader = out;
    private Shaping shaping = Shaping.NONE;
    private int window = ArqSender.WIDEST_WINDOW;
    private Proxy proxy;
    private Sender sender;
    private CompletableFuture<Void> sending;
    private CompletableFuture<Void> receiving;

    private void start(InputStream in, NoiseModel noise, boolean arq, Duration patience) throws IOException {
        CompletableFuture<InetSocketAddress> listening = new CompletableFuture<>();
        receiving = Tasks.start(() -> new Receiver(LINK, true, received, warning -> {})
                .receive(Tasks.ANY_PORT, patience, listening::complete, reader));
        proxy = new TcpProxy(
                new Proxy.Settings(listening.join(), noise, 1, Proxy.Direction.BOTH, shaping),
                new ProxyCounts(),
                warning -> {});
        InetSocketAddress entrance = proxy.listen(Tasks.ANY_PORT);
        sender = new Sender(LINK, arq ? OptionalInt.of(window) : OptionalInt.empty(), patience, new LiveCounts());
        sending = Tasks.start(() -> sender.send(in, entrance));
    }

    @AfterEach
    void stop() {
        proxy.close();
        await().atMost(WAIT).until(() -> sending.isDone() && receiving.isDone());
    }

    static Stream<NoiseModel> noises() {
        return Stream.of(NoiseModel.bsc(1e-3), NoiseModel.gilbertElliott(1e-4, 0.05, 0, 0.5));
    }

    @ParameterizedTest
    @MethodSource("noises")
    void twentyMegabytesArriveIdentical(NoiseModel noise) throws IOException {
        byte[] data = Wires.random(20_000_000, 1);
        start(new ByteArrayInputStream(data), noise, true, WAIT);
        assertThat(CompletableFuture.allOf(sending, receiving)).succeedsWithin(WAIT);
        assertThat(Arrays.mismatch(out.toByteArray(), data)).isEqualTo(-1);
        // Selective: nothing that arrived is sent again.
        ArqSender.Statistics statistics = sender.arqStatistics().orElseThrow();
        assertThat(received.get(Count.FRAMES_INTACT)).isEqualTo(statistics.frames());
        assertThat(statistics.retransmissions()).isGreaterThan(5000);
        assertThat(statistics.confirmedBytes()).isEqualTo(data.length);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0", "true, 1025", "false, 3000000"})
    void anyLengthArrivesWithOrWithoutArq(boolean arq, int length) throws IOException {
        byte[] data = Wires.random(length, 2);
        start(new ByteArrayInputStream(data), NoiseModel.burst(1, 500), arq, WAIT);
        assertThat(CompletableFuture.allOf(sending, receiving)).succeedsWithin(WAIT);
        assertThat(out.toByteArray()).isEqualTo(data);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void losingTheProxyFailsBothEnds(boolean arq) throws IOException {
        PipedOutputStream keys = new PipedOutputStream();
        start(new PipedInputStream(keys), NoiseModel.bsc(0), arq, WAIT);
        keys.write(new byte[100]);
        keys.flush();
        await().until(() -> out.size() == 100);
        proxy.close();
        assertThat(sending).failsWithin(WAIT).withThrowableThat().withMessageContaining("the connection broke");
        assertThat(receiving).failsWithin(WAIT).withThrowableThat().withCauseInstanceOf(DamagedException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1024})
    void anyWindowCrossesASlowNoisyLink(int frames) throws IOException {
        window = frames;
        shaping = new Shaping(1e7, 0.002);
        byte[] data = Wires.random(60_000, 3);
        start(new ByteArrayInputStream(data), NoiseModel.bsc(1e-3), true, WAIT);
        assertThat(CompletableFuture.allOf(sending, receiving)).succeedsWithin(WAIT);
        assertThat(out.toByteArray()).isEqualTo(data);
    }

    @Test
    void aHopelessLinkIsGivenUp() throws IOException {
        start(new ByteArrayInputStream(new byte[5000]), NoiseModel.bsc(0.4), true, Duration.ofMillis(300));
        assertThat(sending)
                .failsWithin(WAIT)
                .withThrowableThat()
                .withMessageContaining("gave up after 0.3 s with no progress");
        assertThat(receiving).failsWithin(WAIT);
        assertThat(out.size()).isZero();
    }

    @Test
    void aReaderThatStallsFailsBothEnds() throws IOException {
        reader = new PipedOutputStream(new PipedInputStream());
        start(new ByteArrayInputStream(new byte[1 << 20]), NoiseModel.bsc(0), true, Duration.ofSeconds(1));
        assertThat(receiving).failsWithin(WAIT).withThrowableThat().withMessageContaining("its reader has stalled");
        assertThat(sending).failsWithin(WAIT);
    }
}
