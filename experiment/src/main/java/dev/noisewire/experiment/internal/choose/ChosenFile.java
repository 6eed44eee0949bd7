package dev.noisewire.experiment.internal.choose;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.files.FileSource;
import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.method.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a winner as an experiment, which measures its row again. */
final class ChosenFile {
    private static final Pattern CYCLIC = Pattern.compile("cyclic-(\\d+)-\\d+:(0x\\p{XDigit}+)");
    private static final Pattern OFFSET = Pattern.compile("(.*) offset ([01]+)");

    /** These stay as the user wrote them. */
    private static final List<Key> KEPT = List.of(Key.NAME, Key.PLOT, Key.SHOW);

    private final Problem problem;
    private final Path folder;

    /** Paths are made relative to the folder that the file goes in. */
    ChosenFile(Problem problem, Path folder) {
        this.problem = problem;
        this.folder = folder.toAbsolutePath().normalize();
    }

    String text(Contender winner) {
        Point point = winner.measurement.map(Measurement::point).orElse(winner.point);
        Map<String, ?> given = problem.experiment().definition();
        Map<String, @Nullable Object> settings = point.givenSettings();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(Key.FORMAT.path(), 1);
        for (Key key : Key.values()) {
            Object value = KEPT.contains(key)
                    ? given.get(key.path())
                    : switch (key) {
                        case CODE -> written(point.link().code());
                        case NOISE -> noise(point);
                        case SOURCE ->
                            point.source() instanceof FileSource file
                                    ? Map.of("file", path(file.path()))
                                    : given.containsKey(key.path()) ? settings.get(key.column()) : null;
                        case NOISE_HITS -> null;
                        case TARGET -> problem.targetOnArrival().toString();
                        case STOP_BITS ->
                            winner.measurement.map(any -> winner.stop.bits()).orElse(null);
                        case STOP_PRECISION ->
                            winner.measurement
                                    .flatMap(any -> winner.stop.precision())
                                    .map(Stop.Precision::share)
                                    .orElse(null);
                        default -> isWorthWriting(key, settings.get(key.column())) ? settings.get(key.column()) : null;
                    };

            if (value != null) {
                keys.put(key.path(), value);
            }
        }
        return keys.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Json.line(entry.getValue()) + "\n")
                .collect(joining(
                        "",
                        "# What noisewire chose. 'noisewire run' measures it again, and 'encode --config' sends with it.\n",
                        ""));
    }

    /** A key that was left to its default stays out, unless the search may have set it. */
    private boolean isWorthWriting(Key key, @Nullable Object value) {
        return switch (key) {
            case INTERLEAVE, FRAME_PAYLOAD, FRAME_CHECKSUM, SYMBOL_BITS, FIELD_POLYNOMIAL, SAMPLING, SEED -> true;
            default -> value != null && !problem.isFree(key);
        };
    }

    private Object noise(Point point) {
        Map<String, Object> keys =
                new LinkedHashMap<>(Map.of(NoiseKind.MODEL, point.noise().name()));
        for (NoiseKey key : NoiseKey.values()) {
            Object value = point.noise().parameters().get(key);
            if (value != null && point.noise().given().contains(key)) {
                keys.put(
                        Names.of(key),
                        value instanceof NoiseFile file
                                ? problem.trace().isPresent() ? file.path() : path(file.path())
                                : value);
            }
        }
        if (point.noise().hits() != NoiseSetting.Hits.BODY) {
            keys.put("hits", Names.of(point.noise().hits()));
        }
        return keys;
    }

    private Object written(Code code) {
        Optional<Chain> chain = Codes.chain(code);
        if (chain.isPresent()) {
            Object outer = written(chain.get().outer());
            Object inner = written(chain.get().inner());
            return code.name().equals(outer + "+" + inner)
                    ? code.name()
                    : new TreeMap<>(Map.of("outer", outer, "inner", inner)).descendingMap();
        }
        Matcher cyclic = CYCLIC.matcher(code.name());
        Matcher offset = OFFSET.matcher(code.name());
        Map<String, Path> files = problem.experiment().files();
        if (files.containsKey(code.name())) {
            return isGenerator(problem.experiment().definition().get(Key.CODE.path()), code.name())
                    ? Map.of("generator", path(code.name()))
                    : path(code.name());
        }
        if (offset.matches() && files.containsKey(offset.group(1))) {
            return new TreeMap<>(Map.of("file", path(offset.group(1)), "offset", offset.group(2)));
        }
        if (cyclic.matches()) {
            return new TreeMap<>(Map.of("polynomial", cyclic.group(2), "n", code.n())).descendingMap();
        }
        return code.name();
    }

    /** Whether the experiment names a file as a generator matrix. */
    private static boolean isGenerator(@Nullable Object written, String file) {
        Object files = Json.map(written).get("generator");
        return file.equals(files)
                || Json.list(files).contains(file)
                || Stream.concat(Json.list(written).stream(), Json.map(written).values().stream())
                        .anyMatch(part -> isGenerator(part, file));
    }

    private String path(String written) {
        return path(requireNonNull(problem.experiment().files().get(written)));
    }

    private String path(Path file) {
        try {
            // The folder may be reached through a link, from which ".." leads elsewhere.
            Path relative = folder.toRealPath().relativize(file.toRealPath());
            return relative.startsWith("..") ? relative.toString() : "./" + relative;
        } catch (IOException | IllegalArgumentException noWayThere) {
            return file.toAbsolutePath().toString();
        }
    }
}
