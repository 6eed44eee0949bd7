package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.keys.NoiseKey;
import dev.noisewire.config.internal.keys.NoiseKind;
import dev.noisewire.config.internal.keys.NoiseParameters;
import dev.noisewire.core.Code;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.SoftBpsk;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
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

    static NoiseSetting of(NoiseKind kind, Hits hits, Map<NoiseKey, Object> given, Code code) {
        NoiseParameters parameters = new NoiseParameters(given);
        ChannelModel model = kind.model(parameters, code);
        return new NoiseSetting(kind, hits, Set.copyOf(given.keySet()), parameters.all(), model);
    }

    /** Returns the same noise with another value of its first key. */
    public NoiseSetting withStrength(double strength, Code code) {
        Map<NoiseKey, Object> values = new EnumMap<>(parameters);
        values.keySet().retainAll(given);
        values.put(kind.strength(), strength);
        return of(kind, hits, values, code);
    }

    /** Returns the same noise with a reliability beside each bit, if it has any to give. */
    public Optional<NoiseModel> soft() {
        return Optional.ofNullable(parameters.get(NoiseKey.ESN0_DB))
                .map(esn0Db -> new SoftBpsk((Double) esn0Db, kind == NoiseKind.RAYLEIGH));
    }

    public double real(NoiseKey key) {
        return (Double) requireNonNull(parameters.get(key));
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
