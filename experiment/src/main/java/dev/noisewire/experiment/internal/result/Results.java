package dev.noisewire.experiment.internal.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Resources;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.method.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What results.json holds.
 *
 * @param version the release that measured the points
 * @param experiment an experiment file that measures them again
 * @param notes what a reader must know to trust the numbers
 * @param pressingNotes those that bear on what was asked for. They are not stored.
 * @param conclusion which setting meets the target at each noise, if there is a target
 * @param finding the answer in a sentence or two
 * @param leaders with no target, the numbers from 0 of the points that are best at their noise
 */
public record Results(
        String version,
        Map<String, ?> experiment,
        List<Row> points,
        List<String> notes,
        List<String> pressingNotes,
        List<String> conclusion,
        List<String> finding,
        List<Integer> leaders) {
    /** Which release of noisewire this is. */
    public static final String VERSION = Resources.text(Results.class, "/dev/noisewire/experiment/internal/version.txt")
            .strip();

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 29;

    public static Results of(Experiment experiment, List<Row> points) {
        return of(experiment, points, new Notes(), List.of(), List.of());
    }

    public static Results of(
            Experiment experiment, List<Row> points, Notes notes, List<String> conclusion, List<String> finding) {
        return new Results(
                VERSION,
                experiment.definition(),
                points,
                notes.lines(),
                notes.pressing(),
                conclusion,
                finding,
                List.of());
    }

    public Results withPressingNotes(List<String> pressing) {
        return new Results(version, experiment, points, notes, pressing, conclusion, finding, leaders);
    }

    public Results withLeaders(List<Integer> best) {
        return new Results(version, experiment, points, notes, pressingNotes, conclusion, finding, best);
    }

    /** Throws a {@link ConfigException} that names the file, unless it holds results with at least one point. */
    public static Results read(Path file) {
        Object parsed;
        try (InputStream in = Files.newInputStream(file)) {
            parsed = Json.read(in, MAX_BYTES);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new ConfigException(file + line + ": this is not a whole results.json: "
                    + e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", ""));
        } catch (IOException e) {
            throw new ConfigException(file + ": " + IoErrors.reason(e));
        }
        Map<String, @Nullable Object> document = Json.map(parsed);
        if (document.get("format") instanceof Long format && format != FORMAT) {
            throw new ConfigException(file + ": this noisewire reads results of format " + FORMAT + ", not " + format);
        }
        List<Row> points = Json.list(document.get("points")).stream()
                .map(point -> new Row(Json.map(point)))
                .toList();
        if (points.isEmpty() || points.stream().anyMatch(row -> row.get(Key.CODE.column()) == null)) {
            throw new ConfigException(file + ": holds no points; give the results.json that 'noisewire run' wrote");
        }
        return new Results(
                Objects.toString(document.get("version"), ""),
                Json.map(document.get("experiment")),
                points,
                sentences(document.get("notes")),
                List.of(),
                sentences(document.get("conclusion")),
                sentences(document.getOrDefault("finding", document.get("conclusion"))),
                Json.list(document.get("leaders")).stream()
                        .filter(Long.class::isInstance)
                        .map(index -> ((Long) index).intValue())
                        .toList());
    }

    private static List<String> sentences(@Nullable Object list) {
        return Json.list(list).stream().map(String::valueOf).toList();
    }

    /** Whether the points are the finalists of a choice. */
    public boolean areFinalists() {
        return points.get(0).values().containsKey(Column.MARGIN.name());
    }

    /** Returns the code, and the other settings of a link that were chosen, or in which finalists differ. A code's own keys go with it. */
    public List<String> choices() {
        Set<Key> ofCode = EnumSet.of(Key.SYMBOL_BITS, Key.FIELD_POLYNOMIAL, Key.ARQ_WINDOW);
        return Key.ofPoints().stream()
                .filter(key -> key != Key.SAMPLING
                        && key != Key.SEED
                        && (!ofCode.contains(key) || experiment.get(key.path()) instanceof List))
                .filter(key -> isChosen(key)
                        || points.stream()
                                        .map(row -> row.get(key.column()))
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                > 1)
                .map(Key::column)
                .toList();
    }

    private boolean isChosen(Key key) {
        Object given = key.valueIn(experiment);
        return given instanceof List
                || switch (key) {
                    case CODE -> true;
                    case INTERLEAVE -> given == null && points.stream().anyMatch(row -> row.number(key.column()) > 1);
                    case FRAME_CHECKSUM ->
                        given == null
                                && target().filter(limit -> limit.measure().concernsChecksum())
                                        .isPresent();
                    default -> false;
                };
    }

    public boolean areThresholds() {
        return points.get(0).values().containsKey(Column.GAIN.name());
    }

    /** A threshold's answer is the noise that was found. */
    public Column plot() {
        if (!points.isEmpty() && areThresholds()) {
            return points.stream().allMatch(row -> row.get(Column.EBN0.name()) != null)
                    ? Column.EBN0
                    : Column.of(Measure.CHANNEL_BER);
        }
        return points.stream()
                .findFirst()
                .flatMap(row -> Column.named(row.brief(Key.PLOT.column())))
                .filter(Column.plottable()::contains)
                .orElse(Column.of(Measure.RESIDUAL_BER));
    }

    public Optional<Question.Target> target() {
        return points.stream().findFirst().flatMap(row -> Question.Target.parse(row.brief(Key.TARGET.column())));
    }

    /** Returns results.csv and results.json, by name. */
    public Map<String, OutputFolder.Content> files() {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("results.csv", this::writeCsv);
        files.put("results.json", this::writeJson);
        return files;
    }

    public String name() {
        return Objects.toString(experiment.get(Key.NAME.path()), "");
    }

    /** Returns a point's settings without those that follow from others, as {@link Point#givenSettings} does. */
    public Row givenSettings(Row point) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        for (Key key : Key.ofPoints()) {
            given.put(key.column(), point.get(key.column()));
        }
        Stream.of(Key.ARQ_WINDOW, Key.ACK_TIMEOUT)
                .filter(key -> key.valueIn(experiment) == null)
                .forEach(key -> given.put(key.column(), null));
        Stream.of(NoiseKey.values()).forEach(key -> given.put(key.column(), null));
        Object noise = experiment.get(Key.NOISE.path());
        for (Object entry : noise instanceof List<?> several ? several : Collections.singletonList(noise)) {
            Map<String, @Nullable Object> map = Json.map(entry);
            boolean sameModel = String.valueOf(map.get("model"))
                    .toLowerCase(Locale.ROOT)
                    .replace('_', '-')
                    .contains(point.brief(Key.NOISE.column()));
            for (NoiseKey key : NoiseKey.values()) {
                // A threshold's noise leaves its strength out.
                boolean found = point.values().containsKey(Column.GAIN.name())
                        && Stream.of(NoiseKind.values())
                                .anyMatch(kind -> kind.strength().equals(Optional.of(key))
                                        && Names.of(kind).equals(point.get(Key.NOISE.column())));
                if (found || (sameModel && map.containsKey(Names.of(key)))) {
                    given.put(key.column(), point.get(key.column()));
                }
            }
        }
        return new Row(given);
    }

    public void writeJson(Writer out) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.put("version", version);
        document.put("experiment", experiment);
        document.put("notes", notes);
        document.put("conclusion", conclusion);
        document.put("finding", finding);
        document.put("leaders", leaders);
        document.put("points", points.stream().map(Row::values).toList());
        Json.write(out, document);
    }

    public void writeCsv(Writer out) throws IOException {
        new ResultsCsv(out).write(points);
    }
}
