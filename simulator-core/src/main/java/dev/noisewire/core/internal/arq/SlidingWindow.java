package dev.noisewire.core.internal.arq;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Both ends of a protocol, in simulated time. Ask which frame is {@link #next}, send it, and report the receiver's verdict to
 * {@link #sent}. Stop-and-wait is either of the other schemes with a window of one. Not thread-safe.
 */
public final class SlidingWindow {
    /** What the receiver does with a transmission. */
    public enum Fate {
        KEPT,
        REJECTED,
        /** Go-back-N drops it, damaged or not, because an earlier frame is missing. */
        DISCARDED
    }

    /**
     * One transmission of a frame.
     *
     * @param start when its first bit left
     * @param end when the next may start
     * @param repeat whether the frame had been sent before
     */
    public record Transmission(long frame, double start, double end, boolean repeat, Fate fate) {}

    private static final class Frame {
        final long number;
        final double firstSent;
        boolean sent;
        boolean received;
        boolean acknowledged;

        Frame(long number, double firstSent) {
            this.number = number;
            this.firstSent = firstSent;
        }
    }

    private record Acknowledgement(Frame frame, double due, boolean kept) {}

    private final Arq arq;
    private final DoubleConsumer latencies;
    private final Deque<Frame> window = new ArrayDeque<>();
    private final Deque<Frame> undelivered = new ArrayDeque<>();
    private final Deque<Frame> toSend = new ArrayDeque<>();
    private final Deque<Acknowledgement> answers = new ArrayDeque<>();
    private long admitted;
    private double now;

    /** The listener hears, for each frame, the time from its first bit to its delivery in order. */
    public SlidingWindow(Arq arq, DoubleConsumer latencies) {
        this.arq = arq;
        this.latencies = latencies;
        awaitTurn();
    }

    /** Returns the number of the frame that goes out now. */
    public long next() {
        return toSend.element().number;
    }

    /** Returns how many different frames have gone out, or are about to. */
    public long admitted() {
        return admitted;
    }

    /** Returns how many frames reach the receiver's user through the transmissions so far. */
    public long delivered() {
        return admitted - undelivered.size();
    }

    /** Returns the frames that the receiver holds back behind a missing one, among the next {@code among} to be delivered. */
    public List<Long> held(int among) {
        return undelivered.stream()
                .limit(among)
                .filter(frame -> frame.received)
                .map(frame -> frame.number)
                .toList();
    }

    public Transmission sent(boolean accepted) {
        Frame frame = toSend.remove();
        boolean repeat = frame.sent;
        frame.sent = true;
        double start = now;
        now += arq.frameTime();

        Fate fate = arq.scheme() == Scheme.GO_BACK_N && frame.number != delivered()
                ? Fate.DISCARDED
                : accepted ? Fate.KEPT : Fate.REJECTED;
        if (fate != Fate.DISCARDED) {
            answers.add(new Acknowledgement(frame, now + arq.roundTrip(), accepted));
            frame.received = accepted;
        }
        while (!undelivered.isEmpty() && undelivered.element().received) {
            latencies.accept(now - undelivered.remove().firstSent + arq.roundTrip() / 2);
        }
        awaitTurn();
        return new Transmission(frame.number, start, now, repeat, fate);
    }

    /** Lets time pass until there is a frame to repeat, or room for a new one. */
    private void awaitTurn() {
        while (true) {
            while (!answers.isEmpty() && answers.element().due <= now) {
                hear(answers.remove());
            }
            if (toSend.isEmpty() && window.size() < arq.window()) {
                Frame frame = new Frame(admitted++, now);
                window.add(frame);
                undelivered.add(frame);
                toSend.add(frame);
            }
            if (!toSend.isEmpty()) {
                return;
            }
            now = answers.element().due;
        }
    }

    private void hear(Acknowledgement answer) {
        if (answer.kept) {
            answer.frame.acknowledged = true;
            while (!window.isEmpty() && window.element().acknowledged) {
                window.remove();
            }
        } else if (arq.scheme() == Scheme.GO_BACK_N) {
            toSend.clear();
            toSend.addAll(window);
        } else {
            toSend.add(answer.frame);
        }
    }
}
