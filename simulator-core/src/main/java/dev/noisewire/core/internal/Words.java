package dev.noisewire.core.internal;

import java.util.List;
import java.util.Locale;

/** Small help with sentences. */
public final class Words {
    private Words() {}

    /** Returns {@code 1 bit} or {@code 512,000 bits}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns {@code a, b and c}. */
    public static String and(List<String> items) {
        return list(items, " and ");
    }

    public static String or(List<String> items) {
        return list(items, " or ");
    }

    private static String list(List<String> items, String lastJoint) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + lastJoint + items.get(last);
    }
}
