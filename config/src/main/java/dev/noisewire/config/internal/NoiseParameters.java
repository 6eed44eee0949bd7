package dev.noisewire.config.internal;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Names;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** One combination of a noise model's keys, which the model completes with defaults and derived values. */
final class NoiseParameters {
    private final Map<NoiseKey, Object> values = new EnumMap<>(NoiseKey.class);

    NoiseParameters(Map<NoiseKey, Object> given) {
        values.putAll(given);
    }

    double real(NoiseKey key) {
        return (Double) required(key);
    }

    private Object required(NoiseKey key) {
        Object value = values.get(key);
        if (value == null) {
            throw new BadParameterException(Names.of(key), "is missing");
        }
        return value;
    }

    Map<NoiseKey, Object> all() {
        return Collections.unmodifiableMap(values);
    }
}
