package dev.noisewire.testing;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;

/** Runs blocking work beside a test. */
public final class Tasks {
    /** Work that may fail with I/O. */
    @FunctionalInterface
    public interface Task {
        void run() throws IOException;
    }

    /** The address at which tests listen. */
    @SuppressWarnings("AddressSelection") // Tests look for this spelling in messages.
    public static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);

    private Tasks() {}

    public static CompletableFuture<Void> start(Task task) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                task.run();
                done.complete(null);
            } catch (IOException | RuntimeException | AssertionError e) {
                done.completeExceptionally(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        return done;
    }
}
