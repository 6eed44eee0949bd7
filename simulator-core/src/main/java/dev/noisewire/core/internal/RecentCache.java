package dev.noisewire.core.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the most recently used values, so that links share tables while a long sweep's memory stays bounded. */
public final class RecentCache<K, V> {
    private static final int CAPACITY = 8;

    private final Map<K, V> values = new LinkedHashMap<>(CAPACITY * 2, 0.75f, true);

    /** Returns the value for a key, and makes it if need be. */
    public synchronized V get(K key, Supplier<V> factory) {
        V value = values.computeIfAbsent(key, unused -> factory.get());
        if (values.size() > CAPACITY) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
