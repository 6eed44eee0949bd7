package dev.noisewire.core.internal;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How enum constants are spelt for users. */
public final class Names {
    /** A long sweep asks for each of these millions of times. */
    private static final Map<Enum<?>, String> COLUMNS = new ConcurrentHashMap<>();

    private Names() {}

    /** In files and flags: {@code data-first}. */
    public static String of(Enum<?> constant) {
        return column(constant).replace('_', '-');
    }

    /** In results: {@code payload_bits}. */
    public static String column(Enum<?> constant) {
        return COLUMNS.computeIfAbsent(constant, any -> constant.name().toLowerCase(Locale.ROOT));
    }
}
