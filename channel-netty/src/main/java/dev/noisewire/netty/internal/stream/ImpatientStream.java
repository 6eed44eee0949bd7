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

/** Gives up on a reader that has stalled. A blocking write cannot time out, so another thread does the writing. */
final class ImpatientStream extends OutputStream {
    /** A pipe takes a write of this size as soon as its reader has moved at all. */
    private static final int PIECE_BYTES = 4096;

    private final OutputStream out;
    private final Duration patience;
    private final BooleanSupplier limited;
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(new DefaultThreadFactory("noisewire-output", true));
    private volatile long lastProgress;
    private @Nullable IOException failure;

    /** Waits without limit while {@code limited} is false. */
    ImpatientStream(OutputStream out, Duration patience, BooleanSupplier limited) {
        this.out = out;
        this.patience = patience;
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
        for (long left; (left = lastProgress + patience.toNanos() - System.nanoTime()) > 0; ) {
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
                "gave up after " + Numbers.seconds(patience) + " with no progress, since its reader has stalled");
    }

    /** Leaves the stream below open. */
    @Override
    public void close() {
        writer.shutdownNow();
    }
}
