package dev.noisewire.config.internal;

import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.keys.NoiseKey;
import dev.noisewire.config.internal.keys.NoiseKind;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.ChannelModel;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The noise at one point.
 *
 * @param given the keys that the user wrote
 * @param parameters those, with the defaults and the derived values
 */
public record NoiseSetting(
        NoiseKind kind, Hits hits, Set<NoiseKey> given, Map<NoiseKey, Object> parameters, ChannelModel model) {
    /** Which bits of a frame meet the noise. */
    public enum Hits {
        BODY,
        WIRE
    }

    /** Returns the model's name: the value of the {@code noise} column and tag. */
    public String name() {
        return Names.of(kind);
    }

    /** Returns a parameter as results hold it, or null where it has no value. */
    @Nullable
    Object cell(NoiseKey key) {
        Object value = key == NoiseKey.P && underflows() ? null : parameters.get(key);
        return value instanceof TraceFile trace ? trace.path() : value;
    }

    /** Whether the chance of a flip is 0 only because a double cannot hold it. */
    public boolean underflows() {
        return kind == NoiseKind.AWGN && parameters.get(NoiseKey.P) instanceof Double p && p < Double.MIN_NORMAL;
    }

    /** Returns text that differs between any two settings that give different flips. */
    String identity() {
        StringJoiner text = new StringJoiner(",", name() + ":" + Names.of(hits) + ":", "");
        parameters.forEach((key, value) ->
                text.add(Names.of(key) + "=" + (value instanceof Double real ? Numbers.exact(real) : value)));
        return text.toString();
    }
}
