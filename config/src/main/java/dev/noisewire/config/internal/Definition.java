package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.files.TextFile;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.Commas;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.config.internal.syntax.Folder;
import dev.noisewire.config.internal.syntax.Origin;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.config.internal.syntax.YamlReader;
import dev.noisewire.core.BlockCode;
import dev.noisewire.core.Code;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.UserNoise;
import dev.noisewire.core.internal.stats.Rate;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An experiment as written: a file, with flags laid over it. {@link #experiment} checks and expands it. */
public final class Definition {
    /** The name of an experiment that was given none, and came from no file. */
    public static final String UNNAMED = "experiment";

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;
    private static final String NOISE_PREFIX = "noise.";
    private static final List<String> GROUPS = Stream.of(Key.values())
            .map(Key::group)
            .filter(group -> !group.isEmpty() && !group.equals(Key.NOISE.path()))
            .distinct()
            .toList();

    private final Map<String, Value> values = new LinkedHashMap<>();
    /** A library user's own codes and noise models, by name. */
    final Map<String, Code> codes = new HashMap<>();

    final Map<String, ChannelModel> noises = new HashMap<>();
    private final Folder here = Folder.at(Path.of(""));
    private final Origin origin;
    private final String defaultName;

    private Definition(Origin origin, String defaultName) {
        this.origin = origin;
        this.defaultName = defaultName;
    }

    /** Starts an experiment that flags alone will define. */
    public static Definition empty() {
        return new Definition(new Origin("no experiment file", "", Folder.at(Path.of(""))), UNNAMED);
    }

    public static Definition read(Path file) {
        String text = TextFile.read(file, MAX_BYTES);
        String baseName = file.getFileName().toString().replaceFirst("(?<=[^.])\\.[^.]*$", "");
        return parse(text, file.toString(), baseName, Folder.at(file.resolveSibling("")));
    }

    /** Reads text whose paths are relative to the working folder. */
    public static Definition parse(String text) {
        return parse(text, "line", UNNAMED, Folder.at(Path.of("")));
    }

    /** Reads text that came from no file. It may name only the given files, and its caller limits its size. */
    public static Definition parse(String text, String source, Map<String, Path> files) {

        return parse(text, source, UNNAMED, new Folder(path -> Optional.ofNullable(files.get(path))));
    }

    private static Definition parse(String text, String source, String baseName, Folder folder) {
        Definition definition = new Definition(new Origin(source + ":1", "", folder), baseName);
        Value document = YamlReader.read(text, line -> source + ":" + line, "", folder)
                .orElseThrow(() -> definition.origin.error("the file is empty; it needs 'code' and 'noise'"));
        if (!(document instanceof Value.Mapping map)) {
            throw document.error("expected keys and values, as in 'code: hamming-7-4', with a space after the colon");
        }
        // Another version may have other keys, so this comes first.
        checkFormat(map.entries().get(Key.FORMAT.path()));
        map.entries().forEach((key, value) -> definition.put(key, value, false));
        return definition;
    }

    private static void checkFormat(@Nullable Value format) {
        if (format != null && Scalars.number(format, Quantity.NUMBER).compareTo(BigDecimal.valueOf(FORMAT)) != 0) {
            throw format.error("this noisewire reads format " + FORMAT + ", not " + format.text());
        }
    }

    /** Overrides a key with a flag's value, which is YAML, or a list with bare commas. */
    public Definition set(String flag, String key, String text) {
        String path = Scalars.word(key);
        put(path, Flags.parse(text, new Origin(flag, path, here)), true);
        checkFormat(get(Key.FORMAT));
        return this;
    }

    /** Lets the key {@code code} name a user's own. */
    public Definition define(String name, BlockCode code) {
        codes.put(ownName(name), Code.of(name, code));
        return this;
    }

    /** Lets the key {@code noise} name a user's own. */
    public Definition define(String name, NoiseModel model) {
        noises.put(ownName(name), UserNoise.of(name, model));
        return this;
    }

    private static String ownName(String name) {
        if (!name.matches("[a-z][a-z0-9-]{0,39}")) {
            throw new ConfigException("'" + Scalars.excerpt(name)
                    + "' is no usable name; write up to 40 small letters, digits and hyphens, with a letter first");
        }
        if (CodeName.isName(name) || Scalars.names(NoiseKind.class).contains(name)) {
            throw new ConfigException("'" + name + "' reads as one of noisewire's own names; try 'my-" + name + "'");
        }
        return name;
    }

    /** Gives a key a value unless it has one. */
    public Definition orElse(Key key, String text) {
        return has(key) ? this : set(key.flag(), key.path(), text);
    }

    public boolean has(Key key) {
        return values.containsKey(key.path());
    }

    /** Returns the file's name without its ending, which names the results folder. */
    public String baseName() {
        return defaultName;
    }

    private void put(String path, Value value, boolean override) {
        if (GROUPS.contains(path)) {
            if (!(value instanceof Value.Mapping group)) {
                throw value.error("expected a map with the keys "
                        + Key.inGroup(path).stream()
                                .map(key -> key.path().substring(path.length() + 1))
                                .collect(joining(", ")));
            }
            group.entries().forEach((key, entry) -> put(path + "." + key, entry, override));
            return;
        }
        List<String> known = knownPaths();
        if (!known.contains(path)) {
            throw value.error("unknown key; " + mend(path, known));
        }
        Value earlier = values.put(path, value);
        if (earlier != null && !override) {
            throw value.duplicateOf(earlier);
        }
        if (path.equals(Key.NOISE.path())) {
            putNoise(value, override);
        }
    }

    /** Spreads a lone noise map over dotted keys, so that a flag can replace any one of them. */
    private void putNoise(Value noise, boolean override) {
        if (override) {
            values.keySet().removeIf(path -> path.startsWith(NOISE_PREFIX) && !path.equals(Key.NOISE_HITS.path()));
        }
        if (!(noise instanceof Value.Sequence)) {
            Value.Mapping map = NoiseShortForm.expand(noise);
            values.put(Key.NOISE.path(), new Value.Mapping(Map.of(), noise.origin()));
            // The model is looked up later, since a user's own may not have been named yet.
            if (!NoiseReader.keys().containsAll(map.entries().keySet())) {
                NoiseReader.checkKeys(map, noises.keySet());
            }
            map.entries().forEach((key, entry) -> put(NOISE_PREFIX + key, entry, override));
        }
    }

    private static List<String> knownPaths() {
        return Stream.concat(
                        Stream.of(Key.values()).map(Key::path),
                        NoiseReader.keys().stream().map(key -> NOISE_PREFIX + key))
                .distinct()
                .toList();
    }

    private static String mend(String path, List<String> known) {
        String prefix = path.substring(0, path.indexOf('.') + 1);
        List<String> siblings = known.stream()
                .filter(other -> other.startsWith(prefix))
                .map(other -> other.substring(prefix.length()).replaceFirst("\\..*", ""))
                .distinct()
                .toList();
        String last = path.substring(prefix.length());
        return known.stream()
                .filter(other -> other.endsWith("." + last) || other.equals(last))
                .findFirst()
                .map(other -> "did you mean '" + other + "'?")
                .orElseGet(() -> siblings.isEmpty() ? Suggestions.mend(path, known) : Suggestions.mend(last, siblings));
    }

    @Nullable
    Value get(Key key) {
        return values.get(key.path());
    }

    Value required(Key key, String example) {
        Value value = get(key);
        if (value == null) {
            throw origin.error("'" + key.path() + "' is missing; add '" + key.path() + ": " + example + "', or pass "
                    + key.flag() + " " + example);
        }
        return value;
    }

    /** Returns each noise map, with the dotted keys laid over it. */
    List<Value.Mapping> noiseMaps() {
        Map<String, Value> dotted = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            if (path.startsWith(NOISE_PREFIX)) {
                dotted.put(path.substring(NOISE_PREFIX.length()), value);
            }
        });
        Value noise = !has(Key.NOISE) && dotted.containsKey(NoiseReader.MODEL)
                ? new Value.Mapping(Map.of(), origin.child(Key.NOISE.path()))
                : required(Key.NOISE, "bsc:p=1e-3");
        return NoiseReader.overlay(
                Commas.rejoin(noise.alternatives(), NoiseShortForm::continues).stream()
                        .map(NoiseShortForm::expand)
                        .toList(),
                dotted,
                noises.keySet());
    }

    Origin origin() {
        return origin;
    }

    /** Checks every setting, and returns the points. */
    public Experiment experiment() {
        return experiment(false);
    }

    /** Returns the points with their noise at its quietest, for a search to vary. A strength that was given is set aside. */
    public Experiment experimentWithoutStrength() {
        required(Key.TARGET, "residual_ber=1e-15");
        return experiment(true);
    }

    /** Returns the points for a search to vary. If no code was given they have none, and the experiment's definition names none. */
    public Experiment experimentToChooseFrom() {
        required(Key.TARGET, "frame_error_rate=1e-4");
        if (has(Key.CODE)) {
            return experiment();
        }
        for (Value.Mapping noise : noiseMaps()) {
            Value model = noise.entries().get(NoiseReader.MODEL);
            if (model != null
                    && Scalars.word(model.text()).equals(Names.of(NoiseKind.FIXED))
                    && !noise.entries().containsKey(Names.of(NoiseKey.WINDOW))) {
                throw model.error(
                        "'fixed' counts its flips by the codeword, so each code would meet another noise; add a window, as in fixed:flips=2,window=100");
            }
        }
        Set<Key> ofCode = Key.ofLink();
        ofCode.removeAll(Set.of(Key.DECODER, Key.INTERLEAVE, Key.FRAME_PAYLOAD, Key.FRAME_CHECKSUM));
        ofCode.stream().map(this::get).filter(Objects::nonNull).findFirst().ifPresent(value -> {
            throw value.error("belongs to one kind of code; give a list of such codes to choose from, or remove it");
        });
        try {
            Experiment experiment = orElse(Key.CODE, "none").experiment();
            experiment.definition().remove(Key.CODE.path());
            return experiment;
        } finally {
            values.remove(Key.CODE.path());
        }
    }

    private Experiment experiment(boolean withoutStrength) {
        Value name = get(Key.NAME);
        String title = name == null || name.text().isEmpty() ? defaultName : name.text();
        origin.folder().forget();
        here.forget();
        List<Point> points = new Sweep(this, withoutStrength).points();
        Map<String, Path> files = new LinkedHashMap<>(origin.folder().named());
        files.putAll(here.named());
        Question question = Question.read(this, points);
        Stream.of(Key.TARGET, Key.PLOT)
                .filter(key -> has(key) && question.plot().equals(Column.of(Measure.INNER_BER)))
                .filter(key ->
                        points.stream().noneMatch(point -> Rate.of(point.link()).contains(Rate.INNER_BER)))
                .forEach(key -> {
                    throw requireNonNull(get(key))
                            .error("inner_ber lies between a chain's two decoders, and there is no chain here");
                });
        return new Experiment(
                title, points, Stop.read(this, question.plot(), points), question, plain(title), files, warnings());
    }

    /** Returns what has been read so far in a way that the user may not expect. */
    public List<String> warnings() {
        return Stream.concat(origin.folder().warnings().stream(), here.warnings().stream())
                .toList();
    }

    /** Throws unless noise is given. */
    public void requireNoise() {
        noiseMaps();
    }

    /** Returns the settings of a single link, which needs no noise. A sweep is refused. */
    public Point onePoint() {
        new DecoderReader(this).requireHard();
        if (!has(Key.NOISE) && !values.containsKey(NOISE_PREFIX + NoiseReader.MODEL)) {
            orElse(Key.NOISE, "bsc:p=0");
        }
        List<Point> points = experiment().points();
        if (points.size() > 1) {
            Map<String, @Nullable Object> first = points.get(0).givenSettings();
            String swept = first.keySet().stream()
                    .filter(column -> points.stream()
                            .anyMatch(point ->
                                    !Objects.equals(point.givenSettings().get(column), first.get(column))))
                    .collect(joining(", "));
            throw new ConfigException("this command takes one point, but there are " + points.size()
                    + "; give a single value for " + swept.replace('_', '-'));
        }
        return points.get(0);
    }

    /** Returns what, written as JSON, is an experiment file that gives the same points. */
    private Map<String, Object> plain(String title) {
        Map<String, Object> plain = new LinkedHashMap<>();
        Map<String, Map<String, Object>> groups = new HashMap<>();
        for (Key key : Key.values()) {
            Value value = get(key);
            String[] path = key.path().split("\\.", -1);
            if (key == Key.FORMAT || key == Key.NAME) {
                plain.put(key.path(), key == Key.NAME ? title : FORMAT);
            } else if (key == Key.NOISE) {
                List<Object> maps = noiseMaps().stream().map(Value::plain).toList();
                plain.put(key.path(), maps.size() == 1 ? maps.get(0) : maps);
            } else if (value != null && GROUPS.contains(path[0])) {
                Map<String, Object> group = groups.computeIfAbsent(path[0], unused -> new LinkedHashMap<>());
                group.put(path[1], value.plain());
                plain.put(path[0], group);
            } else if (value != null && path.length == 1) {
                plain.put(key.path(), value.plain());
            }
        }
        return plain;
    }
}
