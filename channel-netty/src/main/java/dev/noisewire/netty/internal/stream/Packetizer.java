package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.frame.FrameSize;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a blocking input into whole payloads. A partial payload is passed on only when the input pauses or ends, so a
 * file or a busy pipe makes full frames, and typing still shows up at once.
 */
final class Packetizer {
    /** Takes ownership of a buffer, and returns when there is room for the next. */
    @FunctionalInterface
    interface Sink {
        void accept(ByteBuf bytes) throws IOException;
    }

    /** One read. It is empty at the end of the input. */
    private record Chunk(
            ByteBuffer bytes, boolean moreIsReady, @Nullable IOException failure) {}

    private static final int CHUNK_BYTES = 1 << 16;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

    /** How long a trickle of input may keep a frame waiting. */
    private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(250);

    private final Sink sink;
    private final int frameBytes;
    private final byte[] waiting;
    private int length;
    private long waitingSince;

    private Packetizer(LinkSettings link, Sink sink) {
        this.sink = sink;
        frameBytes = link.payload();
        // Size the batch by bytes on the wire, since headers make tiny payloads many times larger.
        waiting = new byte[Math.max(1, 2 * CHUNK_BYTES / FrameSize.of(link).wireBytes()) * frameBytes];
    }

    /** Passes each read on as it comes, with no regard to frames. */
    static void readBytes(InputStream in, Sink sink) throws IOException {
        byte[] bytes = new byte[CHUNK_BYTES];
        for (int length; (length = read(in, bytes)) > 0; ) {
            sink.accept(copy(bytes, length));
        }
    }

    static void readPayloads(InputStream in, LinkSettings link, Sink sink) throws IOException {
        // A blocking read cannot time out, so another thread does the reading.
        BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(4);
        Thread reader = new Thread(() -> readInto(chunks, in), "noisewire-input");
        reader.setDaemon(true);
        reader.start();
        try {
            new Packetizer(link, sink).drain(chunks);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            reader.interrupt();
        }
    }

    private static void readInto(BlockingQueue<Chunk> chunks, InputStream in) {
        byte[] bytes = new byte[CHUNK_BYTES];
        try {
            try {
                for (int length = 1; length > 0; ) {
                    length = read(in, bytes);
                    chunks.put(new Chunk(
                            ByteBuffer.wrap(Arrays.copyOf(bytes, length)), length > 0 && in.available() > 0, null));
                }
            } catch (IOException e) {
                chunks.put(new Chunk(ByteBuffer.allocate(0), false, e));
            }
        } catch (InterruptedException unwanted) {
            Thread.currentThread().interrupt();
        }
    }

    private void drain(BlockingQueue<Chunk> chunks) throws IOException, InterruptedException {
        for (boolean moreIsReady = false; ; ) {
            Chunk chunk = length == 0 || moreIsReady
                    ? chunks.take()
                    : chunks.poll(
                            Math.min(PAUSE, waitingSince + LONGEST_WAIT - System.nanoTime()), TimeUnit.NANOSECONDS);
            if (chunk != null && chunk.bytes.hasRemaining()) {
                add(chunk.bytes);
                moreIsReady = chunk.moreIsReady;
                continue;
            }
            handOver(length);
            if (chunk != null) {
                if (chunk.failure != null) {
                    throw chunk.failure;
                }
                return;
            }
        }
    }

    private void add(ByteBuffer bytes) throws IOException {
        boolean startsFrame = length == 0 || length + bytes.remaining() >= frameBytes;
        while (bytes.hasRemaining()) {
            int count = Math.min(bytes.remaining(), waiting.length - length);
            bytes.get(waiting, length, count);
            length += count;
            handOver(length - length % frameBytes);
        }
        waitingSince = startsFrame ? System.nanoTime() : waitingSince;
    }

    private void handOver(int count) throws IOException {
        if (count > 0) {
            ByteBuf bytes = copy(waiting, count);
            length -= count;
            System.arraycopy(waiting, count, waiting, 0, length);
            sink.accept(bytes);
        }
    }

    private static ByteBuf copy(byte[] bytes, int length) {
        return ByteBufAllocator.DEFAULT.heapBuffer(length).writeBytes(bytes, 0, length);
    }

    private static int read(InputStream in, byte[] bytes) throws IOException {
        try {
            return Math.max(0, in.read(bytes));
        } catch (IOException e) {
            throw new IOException("cannot read the input: " + IoErrors.reason(e), e);
        }
    }
}
