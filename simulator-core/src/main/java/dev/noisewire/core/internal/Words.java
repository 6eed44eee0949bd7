package dev.noisewire.core.internal;

import java.util.List;

/** Small help with sentences. */
public final class Words {
    private Words() {}

    /** Returns {@code a, b and c}. */
    public static String and(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
