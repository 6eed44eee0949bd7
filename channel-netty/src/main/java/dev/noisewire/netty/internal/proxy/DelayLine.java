package dev.noisewire.netty.internal.proxy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a slow link. Messages leave one after another at the link's rate, and arrive a delay later. Their
 * times are fixed as they enter, so a late timer costs no rate. Only its event loop may use it.
 */
final class DelayLine {
    /** The far end of a line. */
    interface Exit {
        /** Whether a message's first bytes may come out before its last have arrived. */
        boolean isStream();

        /** When this turns true again, {@link DelayLine#deliver} must be called. */
        boolean isReady();

        void write(ByteBuf bytes);

        /** Called after each batch of writes, when the line may have room again. */
        void flush();
    }

    /** Charged for each message on top of its bytes, so that a flood of tiny messages is bounded too. */
    private static final int OVERHEAD_BYTES = 96;

    /** The shortest time between two partial writes of a stream. */
    private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** Threads wake late from a long sleep, so wake this much early and sleep again for the rest. */
    private static final long LEAD_NANOS = TimeUnit.MICROSECONDS.toNanos(500);

    private static final byte[] NO_BYTES = {};

    /** Bytes or an action, with the arrival times of its first and last bit. */
    @SuppressWarnings("ArrayRecordComponent") // Messages are never compared.
    private record Message(byte[] bytes, @Nullable Runnable action, long start, long end) {}

    private final Shaping shaping;
    private final MemoryQuota quota;
    private final ScheduledExecutorService timer;
    private final EventLoop loop;
    private final Exit exit;
    private final Queue<Message> messages = new ArrayDeque<>();
    private long heldBytes;

    /** How many bytes of the first message are out already. */
    private int delivered;

    private long lastEnd;
    private @Nullable ScheduledFuture<?> alarm;
    private boolean closed;

    /** The timer is a thread of its own, because an event loop's selector rounds waits up to whole milliseconds. */
    DelayLine(Shaping shaping, MemoryQuota quota, ScheduledExecutorService timer, EventLoop loop, Exit exit) {
        this.shaping = shaping;
        this.quota = quota;
        this.timer = timer;
        this.loop = loop;
        this.exit = exit;
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    boolean hasRoom() {
        return (double) heldBytes < shaping.capacity()
                && quota.allowsMoreThan(heldBytes + (long) OVERHEAD_BYTES * messages.size());
    }

    /** Takes ownership of the buffer, whether or not there is room. */
    void send(ByteBuf bytes) {
        if (shaping.isInstant() && isEmpty() && !closed) {
            exit.write(bytes);
            exit.flush();
            return;
        }
        // Copy the bytes, so that a few of them do not keep a large receive buffer alive.
        byte[] copy = ByteBufUtil.getBytes(bytes);
        bytes.release();
        add(copy, null);
    }

    /** Runs an action at the far end, a delay from now and after all that has been sent. */
    void signal(Runnable action) {
        add(NO_BYTES, action);
    }

    private void add(byte[] bytes, @Nullable Runnable action) {
        if (closed) {
            return;
        }
        long earliest = loop.ticker().nanoTime() + shaping.delayNanos();
        long start = isEmpty() ? earliest : Math.max(earliest, lastEnd);
        lastEnd = start + shaping.nanosFor(bytes.length);
        messages.add(new Message(bytes, action, start, lastEnd));
        heldBytes += bytes.length;
        quota.take(bytes.length + OVERHEAD_BYTES);
        if (alarm == null) {
            deliver();
        }
    }

    /** Passes on what has arrived, as far as the exit takes it. */
    void deliver() {
        long now = loop.ticker().nanoTime();
        while (!isEmpty() && exit.isReady()) {
            Message first = messages.element();
            if (first.end > now) {
                awaitRest(first, now);
                break;
            }
            int from = delivered;
            removeFirst();
            if (first.action != null) {
                first.action.run();
            } else {
                exit.write(Unpooled.wrappedBuffer(first.bytes, from, first.bytes.length - from));
            }
        }
        exit.flush();
    }

    private void awaitRest(Message first, long now) {
        if (!exit.isStream()) {
            wakeAt(first.end);
            return;
        }
        int from = delivered;
        if (first.start < now) {
            delivered = (int) Math.min(first.bytes.length - 1, shaping.bytesIn(now - first.start));
        }
        long next = Math.max(shaping.nanosFor(delivered) + STEP_NANOS, shaping.nanosFor(delivered + 1));
        wakeAt(Math.min(first.end, first.start + next));
        if (delivered > from) {
            exit.write(Unpooled.wrappedBuffer(first.bytes, from, delivered - from));
        }
    }

    private void wakeAt(long time) {
        if (alarm == null) {
            long wait = time - loop.ticker().nanoTime();
            alarm = timer.schedule(
                    () -> loop.execute(this::wake),
                    wait > 4 * LEAD_NANOS ? wait - LEAD_NANOS : wait,
                    TimeUnit.NANOSECONDS);
        }
    }

    private void wake() {
        alarm = null;
        deliver();
    }

    private void removeFirst() {
        int length = messages.remove().bytes.length;
        delivered = 0;
        heldBytes -= length;
        quota.giveBack(length + OVERHEAD_BYTES);
    }

    /** Drops what is under way and all that follows, and returns how many messages were under way. */
    int close() {
        closed = true;
        if (alarm != null) {
            alarm.cancel(false);
        }
        int dropped = messages.size();
        while (!isEmpty()) {
            removeFirst();
        }
        return dropped;
    }
}
