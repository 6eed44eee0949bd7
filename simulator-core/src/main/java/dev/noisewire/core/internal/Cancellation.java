package dev.noisewire.core.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Lets another thread end long work, whose loops call {@link #check}. Thread interrupts are not used, since a library
 * user's interrupted thread must still be able to decode.
 */
public final class Cancellation {
    /** Work that may be cancelled. */
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private static final ThreadLocal<BooleanSupplier> CANCELLED = ThreadLocal.withInitial(() -> () -> false);

    private Cancellation() {}

    /** Returns the work's result, or nothing if one of its checks found it cancelled. */
    public static <T, E extends Exception> Optional<T> unless(BooleanSupplier cancelled, Work<T, E> work) throws E {
        BooleanSupplier outer = CANCELLED.get();
        CANCELLED.set(cancelled);
        try {
            return Optional.of(work.run());
        } catch (RuntimeException e) {
            // Netty wraps what a handler throws.
            if (IoErrors.root(e) instanceof CancellationException) {
                return Optional.empty();
            }
            throw e;
        } finally {
            CANCELLED.set(outer);
        }
    }

    public static void check() {
        checker().run();
    }

    /** Returns this thread's check, for work that it shares with other threads. */
    public static Runnable checker() {
        BooleanSupplier cancelled = CANCELLED.get();
        return () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }
}
