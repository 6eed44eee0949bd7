package dev.noisewire.core.internal.arq;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The receiving end of a protocol. It places frames by their sequence numbers alone, and hands them on in order. Not thread-safe. */
final class ReceiveWindow<T> {
    private final Arq arq;
    private final Consumer<T> user;
    private final Map<Long, T> held = new HashMap<>();
    private long expected;

    ReceiveWindow(Arq arq, Consumer<T> user) {
        this.arq = arq;
        this.user = user;
    }

    /** Whether a frame with this number has a free place in the window. */
    boolean awaits(long number) {
        long offset = arq.offset(number, expected);
        return offset >= 0 && offset < (arq.goesBack() ? 1 : arq.window()) && !held.containsKey(expected + offset);
    }

    /** Takes a frame that it {@linkplain #awaits awaits}. */
    void keep(long number, T frame) {
        held.put(expected + arq.offset(number, expected), frame);
        for (T next = held.remove(expected); next != null; next = held.remove(expected)) {
            expected++;
            user.accept(next);
        }
    }

    /** Returns the window's first place, which is how many frames have been handed on. */
    long expected() {
        return expected;
    }

    boolean holds(long place) {
        return held.containsKey(place);
    }
}
