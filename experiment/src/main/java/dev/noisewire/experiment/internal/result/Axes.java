package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which settings vary between rows, by column. Tables and plots run along {@code x}, and the others
 * tell their series apart. Values derived from other settings, such as the p behind an Eb/N0, are neither.
 */
public record Axes(String x, List<String> series) {

    /** Returns the code and every other setting that varies, without the one that the rows run along. */
    public List<String> names() {
        return Stream.concat(Stream.of(Key.CODE.column()), series.stream())
                .distinct()
                .toList();
    }

    /** Returns the code and every other setting that varies between these rows, in the order of the columns. */
    public List<String> swept(List<Row> settings) {
        boolean xVaries = settings.stream().map(row -> row.get(x)).distinct().count() > 1;
        return settings.get(0).values().keySet().stream()
                .filter(column -> names().contains(column) || (xVaries && column.equals(x)))
                .toList();
    }

    /** Whether a column describes the noise or the losses, which are not the user's to choose. */
    public static boolean isNoise(String column) {
        return column.startsWith(Key.NOISE.column())
                || isLoss(column)
                || NoiseKey.ofColumn(column).isPresent();
    }

    public static boolean isLoss(String column) {
        return column.equals(Key.LINK_LOSS.column()) || column.equals(Key.ACK_LOSS.column());
    }

    /** Whether a column says anything of what befalls a row's frames, beyond the defaults. */
    public static boolean describesLine(String column, Row row) {
        return isLoss(column) ? row.number(column) > 0 : isNoise(column) && !column.equals(Key.NOISE_HITS.column());
    }

    /** Takes rows that hold only the settings that the user gave, or left at their defaults. */
    public static Axes of(Stream<Row> rows) {
        Map<String, Set<Object>> values = new LinkedHashMap<>();
        List<Row> all = rows.toList();
        all.forEach(row -> row.values().forEach((column, value) -> {
            Set<Object> seen = values.computeIfAbsent(column, unused -> new HashSet<>());
            if (value != null) {
                seen.add(value);
            }
        }));
        values.values().removeIf(Set::isEmpty);
        // A field that follows from the code is no setting of its own.
        Stream.of(Key.SYMBOL_BITS, Key.FIELD_POLYNOMIAL)
                .map(Key::column)
                .filter(column -> all.stream()
                                .map(row -> row.brief(Key.CODE.column()) + " " + row.brief(column))
                                .distinct()
                                .count()
                        == values.getOrDefault(Key.CODE.column(), Set.of()).size())
                .forEach(values::remove);
        boolean severalModels =
                values.getOrDefault(Key.NOISE.column(), Set.of()).size() > 1;
        List<String> swept = new ArrayList<>();
        values.forEach((column, seen) -> {
            if (seen.size() > 1 || (severalModels && NoiseKey.ofColumn(column).isPresent())) {
                swept.add(column);
            }
        });
        String x = swept.stream()
                .filter(column -> values.getOrDefault(column, Set.of()).stream()
                                .filter(Number.class::isInstance)
                                .count()
                        > 1)
                .max(Comparator.comparing(Axes::isStrength)
                        .thenComparing(column -> !column.equals(Key.SEED.column()))
                        .thenComparingInt(
                                column -> values.getOrDefault(column, Set.of()).size()))
                .or(() -> values.keySet().stream()
                        .filter(column -> !severalModels && isStrength(column))
                        .findFirst())
                .orElse(Key.NOISE.column());
        swept.remove(x);
        return new Axes(x, List.copyOf(swept));
    }

    public static boolean isStrength(String column) {
        return NoiseKey.ofColumn(column).filter(NoiseKey::isStrength).isPresent();
    }
}
