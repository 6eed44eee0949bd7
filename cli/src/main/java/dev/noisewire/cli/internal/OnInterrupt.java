package dev.noisewire.cli.internal;

import java.util.concurrent.CompletableFuture;

/** Lets a command finish its files when the process is told to end. The JVM then exits with 130 for Ctrl-C. */
final class OnInterrupt implements AutoCloseable {
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread hook;

    /** On a signal, runs {@code stop} and then holds the process until {@link #close}. */
    OnInterrupt(Runnable stop) {
        hook = new Thread(() -> {
            stop.run();
            done.join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        done.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends now.
        }
    }
}
