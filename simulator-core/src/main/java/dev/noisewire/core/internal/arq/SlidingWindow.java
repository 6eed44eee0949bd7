package dev.noisewire.core.internal.arq;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.arq.Transmission.Answer;
import dev.noisewire.core.internal.arq.Transmission.Fate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Both ends of a protocol, in simulated time. Ask which frame is {@link #next}, send it, and report how it arrived to
 * {@link #sent}. Each transmission has a timer of its own. Both lines keep their order. Not thread-safe.
 */
public final class SlidingWindow {
    /** How a transmission reaches the receiver. */
    public enum Arrival {
        ACCEPTED,
        REJECTED,
        LOST
    }

    /** What prompts the sender. */
    public enum Signal {
        ACK,
        NAK,
        TIMEOUT
    }

    /** Hears of what happens between transmissions. */
    public interface Listener {
        /** Takes a frame that the receiver hands on in order, and the time since its first bit left. */
        void delivered(long frame, double latency);

        /** Takes a signal that the sender has just dealt with, and the number of the transmission that caused it. */
        default void signalled(Signal signal, long transmission, double time, boolean heeded) {}
    }

    private static final long NO_TIMER = -1;

    private static final class Frame {
        final long number;
        final double firstSent;
        boolean sent;
        boolean kept;
        boolean acknowledged;

        /** The transmission whose timer runs. */
        long timed = NO_TIMER;

        Frame(long number, double firstSent) {
            this.number = number;
            this.firstSent = firstSent;
        }
    }

    /** An answer on its way, or a timer. {@code named} is the frame's number that an ACK carries. */
    private record Pending(Signal signal, double due, long transmission, Frame frame, long named) {
        boolean isCurrent() {
            return frame.timed == transmission;
        }
    }

    private final Arq arq;
    private final Timing timing;
    private final Listener listener;
    private final ReceiveWindow<Frame> receiver;
    private final Map<Long, Frame> window = new HashMap<>();
    private final Deque<Frame> toSend = new ArrayDeque<>();
    private final Deque<Pending> answers = new ArrayDeque<>();
    private final Deque<Pending> timers = new ArrayDeque<>();
    private long base;
    private long admitted;
    private long transmissions;
    private long abandoned;
    private double now;

    public SlidingWindow(Arq arq, Listener listener) {
        this.arq = arq;
        this.listener = listener;
        timing = arq.timing();
        receiver = new ReceiveWindow<>(
                arq, frame -> listener.delivered(frame.number, now - frame.firstSent + timing.delay()));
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

    /** Returns the oldest frame that is not acknowledged. */
    public long base() {
        return base;
    }

    /** Returns how many frames the sender took for acknowledged though they were never kept. A safe protocol has none. */
    public long abandoned() {
        return abandoned;
    }

    /** Returns how many frames reach the receiver's user through the transmissions so far. */
    public long delivered() {
        return receiver.expected();
    }

    /** Returns the frames that the receiver holds back behind a missing one, among the first so many of its window. */
    public List<Long> held(int among) {
        return LongStream.range(delivered(), delivered() + among)
                .filter(receiver::holds)
                .boxed()
                .toList();
    }

    /** Returns the frames that are acknowledged behind one that is not, among the first so many of the sender's window. */
    public List<Long> acknowledged(int among) {
        return LongStream.range(base, Math.min(admitted, base + among))
                .filter(number -> frame(number).acknowledged)
                .boxed()
                .toList();
    }

    /** Takes whether the answer vanishes, if there is one. */
    public Transmission sent(Arrival arrival, boolean answerLost) {
        Frame frame = toSend.remove();
        boolean repeat = frame.sent;
        double start = now;
        now += timing.frameTime();
        frame.sent = true;
        frame.timed = transmissions++;
        timers.add(new Pending(Signal.TIMEOUT, now + timing.timeout(), frame.timed, frame, frame.number));

        boolean awaited = receiver.awaits(frame.number);
        Fate fate = receive(frame, arrival, awaited);
        Optional<Answer> answer = answer(frame, arrival, fate, answerLost);
        answer.filter(any -> !answerLost)
                .ifPresent(back -> answers.add(new Pending(
                        back.positive() ? Signal.ACK : Signal.NAK,
                        now + timing.roundTrip(),
                        frame.timed,
                        frame,
                        back.frame())));
        awaitTurn();
        return new Transmission(frame.number, start, now, repeat, awaited, fate, answer);
    }

    private Fate receive(Frame frame, Arrival arrival, boolean awaited) {
        if (arrival == Arrival.LOST) {
            return Fate.LOST;
        }
        if (arrival == Arrival.REJECTED) {
            return arq.goesBack() && !awaited ? Fate.DISCARDED : Fate.REJECTED;
        }
        if (!awaited) {
            return frame.kept ? Fate.DUPLICATE : Fate.DISCARDED;
        }
        Fate fate = frame.kept ? Fate.KEPT_TWICE : Fate.KEPT;
        frame.kept = true;
        receiver.keep(frame.number, frame);
        return fate;
    }

    /** Every good frame is acknowledged, kept or not, since the answer to an earlier copy may have been lost. */
    private Optional<Answer> answer(Frame frame, Arrival arrival, Fate fate, boolean lost) {
        if (fate == Fate.REJECTED) {
            return Optional.of(new Answer(false, frame.number, lost));
        }
        long named = arq.goesBack() ? receiver.expected() - 1 : frame.number;
        return arrival == Arrival.ACCEPTED && named >= 0
                ? Optional.of(new Answer(true, named, lost))
                : Optional.empty();
    }

    /** Lets time pass until there is a frame to repeat, or room for a new one. */
    private void awaitTurn() {
        while (true) {
            Deque<Pending> soonest = soonest();
            if (!soonest.isEmpty() && soonest.element().due <= now) {
                dealWith(soonest.remove());
            } else if (!toSend.isEmpty()) {
                if (!toSend.element().acknowledged) {
                    return;
                }
                toSend.remove();
            } else if (admitted - base < arq.window()) {
                Frame frame = new Frame(admitted++, now);
                window.put(frame.number, frame);
                toSend.add(frame);
            } else {
                now = soonest.element().due;
            }
        }
    }

    /** An answer that comes just as its timer runs out is in time. */
    private Deque<Pending> soonest() {
        while (!timers.isEmpty() && !timers.element().isCurrent()) {
            timers.remove();
        }
        return timers.isEmpty() || (!answers.isEmpty() && answers.element().due <= timers.element().due)
                ? answers
                : timers;
    }

    private void dealWith(Pending pending) {
        boolean heeded = pending.signal == Signal.ACK ? acknowledge(pending.named) : repeat(pending);
        listener.signalled(pending.signal, pending.transmission, pending.due, heeded);
    }

    private boolean acknowledge(long named) {
        long offset = arq.offset(named, base);
        if (offset < 0 || offset >= admitted - base || frame(base + offset).acknowledged) {
            return false;
        }
        for (long number = arq.goesBack() ? base : base + offset; number <= base + offset; number++) {
            Frame frame = frame(number);
            frame.acknowledged = true;
            abandoned += frame.kept ? 0 : 1;
            frame.timed = NO_TIMER;
        }
        while (base < admitted && frame(base).acknowledged) {
            window.remove(base++);
        }
        return true;
    }

    /** A NAK comes too late if its frame has been acknowledged or given up since. */
    private boolean repeat(Pending cause) {
        if (!cause.isCurrent()) {
            return false;
        }
        if (arq.goesBack()) {
            toSend.clear();
            for (long number = base; number < admitted; number++) {
                queue(frame(number));
            }
        } else {
            queue(cause.frame);
        }
        return true;
    }

    private void queue(Frame frame) {
        frame.timed = NO_TIMER;
        toSend.add(frame);
    }

    private Frame frame(long number) {
        return requireNonNull(window.get(number));
    }
}
