package dev.noisewire.config.internal.settings;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Names;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One combination of a noise model's keys, which the model completes with defaults and derived values. */
public final class NoiseParameters {
    private final Map<NoiseKey, Object> values = new EnumMap<>(NoiseKey.class);

    public NoiseParameters(Map<NoiseKey, Object> given) {
        values.putAll(given);
    }

    double real(NoiseKey key) {
        return (Double) required(key);
    }

    long whole(NoiseKey key) {
        return (Long) required(key);
    }

    /** Gives a key a default or a derived value, unless it has one. */
    NoiseParameters fill(NoiseKey key, Object value) {
        values.putIfAbsent(key, value);
        return this;
    }

    /** Tells which of two ways to describe the noise was taken, and refuses a mix of them. */
    boolean takesFirstForm(List<NoiseKey> first, List<NoiseKey> second) {
        Optional<NoiseKey> ofSecond =
                second.stream().filter(values::containsKey).findFirst();
        Optional<NoiseKey> ofFirst = first.stream().filter(values::containsKey).findFirst();
        if (ofFirst.isPresent() && ofSecond.isPresent()) {
            throw new BadParameterException(
                    Names.of(ofSecond.get()),
                    "contradicts " + Names.of(ofFirst.get()) + "; give either " + names(first) + ", or "
                            + names(second));
        }
        return ofSecond.isEmpty();
    }

    private static String names(List<NoiseKey> keys) {
        return keys.stream().map(Names::of).collect(joining(" and "));
    }

    Object required(NoiseKey key) {
        Object value = values.get(key);
        if (value == null) {
            throw new BadParameterException(Names.of(key), "is missing");
        }
        return value;
    }

    public Map<NoiseKey, Object> all() {
        return Collections.unmodifiableMap(values);
    }
}
