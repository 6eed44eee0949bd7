package dev.noisewire.config.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.Bpsk;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.SoftBpsk;
import dev.noisewire.core.internal.stage.Stage;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The noise at one point.
 *
 * @param name the model's: the value of the {@code noise} column and tag
 * @param given the keys that the user wrote
 * @param parameters those, with the defaults and the derived values
 */
public record NoiseSetting(
        String name, Hits hits, Set<NoiseKey> given, Map<NoiseKey, Object> parameters, ChannelModel model) {
    /** Which bits of a frame meet the noise. */
    public enum Hits {
        BODY,
        WIRE
    }

    public static NoiseSetting of(NoiseKind kind, Hits hits, Map<NoiseKey, Object> given, Stage.Shape shape) {
        NoiseParameters parameters = new NoiseParameters(given);
        ChannelModel model = kind.model(parameters, shape);
        return new NoiseSetting(Names.of(kind), hits, Set.copyOf(given.keySet()), parameters.all(), model);
    }

    /** Returns the same noise with another value of its first key. */
    public NoiseSetting withStrength(double strength, Stage.Shape shape) {
        Map<NoiseKey, Object> values = givenValues();
        values.put(kind().strength().orElseThrow(), strength);
        return of(kind(), hits, values, shape);
    }

    private Map<NoiseKey, Object> givenValues() {
        Map<NoiseKey, Object> values = new EnumMap<>(parameters);
        values.keySet().retainAll(given);
        return values;
    }

    /** Returns the same noise under another code. Only decibels and a window that was not given depend on that. */
    public NoiseSetting at(Stage.Shape shape) {
        return parameters.containsKey(NoiseKey.ESN0_DB) || parameters.containsKey(NoiseKey.WINDOW)
                ? of(kind(), hits, givenValues(), shape)
                : this;
    }

    /** Returns a Markov chain's noise with so many times as many flips and bursts. It is to be measured, and never shown. */
    public NoiseSetting louder(double factor) {
        MarkovChannel chain = Markov.louder(model.markov().orElseThrow(), factor);
        Map<NoiseKey, Object> values = new EnumMap<>(NoiseKey.class);
        values.putAll(parameters);
        values.put(NoiseKey.BER, chain.bitErrorRate());
        Optional<ChannelModel> soft = decibelsFor(factor)
                .map(worse -> new SoftBpsk(real(NoiseKey.ESN0_DB) - worse, kind() == NoiseKind.RAYLEIGH));
        return new NoiseSetting(name, hits, given, values, chain.states() == 1 ? new Bsc(chain.flip(0), soft) : chain);
    }

    /** Returns by how many decibels the signal must fall to flip so many times as many bits, or nothing for noise without decibels. */
    public Optional<Double> decibelsFor(double factor) {
        return Optional.ofNullable((Double) parameters.get(NoiseKey.ESN0_DB)).map(own -> {
            double p = factor * real(NoiseKey.P);
            return own - (kind() == NoiseKind.RAYLEIGH ? Bpsk.rayleighDb(p) : Bpsk.awgnDb(p));
        });
    }

    /** The model must be one of noisewire's own. */
    public NoiseKind kind() {
        return NoiseKind.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public double real(NoiseKey key) {
        return (Double) requireNonNull(parameters.get(key));
    }

    /** Returns a parameter as results hold it, or null where it has no value. */
    @Nullable
    Object cell(NoiseKey key) {
        Object value = key == NoiseKey.P && underflows() ? null : parameters.get(key);
        return value instanceof NoiseFile file ? file.path() : value;
    }

    /** Whether the user asked for no noise at all. */
    public boolean isNone() {
        return name.equals(Names.of(NoiseKind.NONE));
    }

    /** Returns the file that the noise came from, if any. */
    public Optional<NoiseFile> file() {
        return Optional.ofNullable((NoiseFile) parameters.get(NoiseKey.FILE));
    }

    /** Whether the chance of a flip is 0 only because a double cannot hold it. */
    public boolean underflows() {
        return model.soft().isPresent() && parameters.get(NoiseKey.P) instanceof Double p && p < Double.MIN_NORMAL;
    }

    /** Returns text that differs between any two settings that give different flips. */
    String identity() {
        StringJoiner text = new StringJoiner(",", name + ":" + Names.of(hits) + ":", "");
        parameters.forEach((key, value) ->
                text.add(Names.of(key) + "=" + (value instanceof Double real ? Numbers.exact(real) : value)));
        return text.toString();
    }
}
