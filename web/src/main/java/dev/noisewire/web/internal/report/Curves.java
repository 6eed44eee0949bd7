package dev.noisewire.web.internal.report;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The points of one or more runs, sorted into series along one axis.
 *
 * @param x the column on the x axis
 */
record Curves(String x, List<Series> series) {
    /** A point, with its place among all the points, its name, and where it lies on the x axis. */
    record Dot(int index, String label, double x, Row row, boolean leads) {}

    /**
     * Points that differ only in x.
     *
     * @param hue series that share their first setting share a colour
     * @param variant and those that share the rest share a line style
     */
    record Series(String label, int hue, int variant, List<Dot> dots) {
        boolean isWeighted() {
            return dots.stream().anyMatch(dot -> dot.row.isWeighted());
        }
    }

    /** Where noise models have no setting in common, they still all have a flip rate. */
    private static final String COMMON_AXIS = "channel_ber";

    private static final String RUN = "run";

    /** Takes the runs by their labels. */
    static Curves of(Map<String, Results> runs) {
        List<Row> rows = new ArrayList<>();
        List<Row> settings = new ArrayList<>();
        Set<Integer> leaders =
                runs.size() == 1 ? Set.copyOf(runs.values().iterator().next().leaders()) : Set.of();
        runs.forEach((label, run) -> run.points().forEach(point -> {
            Map<String, @Nullable Object> given =
                    new LinkedHashMap<>(run.givenSettings(point).values());
            given.put(RUN, label);
            given.keySet().removeIf(column -> run.areThresholds() && Axes.isStrength(column));
            rows.add(point);
            settings.add(new Row(given));
        }));
        Axes axes = Axes.of(settings.stream());
        boolean shared = settings.stream().noneMatch(row -> Double.isNaN(row.number(axes.x())));
        List<String> keys = axes.series().stream()
                .filter(key -> shared || !Axes.isStrength(key))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!shared && axes.x().equals(Key.NOISE.column())) {
            keys.add(axes.x());
        }
        if (keys.isEmpty()) {
            keys.add(Key.CODE.column());
        }
        Labels labels = new Labels(settings);
        List<String> swept = axes.swept(settings);
        Map<List<String>, List<Dot>> dots = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Row given = settings.get(i);
            double exact = row.number(COMMON_AXIS + Row.THEORY);
            double x = shared ? given.number(axes.x()) : Double.isNaN(exact) ? row.number(COMMON_AXIS) : exact;
            // A series is known by its name, and then by its first setting and the rest.
            List<String> parts = Stream.concat(
                            Stream.of(labels.phrase(keys, given)),
                            keys.stream().filter(key -> given.get(key) != null).map(key -> labels.value(key, given)))
                    .toList();
            dots.computeIfAbsent(parts, unused -> new ArrayList<>())
                    .add(new Dot(i, labels.phrase(swept, given), Double.isNaN(x) ? 0 : x, row, leaders.contains(i)));
        }
        return new Curves(shared ? axes.x() : COMMON_AXIS, styled(dots));
    }

    private static List<Series> styled(Map<List<String>, List<Dot>> dots) {
        Map<List<String>, Integer> hues = new HashMap<>();
        Map<List<String>, Integer> variants = new HashMap<>();
        List<Series> series = new ArrayList<>();
        dots.forEach((parts, points) -> {
            int split = Math.min(2, parts.size());
            hues.putIfAbsent(parts.subList(1, split), hues.size());
            variants.putIfAbsent(parts.subList(split, parts.size()), variants.size());
            points.sort(Comparator.comparingDouble(Dot::x));
            series.add(new Series(
                    parts.get(0),
                    requireNonNull(hues.get(parts.subList(1, split))),
                    requireNonNull(variants.get(parts.subList(split, parts.size()))),
                    points));
        });
        return series;
    }

    Stream<Dot> dots() {
        return series.stream().flatMap(one -> one.dots.stream());
    }

    /** Two depths or a few seeds make no curve. */
    boolean isOnScale() {
        long places = dots().mapToDouble(Dot::x).distinct().count();
        boolean few = dots().count() <= DotChart.MOST_POINTS;
        return places > 1
                && !(few
                        && (x.equals(Key.SEED.column())
                                || (places == 2 && !Axes.isStrength(x))
                                || series.stream().allMatch(one -> one.dots.size() == 1)));
    }

    String xTitle() {
        return switch (x) {
            case COMMON_AXIS -> NoiseKey.BER.title();
            case "interleave" -> "Interleaver depth (codewords)";
            case "arq_window" -> "Window (frames)";
            case "link_delay" -> "Delay one way (s)";
            case "link_loss" -> "Share of frames lost";
            case "ack_loss" -> "Share of answers lost";
            case "ack_bytes" -> "Size of an answer (bytes)";
            case "ack_timeout" -> "Timeout (s)";
            case "link_rate" -> "Line rate (bit/s)";
            case "frame_payload" -> "Frame payload (bytes)";
            default -> NoiseKey.ofColumn(x).map(NoiseKey::title).orElse(x.replace('_', '-'));
        };
    }
}
