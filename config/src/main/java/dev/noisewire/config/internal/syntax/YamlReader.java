package dev.noisewire.config.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into {@link Value}s that know their line. It parses events, so an oversized file is refused before it is
 * built.
 */
public final class YamlReader {
    private static final int MAX_DEPTH = 20;
    private static final int MAX_VALUES = 200_000;

    private final IntFunction<String> places;
    private final Folder folder;
    private final Map<String, Value> anchors = new HashMap<>();
    private final Iterator<Event> events;
    private int values;

    private YamlReader(String text, IntFunction<String> places, Folder folder) {
        this.places = places;
        this.folder = folder;
        events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(Integer.MAX_VALUE)
                        .build())
                .parseString(text)
                .iterator();
    }

    /**
     * Returns the text's one document, or nothing if it is blank.
     *
     * @param places names a line for messages
     * @param key the setting that the text is the value of; empty for a whole file
     */
    public static Optional<Value> read(String text, IntFunction<String> places, String key, Folder folder) {
        try {
            return new YamlReader(text, places, folder).document(key);
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e, text, places);
        } catch (YamlEngineException e) {
            throw new ConfigException(places.apply(1) + ": this is not YAML text: " + e.getMessage());
        }
    }

    private static ConfigException syntaxError(MarkedYamlEngineException e, String text, IntFunction<String> places) {
        int line = lineOf(e.getProblemMark());
        if (text.lines().skip(line - 1L).limit(1).anyMatch(content -> content.matches(" *\t.*"))) {
            return new ConfigException(places.apply(line) + ": this line is indented with a tab; YAML needs spaces");
        }
        int opened = lineOf(e.getContextMark());
        String context = e.getContextMark().isPresent() && opened != line
                ? " (" + e.getContext() + " that starts on line " + opened + ")"
                : "";
        return new ConfigException(places.apply(line) + ": this is not valid YAML: " + e.getProblem() + context);
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private Optional<Value> document(String key) {
        Value document = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof DocumentStartEvent) {
                Event first = events.next();
                if (first instanceof ScalarEvent scalar && scalar.getValue().isEmpty()) {
                    continue;
                }
                if (document != null) {
                    throw origin(event, key).error("a second document starts here; keep one experiment in a file");
                }
                document = value(first, origin(first, key), 0);
            }
        }
        return Optional.ofNullable(document);
    }

    private Value value(Event event, Origin origin, int depth) {
        count(origin, depth);
        if (event instanceof AliasEvent alias) {
            Value anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw origin.error("*" + alias.getAlias() + " has no anchor &" + alias.getAlias() + " before it");
            }
            return copy(anchored, origin, depth);
        }
        Value value;
        if (event instanceof ScalarEvent scalar) {
            value = new Value.Scalar(scalar.getValue().strip(), origin);
        } else {
            value = event instanceof MappingStartEvent map
                    ? mapping(origin, depth, map.isFlow())
                    : sequence(origin, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
        return value;
    }

    private Value sequence(Origin origin, int depth) {
        List<Value> items = new ArrayList<>();
        List<Boolean> tight = new ArrayList<>();
        int lastEnd = Integer.MIN_VALUE;
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            boolean plain = event instanceof ScalarEvent scalar && scalar.isPlain();
            tight.add(plain && event.getStartMark().orElseThrow().getIndex() == lastEnd + 1);
            lastEnd = event.getEndMark().orElseThrow().getIndex();
            items.add(value(event, origin(event, origin.key()), depth + 1));
        }
        return Commas.checked(new Value.Sequence(items, tight, origin));
    }

    private Value mapping(Origin origin, int depth, boolean inBraces) {
        String lastKey = "";
        Map<String, Value> entries = new LinkedHashMap<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Origin line = origin(event, origin.key());
            String key = Scalars.word(value(event, line, depth + 1).text());
            Event first = events.next();
            Value value = value(first, line.child(key), depth + 1);
            // Treat null as an absent key, as programs mean it, except for a checksum, where it could also mean none.
            if (first instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().matches("null|Null|NULL|~")
                    && !key.endsWith("checksum")) {
                continue;
            }
            // In braces, YAML takes what follows the comma of Hamming(7,4) or of 0,001 for a key.
            if (key.matches("([ktdm] ?= ?)?\\d.*")
                    && value instanceof Value.Scalar rest
                    && rest.text().isEmpty()
                    && entries.get(lastKey) instanceof Value.Scalar start
                    && inBraces) {
                entries.put(
                        lastKey,
                        Commas.rejoin(List.of(start, new Value.Scalar(key, line)), (before, after) -> true)
                                .get(0));
                continue;
            }
            lastKey = key;
            Value earlier = entries.putIfAbsent(key, value);
            if (earlier != null) {
                throw value.duplicateOf(earlier);
            }
        }
        return new Value.Mapping(entries, origin);
    }

    /** Expands an alias, so that it counts against the limits, and errors name the key that uses it. */
    private Value copy(Value value, Origin origin, int depth) {
        count(origin, depth);
        if (value instanceof Value.Sequence list) {
            return new Value.Sequence(
                    list.items().stream()
                            .map(item -> copy(item, origin, depth + 1))
                            .toList(),
                    list.tight(),
                    origin);
        }
        if (value instanceof Value.Mapping map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            map.entries().forEach((key, entry) -> entries.put(key, copy(entry, origin.child(key), depth + 1)));
            return new Value.Mapping(entries, origin);
        }
        return new Value.Scalar(value.text(), origin);
    }

    private void count(Origin origin, int depth) {
        Origin line = new Origin(origin.place(), "", folder);
        if (depth > MAX_DEPTH) {
            throw line.error("lists and maps are nested deeper than the limit of " + MAX_DEPTH);
        }
        if (++values > MAX_VALUES) {
            throw line.error("with its aliases expanded, the file passes the limit of " + MAX_VALUES + " values");
        }
    }

    private Origin origin(Event event, String key) {
        return new Origin(places.apply(lineOf(event.getStartMark())), key, folder);
    }
}
