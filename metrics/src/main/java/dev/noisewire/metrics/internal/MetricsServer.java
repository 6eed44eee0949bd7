package dev.noisewire.metrics.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves {@code /metrics} to Prometheus, on threads of its own, so that it answers while a link is stalled. */
public final class MetricsServer implements AutoCloseable {
    private static final int THREADS = 4;

    private final HttpServer server;
    private final InetSocketAddress address;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    public MetricsServer(InetSocketAddress wanted, Meters meters) throws IOException {
        try {
            server = HttpServer.create(Addresses.resolve(wanted), 0);
        } catch (IOException e) {
            throw new IOException("cannot serve metrics on " + Addresses.text(wanted) + ": " + IoErrors.reason(e), e);
        }
        address = Addresses.bound(wanted, server.getAddress());
        server.setExecutor(threads);
        server.createContext("/", exchange -> answer(exchange, meters));
        server.start();
    }

    public String url() {
        return "http://" + Addresses.text(address) + "/metrics";
    }

    private static void answer(HttpExchange exchange, Meters meters) throws IOException {
        try (exchange) {
            boolean found = exchange.getRequestURI().getPath().equals("/metrics");
            boolean head = exchange.getRequestMethod().equals("HEAD");
            byte[] body = (found ? meters.scrape() : "The meters are at /metrics.\n").getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(found ? 200 : 404, head ? -1 : body.length);
            if (!head) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
