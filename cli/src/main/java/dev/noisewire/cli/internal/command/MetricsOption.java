package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.metrics.internal.Meters;
import dev.noisewire.metrics.internal.MetricsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --metrics} flag. */
public final class MetricsOption {
    /** Stops serving when closed. */
    public interface Serving extends AutoCloseable {
        @Override
        void close();
    }

    @Option(
            names = "--metrics",
            paramLabel = "[HOST:]PORT",
            description = "Serve /metrics for Prometheus while running.")
    @Nullable
    InetSocketAddress address;

    public Serving serve(Meters meters, Terminal terminal) throws IOException {
        if (address == null) {
            return () -> {};
        }
        MetricsServer server = new MetricsServer(address, meters);
        terminal.err().println("metrics on " + server.url());
        return server::close;
    }
}
