package dev.noisewire.experiment.internal.result;

import dev.noisewire.core.internal.RecentCache;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unchangeable row that shares its column names with other rows, and so takes a sixth of the room. */
final class Cells extends AbstractMap<String, @Nullable Object> {
    private static final RecentCache<List<String>, Map<String, Integer>> COLUMNS = new RecentCache<>();

    private final Map<String, Integer> columns;
    private final @Nullable Object[] cells;

    Cells(Map<String, @Nullable Object> row) {
        columns = COLUMNS.get(List.copyOf(row.keySet()), () -> {
            Map<String, Integer> indexes = new LinkedHashMap<>();
            row.keySet().forEach(name -> indexes.put(name, indexes.size()));
            return indexes;
        });
        cells = row.values().toArray();
    }

    @Override
    public @Nullable Object get(@Nullable Object column) {
        Integer index = columns.get(column);
        return index == null ? null : cells[index];
    }

    @Override
    public boolean containsKey(@Nullable Object column) {
        return columns.containsKey(column);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        columns.forEach((column, index) -> row.put(column, cells[index]));
        return Collections.unmodifiableMap(row).entrySet();
    }
}
