package dev.noisewire.config.internal.syntax;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A piece of an experiment as it was written: text that has not yet been given a meaning. */
public sealed interface Value {
    Origin origin();

    record Scalar(String text, Origin origin) implements Value {}

    /** A list. {@code tight} says of each item whether it follows a comma with no space between. */
    record Sequence(List<Value> items, List<Boolean> tight, Origin origin) implements Value {}

    record Mapping(Map<String, Value> entries, Origin origin) implements Value {
        public void allowOnly(Collection<String> keys) {
            entries.forEach((key, value) -> {
                if (!keys.contains(key)) {
                    throw value.origin().error("unknown key; " + Suggestions.mend(key, keys));
                }
            });
        }

        public Value required(String key, String example) {
            Value value = entries.get(key);
            if (value == null) {
                throw origin.error("'" + key + "' is missing; add it, as in " + example);
            }
            return value;
        }
    }

    default ConfigException error(String problem) {
        return origin().error(problem);
    }

    default ConfigException duplicateOf(Value first) {
        return error("duplicate key, first given at " + first.origin().place()
                + "; to try both values, put them in one list");
    }

    /** Runs a conversion of this value, and adds the value's location to any error. */
    default <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ConfigException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Notes that this value was read in a way that its writer may not expect. */
    default void warn(String doubt) {
        origin().folder().warnings().add(doubt);
    }

    /** Returns the text of a single value. */
    default String text() {
        throw error("expected a single value, but found " + (this instanceof Sequence ? "a list" : "a map"));
    }

    /** Returns the file that a single value names. */
    default Path path() {
        return origin().folder().resolve(this);
    }

    /** Returns a list's items, or else this value alone. */
    default List<Value> alternatives() {
        if (!(this instanceof Sequence list)) {
            return List.of(this);
        }
        if (list.items.isEmpty()) {
            throw error("the list is empty; give at least one value");
        }
        return list.items;
    }

    /** Returns maps, lists, numbers and strings, for writing as JSON. */
    default Object plain() {
        if (this instanceof Mapping map) {
            Map<String, Object> plain = new LinkedHashMap<>();
            map.entries.forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }
        if (this instanceof Sequence list) {
            return list.items.stream().map(Value::plain).toList();
        }
        return Scalars.plain(text());
    }
}
