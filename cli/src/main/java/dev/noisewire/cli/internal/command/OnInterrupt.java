package dev.noisewire.cli.internal.command;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** What a command does when the process is told to end. The JVM then exits with 130 for Ctrl-C. */
public final class OnInterrupt implements AutoCloseable {
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread hook;

    private OnInterrupt(Runnable action, boolean hold) {
        hook = new Thread(() -> {
            action.run();
            if (hold) {
                done.join();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public static OnInterrupt run(Runnable action) {
        return new OnInterrupt(action, false);
    }

    /** On a signal, runs {@code stop} and then holds the process until {@link #close}, so that files are finished. */
    static OnInterrupt stopAndWait(Runnable stop) {
        return new OnInterrupt(stop, true);
    }

    /** Returns only if this thread is interrupted. */
    public static void serveForever() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
