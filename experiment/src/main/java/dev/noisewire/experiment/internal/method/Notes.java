package dev.noisewire.experiment.internal.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What a reader must know to trust some results. Each kind is said once, for the point where it is worst. Not thread-safe. */
public final class Notes {
    private record Kind(int points, double severity, UnaryOperator<String> text) {
        Kind plus(Kind next) {
            return next.severity > severity
                    ? new Kind(points + 1, next.severity, next.text)
                    : new Kind(points + 1, severity, text);
        }
    }

    private final Map<String, Kind> kinds = new HashMap<>();

    public void add(String kind, UnaryOperator<String> text) {
        add(kind, 0, text);
    }

    /** Takes a text that starts with "note: " or "warning: ", and is given words such as "at 3 points". */
    public void add(String kind, double severity, UnaryOperator<String> text) {
        kinds.merge(kind, new Kind(1, severity, text), Kind::plus);
    }

    public List<String> lines() {
        return kinds.values().stream()
                .map(kind -> kind.text.apply("at " + kind.points + (kind.points == 1 ? " point" : " points")))
                .sorted()
                .toList();
    }
}
