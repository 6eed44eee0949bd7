package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Numbers;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An output stream that fails when its reader stalls. A blocking write cannot time out, so another thread writes. */
final class TimeoutOutputStream extends OutputStream {
    /** A pipe accepts a write of this size as soon as its reader takes anything, so slow progress still shows. */
    private static final int PIECE_BYTES = 4096;

    private final OutputStream out;
    private final Duration idleTimeout;
    private final BooleanSupplier limited;
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(new DefaultThreadFactory("noisewire-output", true));
    private volatile long lastProgress;
    private @Nullable IOException failure;

    /** Waits without limit while {@code limited} is false. */
    TimeoutOutputStream(OutputStream out, Duration idleTimeout, BooleanSupplier limited) {
        this.out = out;
        this.idleTimeout = idleTimeout;
        this.limited = limited;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (!limited.getAsBoolean()) {
            out.write(bytes, offset, length);
            out.flush();
            return;
        }
        lastProgress = System.nanoTime();
        Future<?> written = writer.submit(() -> {
            for (int done = 0; done < length; done += PIECE_BYTES) {
                out.write(bytes, offset + done, Math.min(PIECE_BYTES, length - done));
                lastProgress = System.nanoTime();
            }
            out.flush();
            return null;
        });
        try {
            await(written);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    private void await(Future<?> written) throws IOException {
        for (long left; (left = lastProgress + idleTimeout.toNanos() - System.nanoTime()) > 0; ) {
            try {
                written.get(left, TimeUnit.NANOSECONDS);
                return;
            } catch (TimeoutException e) {
                // The reader may have taken a part meanwhile.
            } catch (ExecutionException e) {
                throw IoErrors.rethrow(Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
        throw new IOException(
                "gave up after " + Numbers.seconds(idleTimeout) + " with no progress, since its reader has stalled");
    }

    /** Leaves the stream below open. */
    @Override
    public void close() {
        writer.shutdownNow();
    }
}
