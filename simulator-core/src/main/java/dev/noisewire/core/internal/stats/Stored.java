package dev.noisewire.core.internal.stats;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Part of a tally as a journal holds it: maps, lists, numbers and strings. A missing field is an {@link IllegalArgumentException}. */
record Stored(Map<?, ?> fields) {
    static <E extends Enum<E>> Map<String, Object> byName(E[] keys, Function<E, Object> value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> fields.put(Names.column(key), value.apply(key)));
        return fields;
    }

    static <T> T as(Class<T> type, @Nullable Object value) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("expected a " + type.getSimpleName() + ", but found " + value);
        }
        return type.cast(value);
    }

    Stored map(String name) {
        return new Stored(as(Map.class, fields.get(name)));
    }

    @Nullable
    Object get(Enum<?> key) {
        return fields.get(Names.column(key));
    }

    List<?> list(Enum<?> key, int size) {
        List<?> list = as(List.class, get(key));
        Require.between(Names.column(key), list.size(), size, size);
        return list;
    }
}
