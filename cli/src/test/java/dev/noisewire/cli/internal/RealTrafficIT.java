package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.cli.internal.Installation.Job;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.testing.Tasks;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** Other programs' traffic through the installed product: datagrams, and a serial line. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(SharedInstallation.class)
class RealTrafficIT {
    private static final Duration WAIT = Duration.ofMinutes(3);

    private static Path folder;
    private static Installation installed;

    @BeforeAll
    static void use(Installation shared) {
        installed = shared;
        folder = shared.folder();
    }

    private static DatagramPacket to(Job proxy, int length) throws IOException {
        return new DatagramPacket(
                new byte[length], length, Addresses.resolve(Addresses.parse(proxy.awaits("listening on (\\S+)\n"))));
    }

    @Test
    void aDamagedDatagramArrives() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(Tasks.ANY_PORT)) {
            Job proxy = installed.start(
                    "exec ./noisewire proxy --udp --listen 0 --noise bsc:p=1 --link-rate '10 Mbit/s' --link-delay 5ms --to "
                            + socket.getLocalPort());
            DatagramPacket datagram = to(proxy, 3);
            socket.setSoTimeout((int) WAIT.toMillis());
            socket.send(datagram);
            socket.receive(datagram);
            assertThat(datagram.getData()).containsExactly(-1, -1, -1);
            socket.send(datagram);
            socket.receive(datagram);
            assertThat(datagram.getData()).as("the reply, inverted again").containsExactly(0, 0, 0);
            proxy.process().destroy();
            // A datagram is counted just after it has left.
            proxy.awaits("(1 client; [12] datagrams? forwarded, 0 dropped; flipped 48 of 48 bits)");
        }
    }

    @Test
    void aFloodIsDroppedAndCountedInASmallHeap() throws IOException {
        installed.assumeInstalled("curl");
        try (DatagramSocket socket = new DatagramSocket(Tasks.ANY_PORT)) {
            Job proxy = installed.start(
                    "JAVA_OPTS=-Xmx64m exec ./noisewire proxy --udp --listen 0 --noise bsc:p=0 --metrics 0 --link-rate 1Gbit/s --link-delay 1h --to "
                            + socket.getLocalPort());
            DatagramPacket datagram = to(proxy, 60_000);
            String scrape = "curl -sf " + proxy.awaits("metrics on (\\S+)\n");
            // Thousands of these would not fit in the heap.
            await().atMost(WAIT).untilAsserted(() -> {
                for (int i = 0; i < 2000; i++) {
                    socket.send(datagram);
                }
                assertThat(installed.start(scrape).succeeds())
                        .containsPattern("noisewire_datagrams_total\\{.*outcome=\"dropped\"} \\d{4}");
            });
            proxy.process().destroy();
            proxy.status();
            assertThat(proxy.output())
                    .contains("warning: the proxy holds at most")
                    .containsPattern("0 datagrams forwarded, \\d{4,} dropped")
                    .doesNotContain("Error");
        }
    }

    @Test
    void theManualsSerialLineCarriesSingleBytesWithItsOwnNoiseEachWay() throws IOException {
        installed.assumeInstalled("socat");
        String recipe = Pattern.compile("```shell\n([^`]*socat[^`]*)```")
                .matcher(Files.readString(Path.of("../docs/streams.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        installed.start(recipe);
        Path host = folder.resolve("host");
        Path device = folder.resolve("device");
        await().atMost(WAIT).until(() -> Files.exists(host) && Files.exists(device));
        byte[] sent = new byte[2048];
        new Random(1).nextBytes(sent);
        String corrupt = "corrupt --noise bsc:p=1e-3 --seed ";
        assertThat(Tasks.start(() -> {
                    assertThat(byteByByte(sent, host, device))
                            .isNotEqualTo(sent)
                            .isEqualTo(Cli.run(sent, corrupt + 1).data());
                    assertThat(byteByByte(sent, device, host))
                            .isEqualTo(Cli.run(sent, corrupt + 2).data());
                }))
                .succeedsWithin(WAIT);
    }

    @Test
    void theManualsTesterReadsASerialLineLiveUntilCtrlC() throws IOException {
        installed.assumeInstalled("socat");
        installed.assumeInstalled("curl");
        Matcher recipe = Pattern.compile("```shell\n([^`]*stty[^`]*)```")
                .matcher(Files.readString(Path.of("../docs/your-link.md")));
        assertThat(recipe.find()).isTrue();
        // The port's transmit pin is looped back to its receive pin, through noise.
        Files.writeString(folder.resolve("loop"), "exec ./noisewire corrupt --noise bsc:p=1e-3");
        installed.start("socat PTY,link=port EXEC:'sh loop',nofork");
        await().atMost(WAIT).until(() -> Files.exists(folder.resolve("port")));
        Installation.Job tester = installed.start(recipe.group(1)
                .replace("/dev/ttyUSB0", "./port")
                .replace("./noisewire compare", "exec env --default-signal=INT ./noisewire compare --metrics 0"));
        String scrape = "curl -sf " + tester.awaits("metrics on (\\S+)\n");
        await().atMost(WAIT)
                .until(() -> installed.start(scrape).succeeds().matches("(?s).*channel_flips_total\\S* \\d{4}.*"));
        List<ProcessHandle> senders = tester.process().descendants().toList();

        installed.start("kill -INT " + tester.process().pid()).succeeds();

        assertThat(tester.status()).isEqualTo(130);
        senders.forEach(ProcessHandle::destroyForcibly);
        List<String> trace = Files.readAllLines(folder.resolve("serial.trace"));
        assertThat(trace).last().asString().startsWith("# length: ");
        assertThat(tester.output())
                .contains("slips     none", String.format(Locale.ROOT, "flips     %,d, a BER of", trace.size() - 2));
    }

    @Test
    void aPatternIsNotWrittenToTheScreen() throws IOException {
        installed.assumeInstalled("socat");

        Job screen =
                installed.start("TERM=xterm socat -u EXEC:'./noisewire pattern prbs7 --bytes 9',pty,stderr STDOUT");

        screen.status();
        assertThat(screen.output()).contains("a pattern is no text");
    }

    /** Opens both ports anew, and sends no byte before the last has come. */
    private static byte[] byteByByte(byte[] sent, Path from, Path to) throws IOException {
        byte[] received = new byte[sent.length];
        try (OutputStream out = new FileOutputStream(from.toFile());
                InputStream in = new FileInputStream(to.toFile())) {
            for (int i = 0; i < sent.length; i++) {
                out.write(sent[i]);
                received[i] = (byte) in.read();
            }
        }
        return received;
    }
}
