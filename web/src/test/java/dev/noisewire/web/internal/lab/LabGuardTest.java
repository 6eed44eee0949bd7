package dev.noisewire.web.internal.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.testing.Tasks;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabGuardTest {
    private final Lab lab = new Lab();
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final HttpClient client = HttpClient.newHttpClient();
    private int port;

    @BeforeEach
    void start() throws IOException {
        port = lab.listen(Addresses.parse("0"), warning -> {}).getPort();
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    @ParameterizedTest
    @CsvSource({
        "GET /, localhost:1, , 200", "GET /lab.js, 127.0.0.1, http://127.0.0.1, 200", "GET /, evil.example, , 403",
        "GET /socket, 127.0.0.1, http://evil.example, 403", "GET /socket, 127.0.0.1:1, http://127.0.0.1:2, 403",
                "GET /, 127.0.0.1, null, 403",
        "GET /../report/report.css, localhost, , 404", "GET /Lab.class, localhost, , 404", "POST /, localhost, , 405"
    })
    void answersOnlyItsOwnPage(String request, String host, String origin, int status) throws IOException {
        try (Socket socket = new Socket(Tasks.ANY_PORT.getAddress(), port)) {
            String head = request + " HTTP/1.1\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin)
                    + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    private WebSocket connect() {
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                messages.add(text.toString());
                return WebSocket.Listener.super.onText(socket, text, last);
            }
        };
        return client.newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + port + "/socket"), listener)
                .join();
    }

    private void ask(WebSocket socket, Map<String, String> request, String answer) {
        messages.clear();
        socket.sendText(Json.line(request), true).join();
        await().untilAsserted(() -> assertThat(messages).anyMatch(message -> message.contains(answer)));
    }

    @Test
    void readsNoFileThatARequestNames(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("data.txt"), "11\n").toString();
        WebSocket socket = connect();
        for (String text : List.of(
                "{code: '%s', noise: 'bsc:p=0'}",
                "{code: none, noise: 'trace:file=%s'}", "{code: none, noise: 'bsc:p=0', source: {file: '%s'}}")) {
            ask(socket, Map.of("type", "experiment-run", "text", text.replace("%s", file)), "cannot be read here");
        }
        ask(socket, Map.of("type", "link", "code", file, "noise", "bsc:p=0"), "cannot be read here");
        ask(socket, Map.of("type", "link", "code", "none", "noise", "trace:file=" + file), "cannot be read here");
    }

    @Test
    void holdsAClassOf200() {
        String request = Json.line(Map.of(
                "type", "frames", "arq", "go-back-n", "code", "none", "noise", "bsc:p=1e-3", "from", 0, "count", 1));
        List<WebSocket> tabs = Stream.generate(this::connect).limit(200).toList();
        tabs.forEach(tab -> tab.sendText(request, true).join());

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(messages)
                        .filteredOn(message -> message.contains("\"rungs\""))
                        .hasSize(200));
        tabs.forEach(WebSocket::abort);
    }

    @Test
    void onlyALabThatListensBeyondLoopbackHasAnAddressForPhones() throws IOException {
        assertThat(Lab.seenFromOutside(Addresses.parse("8642"))).isEmpty();
        assertThat(Lab.seenFromOutside(Addresses.parse("192.0.2.7:8642")))
                .map(Addresses::text)
                .containsExactly("192.0.2.7:8642");
    }

    @Test
    void boundsWorkAndUploads() {
        WebSocket first = connect();
        ask(
                first,
                Map.of(
                        "type",
                        "experiment-run",
                        "text",
                        "{code: none, noise: 'bsc:p=0', seed: {from: 1, to: 501, step: 1}}"),
                "up to 500 points");
        Map<String, String> endless =
                Map.of("type", "experiment-run", "text", "{code: none, noise: 'bsc:p=0', stop.bits: 1e16}");
        ask(first, endless, "experiment-started");
        WebSocket second = connect();
        ask(second, endless, "another experiment is running");
        second.abort();
        first.sendBinary(ByteBuffer.allocate(Lab.MAX_MESSAGE_BYTES + 1), true);
        await().until(() -> !lab.isBusy());
    }
}
