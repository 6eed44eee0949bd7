package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.stage.Stage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Expands one noise map into every combination of its keys. */
final class NoiseReader {
    static final String MODEL = NoiseKind.MODEL;
    private static final String HITS = "hits";

    /** Advice for well-known channels that have no model of that name, so that they are not treated as misspellings. */
    private static final Map<String, String> OTHER_CHANNELS = Map.of(
            "bec|(binary-)?erasures?", "erasures are not modelled: a bit arrives either right or flipped",
            "ric(e|ian|ean)|nakagami", "that kind of fading is not modelled, though awgn and rayleigh bound it",
            "z|z-channel|bac", "write asymmetric:p01=0,p10=P",
            "gauss(ian)?", "write awgn:ebn0-db=6",
            "ge|bursty", "write gilbert-elliott:ber=1e-4,mean-burst=20");

    private final Value.Mapping map;
    private final List<NoiseKind> kinds;
    private final Map<String, ChannelModel> userModels = new LinkedHashMap<>();
    private final List<NoiseSetting.Hits> hits;
    private final Map<NoiseKey, List<?>> choices = new LinkedHashMap<>();

    private final boolean withoutStrength;

    /**
     * {@code defined} holds a library user's own models by name. {@code withoutStrength} is for a threshold, which is
     * searched for.
     */
    NoiseReader(Value.Mapping map, Map<String, ChannelModel> defined, boolean withoutStrength) {
        this.map = map;
        this.withoutStrength = withoutStrength;
        kinds = kinds(map, defined.keySet());
        map.required(MODEL, "").alternatives().stream()
                .map(model -> Scalars.word(model.text()))
                .filter(defined::containsKey)
                .forEach(name -> userModels.put(name, defined.get(name)));
        checkKeys(map, defined.keySet());
        hits = Sweep.choices(map.entries().get(HITS), NoiseSetting.Hits.class);
        for (NoiseKey key : NoiseKey.values()) {
            Value value = map.entries().get(Names.of(key));
            if (value != null && withoutStrength && key.isStrength()) {
                value.warn("the threshold is a value of " + Names.of(key) + ", so the one that is given is ignored");
            } else if (value != null) {
                choices.put(key, key == NoiseKey.FILE ? files(value) : key.read(value));
            }
        }
        for (NoiseKind kind : withoutStrength ? kinds : List.<NoiseKind>of()) {
            if (kind == NoiseKind.NONE) {
                throw map.error(
                        "a clean line has no strength to vary, so it has no threshold; name a model such as bsc");
            }
            if (kind == NoiseKind.MARKOV) {
                throw map.error(
                        "a markov model has no one strength to vary, so it has no threshold; give it to 'noisewire theory' with a target");
            }
            if (!EnumSet.range(NoiseKind.BSC, NoiseKind.GILBERT_ELLIOTT).contains(kind)) {
                throw map.error("there is no exact theory to find a threshold for " + Names.of(kind)
                        + " noise; sweep it with 'noisewire run' and a target");
            }
            if (choices.containsKey(NoiseKey.BAD_TO_GOOD)) {
                throw map.error(
                        "a threshold under bursts is a value of ber, so give mean-burst in place of the transitions");
            }
        }
    }

    private List<NoiseFile> files(Value names) {
        List<NoiseKind> readers = kinds.stream()
                .filter(kind -> kind.keys().contains(NoiseKey.FILE))
                .toList();
        if (readers.size() > 1) {
            throw names.error(
                    "a trace and a markov model need different files; give each an entry of its own in a list of noises");
        }
        return names.alternatives().stream().map(readers.get(0)::read).toList();
    }

    /** Returns the keys of all models. */
    static List<String> keys() {
        return keysOf(List.of(NoiseKind.values()));
    }

    private static List<String> keysOf(List<NoiseKind> kinds) {
        Stream<String> own =
                kinds.stream().flatMap(kind -> kind.keys().stream()).map(Names::of);
        return Stream.concat(own, Stream.of(MODEL, HITS)).distinct().toList();
    }

