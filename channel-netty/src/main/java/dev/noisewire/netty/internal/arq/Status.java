package dev.noisewire.netty.internal.arq;

import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The payload of a status frame.
 *
 * <pre>
 * +----------+---------------+-------------------------+
 * | next (8) | digest ok (1) | held (0 to 128 bytes)   |
 * +----------+---------------+-------------------------+
 * </pre>
 *
 * @param next every frame before this one has arrived
 * @param digestOk false only if the stream has ended and its digest did not match
 * @param held bit i stands for frame {@code next + i}
 */
record Status(long next, boolean digestOk, BitSet held) {
    /** The most frames that may be under way. */
    static final int WINDOW = 1024;

    private static final int FIXED_BYTES = Long.BYTES + 1;

    static Optional<Status> read(ByteBuf payload) {
        return payload.readableBytes() < FIXED_BYTES
                ? Optional.empty()
                : Optional.of(
                        new Status(payload.readLong(), payload.readBoolean(), BitSet.valueOf(payload.nioBuffer())));
    }

    /** Returns the nanoseconds between keep-alive messages, which is well within the other end's timeout. */
    static long heartbeat(Duration idleTimeout) {
        return Math.min(TimeUnit.SECONDS.toNanos(1), idleTimeout.toNanos() / 10);
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    byte[] toBytes() {
        byte[] bits = held.toByteArray();
        return ByteBuffer.allocate(FIXED_BYTES + bits.length)
                .putLong(next)
                .put((byte) (digestOk ? 1 : 0))
                .put(bits)
                .array();
    }

    boolean covers(long frame) {
        return frame < next || (frame - next < WINDOW && held.get((int) (frame - next)));
    }
}
