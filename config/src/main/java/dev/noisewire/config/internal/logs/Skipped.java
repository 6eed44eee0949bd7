package dev.noisewire.config.internal.logs;

import dev.noisewire.core.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The lines of a log that were left out, by reason. */
final class Skipped {
    static final String NO_PACKET = "with no packet in hex";
    static final String CUT = "cut short by the end of the log";

    private record Kind(long first, long count) {}

    private final String name;
    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    Skipped(String name) {
        this.name = name;
    }

    void add(String reason, long line) {
        kinds.merge(reason, new Kind(line, 1), (earlier, next) -> new Kind(earlier.first, earlier.count + 1));
    }

    long count(String reason) {
        return kinds.getOrDefault(reason, new Kind(0, 0)).count;
    }

    Optional<String> sentence() {
        List<String> parts = new ArrayList<>();
        kinds.forEach((reason, kind) -> parts.add(String.format(Locale.ROOT, "%,d ", kind.count) + reason
                + (kind.count == 1 ? " (line " : " (from line ") + kind.first + ")"));
        long all = kinds.values().stream().mapToLong(Kind::count).sum();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Skipped " + Words.count(all, "line") + " of " + name + ": " + Words.and(parts) + ".");
    }
}
