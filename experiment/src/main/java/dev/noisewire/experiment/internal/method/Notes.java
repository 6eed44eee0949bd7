package dev.noisewire.experiment.internal.method;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a reader must know to trust some results. Each kind is said once, for the point where it is worst. Not thread-safe. */
public final class Notes {
    private record Kind(int points, double severity, UnaryOperator<String> text) {
        String line() {
            return text.apply("at " + points + (points == 1 ? " point" : " points"));
        }

        Kind plus(Kind next) {
            return next.severity > severity
                    ? new Kind(points + 1, next.severity, next.text)
                    : new Kind(points + 1, severity, text);
        }
    }

    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<String, Kind> brief = new HashMap<>();
    private final Set<String> pressing = new HashSet<>();

    public void add(String kind, UnaryOperator<String> text) {
        add(kind, 0, text);
    }

    /** Takes a text that starts with "note: " or "warning: ", and is given words such as "at 3 points". */
    public void add(String kind, double severity, UnaryOperator<String> text) {
        kinds.merge(kind, new Kind(1, severity, text), Kind::plus);
    }

    /** Marks a kind of note as bearing on what was asked for, if it does. */
    public void press(String kind, boolean bears) {
        if (bears) {
            pressing.add(kind);
        }
    }

    public List<String> lines() {
        return kinds.values().stream().map(Kind::line).sorted().toList();
    }

    /** Adds a note that only the terminal shows, in place of a fuller one. */
    public void addBrief(String kind, UnaryOperator<String> text) {
        brief.merge(kind, new Kind(1, 0, text), Kind::plus);
    }

    /** Returns every warning, and the notes that bear on what was asked for. */
    public List<String> pressing() {
        return Stream.concat(
                        brief.values().stream(),
                        kinds.entrySet().stream()
                                .filter(kind -> pressing.contains(kind.getKey())
                                        || kind.getValue().line().startsWith("warning"))
                                .map(Map.Entry::getValue))
                .map(Kind::line)
                .sorted()
                .toList();
    }
}