    /** Returns the map's built-in models, and skips the user's own, which are named in {@code defined}. */
    static List<NoiseKind> kinds(Value.Mapping map, Set<String> defined) {
        return map.required(MODEL, "{model: bsc, p: 1e-3}").alternatives().stream()
                .filter(model -> !defined.contains(Scalars.word(model.text())))
                .map(model -> {
                    OTHER_CHANNELS.forEach((names, advice) -> {
                        if (Scalars.word(model.text()).matches(names)) {
                            throw model.error("there is no '" + model.text() + "' model; " + advice);
                        }
                    });
                    return Scalars.choice(model, NoiseKind.class);
                })
                .distinct()
                .toList();
    }

    static void checkKeys(Value.Mapping map, Set<String> defined) {
        map.allowOnly(map.entries().containsKey(MODEL) ? keysOf(kinds(map, defined)) : keys());
    }

    /**
     * Applies each override to the maps whose model has that key. One that fits no model goes to all, so that it is
     * reported.
     */
    static List<Value.Mapping> overlay(List<Value.Mapping> maps, Map<String, Value> overrides, Set<String> defined) {
        BiPredicate<Value.Mapping, String> takes = (map, key) ->
                map.entries().containsKey(MODEL) && keysOf(kinds(map, defined)).contains(key);
        List<Value.Mapping> merged = new ArrayList<>();
        List<String> unclaimed = overrides.keySet().stream()
                .filter(key -> maps.stream().noneMatch(map -> takes.test(map, key)))
                .toList();
        for (Value.Mapping map : maps) {
            Map<String, Value> entries = new LinkedHashMap<>(map.entries());
            overrides.forEach((key, value) -> {
                if (takes.test(map, key) || unclaimed.contains(key)) {
                    entries.put(key, value);
                }
            });
            merged.add(new Value.Mapping(entries, map.origin()));
        }
        return merged;
    }

    double size() {
        double models = userModels.size();
        for (NoiseKind kind : kinds) {
            models += kind.keys().stream()
                    .map(choices::get)
                    .filter(Objects::nonNull)
                    .mapToDouble(List::size)
                    .reduce(1, (a, b) -> a * b);
        }
        return hits.size() * models;
    }

    /** Some values depend on the coding: Eb/N0 on its rate, for one. */
    List<NoiseSetting> settings(Stage.Shape shape) {
        List<NoiseSetting> settings = new ArrayList<>();
        for (NoiseKind kind : kinds) {
            for (NoiseSetting.Hits hit : hits) {
                combinations(kind).forEach(given -> settings.add(setting(kind, hit, given, shape)));
            }
        }
        userModels.forEach((name, model) ->
                hits.forEach(hit -> settings.add(new NoiseSetting(name, hit, Set.of(), Map.of(), model))));
        return settings;
    }

    private static Map<NoiseKey, Object> with(Map<NoiseKey, Object> given, NoiseKey key, Object value) {
        Map<NoiseKey, Object> all = new HashMap<>(given);
        all.put(key, value);
        return all;
    }

    /** A model's first key, which is its strength, varies fastest. */
    private List<Map<NoiseKey, Object>> combinations(NoiseKind kind) {
        List<Map<NoiseKey, Object>> combinations = List.of(Map.of());
        for (NoiseKey key : kind.keys()) {
            List<Map<NoiseKey, Object>> shorter = combinations;
            if (choices.containsKey(key)) {
                combinations = choices.get(key).stream()
                        .flatMap(value -> shorter.stream().map(given -> with(given, key, value)))
                        .toList();
            }
        }
        return combinations;
    }

    private NoiseSetting setting(
            NoiseKind kind, NoiseSetting.Hits hit, Map<NoiseKey, Object> given, Stage.Shape shape) {
        // A search for a threshold starts from the weakest noise that the other keys allow.
        Map<NoiseKey, Object> all = withoutStrength
                ? with(given, kind.strength().orElseThrow(), given.getOrDefault(NoiseKey.P_GOOD, 0.0))
                : given;
        try {
            return NoiseSetting.of(kind, hit, all, shape);
        } catch (BadParameterException e) {
            Value written = map.entries().get(e.parameter());
            throw written != null
                    ? written.error(e.problem())
                    : map.origin()
                            .child(e.parameter())
                            .error(e.problem() + "; " + Names.of(kind) + " takes "
                                    + kind.keys().stream().map(Names::of).collect(joining(", ")));
        }
    }
}
