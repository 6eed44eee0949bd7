package dev.noisewire.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.noisewire.cli.internal.Installation.Job;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only real processes show: signals, locks, heap limits, locales and other people's programs. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(SharedInstallation.class)
class ProcessIT {
    private static final String LISTENING = "listening on (\\S+)\n";

    private static Path folder;
    private static Installation installed;

    @BeforeAll
    static void use(Installation shared) {
        installed = shared;
        folder = shared.folder();
    }

    private static JsonNode point(String out) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(out + "/results.json").toFile())
                .at("/points/0");
    }

    private static void awaitCheckpoint(String out) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() ->
                        Files.readString(folder.resolve(out + "/journal.txt")).contains("counts"));
    }

    @Test
    void aKilledRunResumesAndMeanwhileKeepsOthersOut() throws IOException {
        String run = "exec ./noisewire run --code hamming-7-4 --noise bsc:p=1e-3 --out ";
        Job killed = installed.start(run + "killed --stop-bits 1e15");
        awaitCheckpoint("killed");
        Job second = installed.start(run + "killed");
        assertThat(second.status()).isOne();
        assertThat(second.output()).startsWith("noisewire: another run is using killed");

        killed.process().destroyForcibly().onExit().join();

        long done = Pattern.compile("\"payload_bits\": (\\d+),")
                .matcher(Files.readString(folder.resolve("killed/journal.txt")))
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .max()
                .orElseThrow();
        String limit = " --stop-bits " + (done + 100_000_000);
        assertThat(installed.start(run + "killed" + limit).succeeds()).contains("Resuming", "1 of 1 point");
        JsonNode resumed = point("killed");
        assertThat(installed.start(run + "killed --fresh" + limit).succeeds()).doesNotContain("Resuming");
        for (Count count : Count.values()) {
            assertThat(resumed.get(Names.column(count)))
                    .isEqualTo(point("killed").get(Names.column(count)));
        }
    }

    @Test
    void metricsAreLiveAndCtrlCKeepsTheResults() throws IOException {
        installed.assumeInstalled("curl");
        installed.assumeInstalled("promtool");
        // A build that runs in the background would pass on its deafness to the signal.
        Job run = installed.start(
                "exec env --default-signal=INT ./noisewire run --code secded-8-4 --noise bsc:p=1e-2 --stop-bits 1e15 --metrics 0 --out stopped");
        String scrape = "curl -sf " + run.awaits("metrics on (\\S+)\n");
        awaitCheckpoint("stopped");
        String first = installed.start(scrape).succeeds();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !installed.start(scrape).succeeds().equals(first));
        Job receive = installed.start("exec ./noisewire receive --listen 0 --metrics 0");
        String receivers = installed
                .start("curl -sf " + receive.awaits("metrics on (\\S+)\n"))
                .succeeds();
        Job check = installed.start(scrape + " | promtool check metrics");
        check.status();
        assertThat(check.output().lines())
                .allMatch(line -> line.endsWith("use base unit \"bytes\" instead of \"bits\""));
        installed.start("promtool check config examples/metrics/prometheus.yml").succeeds();
        assertThat(Pattern.compile("noisewire_\\w+")
                        .matcher(Files.readString(folder.resolve("examples/metrics/grafana.json")))
                        .results())
                .isNotEmpty()
                .allMatch(name -> (first + receivers).contains(name.group() + "{"));

        installed.start("kill -INT " + run.process().pid()).succeeds();

        assertThat(run.status()).isEqualTo(130);
        assertThat(point("stopped").get("stopped_by").asText()).isEqualTo("interrupt");
    }

    @Test
    void killingTheProxyFailsBothEndsClearly() throws IOException {
        Job receive = installed.start("exec ./noisewire receive --listen 0 > received");
        Job proxy = installed.start(
                "exec ./noisewire proxy --listen 0 --noise bsc:p=1e-3 --to " + receive.awaits(LISTENING));
        Job send = installed.start("exec ./noisewire send --arq --to " + proxy.awaits(LISTENING) + " < /dev/zero");
        await().atMost(Duration.ofMinutes(1)).until(() -> Files.size(folder.resolve("received")) > 100_000);

        proxy.process().destroyForcibly();

        assertThat(send.status()).isOne();
        assertThat(send.output()).contains("noisewire: the connection broke");
        assertThat(receive.status()).isEqualTo(3);
        assertThat(receive.output()).contains("noisewire: the stream is cut short");
    }

    @Test
    void curlFetchesThroughACleanProxy() throws IOException {
        installed.assumeInstalled("curl");
        byte[] body = new byte[3_000_000];
        new Random(1).nextBytes(body);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        try {
            Job proxy = installed.start("exec ./noisewire proxy --listen 0 --noise bsc:p=0 --to 127.0.0.1:"
                    + server.getAddress().getPort());
            installed
                    .start("curl -sf -o fetched http://" + proxy.awaits(LISTENING))
                    .succeeds();
            assertThat(folder.resolve("fetched")).hasBinaryContent(body);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theLauncherLeavesTheUsersHeapAndOptionsAlone() throws IOException {
        String options = "JAVA_OPTS='-XX:+PrintCommandLineFlags -XX:MaxRAM=1g -XX:TieredStopAtLevel=3' ./noisewire ";
        assertThat(installed.start(options + "inspect hamming-7-4").succeeds()).doesNotContain("MaxNewSize");
        assertThat(installed.start(options + "--version").succeeds()).contains("TieredStopAtLevel=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void theLocaleChangesNothingThroughALinkFromAnotherFolder(String language) throws IOException {
        String command =
                " theory --CODE 'HAMMING(7,4)' --LAYOUT POSITIONAL --noise GILBERT_ELLIOTT:BER=0.1%,MEAN_BURST=2.5 --format CSV";
        String linked = "mkdir " + language + "; cd " + language
                + "; ln -s ../noisewire link; JAVA_OPTS=-Duser.language=" + language + " ./link";

        assertThat(installed.start(linked + command).succeeds())
                .contains(",0.001,2.5,")
                .isEqualTo(installed.start("./noisewire" + command).succeeds());
    }

    static List<String> pastALimit() {
        String start = "code: none\nnoise: bsc:p=0\n";
        return List.of(
                start + "#".repeat(1 << 20),
                start + "seed: " + "[".repeat(100_000),
                start + "seed: [" + "1, ".repeat(300_000) + "1]",
                start + "seed: {from: 1, to: 1e9, step: 1}",
                "code: none\nnoise:\n" + "- {model: bsc, p: {from: 0, to: 1, points: 99999}}\n".repeat(100),
                start + "seed: [&a {from: 1, to: 99999, step: 1}" + ", *a".repeat(10_000) + "]",
                "code: {polynomial: 0x13, n: 5:8192}\nnoise: bsc:p=0\nseed: 1:100",
                start + "seed: {from: 1, to: 1000, step: 1}\ninterleave: {from: 1, to: 1000, step: 1}",
                "a0: &a0 [1, 1]\n"
                        + IntStream.range(1, 12)
                                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "1]\n")
                                .collect(joining()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pastALimit")
    void aFilePastALimitIsRefusedInASmallHeap(String text) throws IOException {
        Files.writeString(folder.resolve("large.yaml"), text);

        Job check = installed.start("JAVA_OPTS=-Xmx64m ./noisewire check large.yaml");

        assertThat(check.status()).as(check.output()).isEqualTo(2);
        assertThat(check.output()).hasLineCount(1).contains("limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"encode", "corrupt --noise bsc:p=0", "decode", "send --to 9"})
    void aClosedInputIsAFailure(String command) throws IOException {
        Job job = installed.start("./noisewire " + command + " <&-");
        assertThat(job.status()).isOne();
        assertThat(job.output()).isEqualTo("noisewire: cannot read the input: standard input is closed\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"explain encode 1011", "decode long.nw", "theory examples/hamming.yaml --format csv"})
    void aReaderThatLeavesGetsNoComplaint(String command) throws IOException {
        installed
                .start("head -c 1000000 /dev/zero | ./noisewire encode > long.nw")
                .succeeds();
        // On busy cores, theory takes long enough to log its progress.
        assertThat(installed.start("./noisewire " + command + " | true").succeeds())
                .matches("(exact theory \\d+%\n)*");
    }

    @Test
    void aPipePrintsOnlyItsSummaries() throws IOException {
        assertThat(installed
                        .start(
                                "echo Hi | ./noisewire encode | ./noisewire corrupt --noise bsc:p=0 | ./noisewire decode")
                        .succeeds())
                .hasLineCount(4);
    }

    @Test
    void aProxyOutOfDescriptorsSaysSoOnce() throws IOException {
        List<Socket> clients = new ArrayList<>();
        try (ServerSocket backend = new ServerSocket(0, 200, InetAddress.getLoopbackAddress())) {
            Job proxy = installed.start(
                    "ulimit -n " + (40 + 3 * Runtime.getRuntime().availableProcessors())
                            + "; exec ./noisewire proxy --listen 0 --noise bsc:p=0 --to " + backend.getLocalPort());
            InetSocketAddress address = Addresses.resolve(Addresses.parse(proxy.awaits(LISTENING)));
            while (clients.size() < 100) {
                clients.add(new Socket(address.getAddress(), address.getPort()));
            }
            proxy.awaits("(Too many open files)");
            proxy.process().destroy();
            proxy.status();
            assertThat(proxy.output()).containsOnlyOnce("Too many open files").doesNotContain("Exception");
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
    }
}
