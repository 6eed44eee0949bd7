package dev.noisewire.cli.internal.terminal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.arq.Scheme;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out results for people: the whole story of a single point, or one table of what was asked for a sweep. */
final class ResultTables {
    /** So few points are listed one under another, with room for more about each. */
    private static final int FEW_POINTS = 12;

    private final Experiment experiment;
    private final List<Row> rows;
    private final List<Row> settings;
    private final Labels labels;
    private final Axes axes;
    private final boolean measured;
    private final boolean conflict;
    private final boolean thresholds;
    private final List<String> lines = new ArrayList<>();

    ResultTables(Experiment experiment, Results results) {
        this.experiment = experiment;
        rows = byNoise(results);
        settings = rows.stream().map(results::givenSettings).toList();
        labels = new Labels(settings);
        axes = Axes.of(settings.stream());
        measured = rows.get(0).isMeasured();
        thresholds = results.areThresholds();
        conflict = results.notes().stream().anyMatch(note -> note.contains(Caveats.DISAGREE));
    }

    /** Puts the points with the same noise together, since those are the rivals. */
    private static List<Row> byNoise(Results results) {
        Function<Row, List<String>> noise = row -> {
            Row given = results.givenSettings(row);
            return given.values().keySet().stream()
                    .filter(column -> Axes.isNoise(column) && !(results.areThresholds() && Axes.isStrength(column)))
                    .map(given::brief)
                    .toList();
        };
        return results.points().stream()
                .collect(Collectors.groupingBy(noise, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    List<String> lines() {
        Question question = experiment.question();
        title();
        if (question.showsAll()) {
            everything();
        } else if (thresholds) {
            list(
                    "The worst noise that allows "
                            + question.target().orElseThrow().inWords(),
                    thresholdColumns(question.show()));
        } else if (experiment.points().size() == 1 && question.show().isEmpty()) {
            story();
        } else {
            sweep(question.shown());
        }
        return lines;
    }

    /** An experiment with no name of its own is known by the settings that all its points share. */
    private void title() {
        Row first = settings.get(0);
        List<String> link = Stream.of(Key.CODE, Key.INTERLEAVE, Key.ARQ)
                .map(Key::column)
                .filter(column -> isShared(column)
                        && (column.equals(Key.CODE.column())
                                || !first.brief(column).matches("1|none")))
                .toList();
        List<String> noise = first.values().keySet().stream()
                .filter(column -> Axes.describesLine(column, first)
                        && isShared(column)
                        && !(thresholds && Axes.isStrength(column)))
                .toList();
        String shared = Stream.of(labels.phrase(link, first), labels.phrase(noise, first))
                .filter(part -> !part.isEmpty())
                .collect(joining(
                        noise.contains(Key.NOISE.column()) || noise.stream().noneMatch(Axes::isLoss)
                                ? " on "
                                : " with "));
        if (!experiment.name().equals(Definition.UNNAMED)) {
            say(experiment.name());
        } else if (shared.isEmpty()) {
            say("Codes on several noises");
        } else {
            say((link.contains(Key.CODE.column()) ? "" : "Codes" + (link.isEmpty() ? " on " : ", ")) + shared);
        }
        experiment.points().stream()
                .map(Point::code)
                .distinct()
                .flatMap(CodeSetting::descriptions)
                .distinct()
                .forEach(this::say);
    }

    private boolean isShared(String column) {
        return settings.stream().map(row -> row.get(column)).distinct().count() == 1;
    }

    private void story() {
        Row row = rows.get(0);
        Point point = experiment.points().get(0);
        Set<Measure> skipped = leftOutOfStory(point);
        boolean repeats = point.line().scheme() != Scheme.NONE;
        List<Column> columns = Column.plottable().stream()
                .filter(column -> experiment.question().shown().contains(column)
                        || (!Double.isNaN(row.best(column))
                                && column.measure()
                                        .map(measure -> !skipped.contains(measure))
                                        .orElse(repeats)))
                .sorted(Comparator.comparingInt(ResultTables::placeInStory))
                .collect(Collectors.toCollection(ArrayList::new));
        if (repeats && measured) {
            columns.add(Column.TRANSMISSIONS);
        }
        Figures figures = new Figures();
        List<Grid.Strip> data = new ArrayList<>(List.of(
                strip(measured ? "measured" : "exact theory", columns, column -> figures.of(row, column, true))));
        if (measured) {
            data.addAll(known(List.of(
                    strip("95% interval", columns, column -> column.isMeasure() ? Figures.interval(row, column) : ""),
                    strip("exact theory", columns, column -> column.isMeasure() ? Figures.theory(row, column) : ""))));
        }
        lines.add("");
        table(
                new Grid(
                        List.of(new Grid.Strip(
                                List.of(), columns.stream().map(Column::title).toList(), true)),
                        data),
                figures,
                true);
    }

    private static Set<Measure> leftOutOfStory(Point point) {
        Set<Measure> skipped = EnumSet.of(Measure.DELIVERED_BER, Measure.WORD_ERROR_RATE);
        // With no code, every wrong bit is an undetected error.
        if (point.code().code().n() == 1) {
            skipped.addAll(Set.of(Measure.MISCORRECTED_RATE, Measure.UNDETECTED_RATE));
        }
        if (point.noise().isNone()) {
            Stream.of(Measure.values())
                    .filter(measure -> measure.rate() != Rate.FRAME_ERROR_RATE)
                    .forEach(skipped::add);
        }
        if (point.arq().isEmpty()) {
            skipped.add(Measure.EFFICIENCY);
        }
        return skipped;
    }

    /** The flips come first, then the codewords, the bits that they leave wrong, the frames, and what is delivered. */
    private static int placeInStory(Column column) {
        return column.measure()
                .map(measure -> switch (measure) {
                    case INNER_BER -> 2 * Measure.CHANNEL_BER.ordinal() + 1;
                    case RESIDUAL_BER -> 2 * Measure.WORD_ERROR_RATE.ordinal() + 1;
                    case GOODPUT -> 2 * Measure.DELIVERED_BER.ordinal() + 1;
                    default -> 2 * measure.ordinal();
                })
                .orElse(Integer.MAX_VALUE);
    }

    private void sweep(List<Column> shown) {
        Column first = shown.get(0);
        boolean ranked = experiment.question().target().isPresent();
        boolean onScale = settings.stream().allMatch(row -> row.get(axes.x()) instanceof Number) && !isShared(axes.x());
        boolean few = rows.size() <= FEW_POINTS && (ranked || !Axes.isStrength(axes.x()));
        boolean sideBySide = onScale && !axes.series().isEmpty() && !few;
        if (sideBySide && (shown.size() == 1 || experiment.question().show().isEmpty())) {
            shown.forEach(this::sideBySide);
        } else if (ranked && experiment.question().show().isEmpty()) {
            list(
                    caption(first),
                    Stream.concat(shown.stream(), Stream.of(Column.of(experiment.merit())))
                            .distinct()
                            .toList());
        } else {
            list(shown.size() == 1 ? caption(first) : "", shown);
        }
    }

    private String caption(Column column) {
        return column.title() + (measured || !column.isMeasure() ? ": " : " by exact theory: ") + column.meaning();
    }

    /** Runs down the swept scale, with a column for each other combination, or across it if only that fits. */
    private void sideBySide(Column column) {
        Figures figures = new Figures();
        boolean judged = experiment
                .question()
                .target()
                .filter(target -> column.equals(Column.of(target.measure())))
                .isPresent();
        List<String> keys = axes.series();
        Map<List<String>, Map<List<String>, String>> down = new LinkedHashMap<>();
        Map<List<String>, Map<List<String>, String>> across = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row given = settings.get(i);
            String cell = figures.of(rows.get(i), column, false) + (judged ? figures.verdict(rows.get(i)) : "");
            List<String> x = List.of(labels.value(axes.x(), given));
            List<String> series = keys.stream()
                    .map(key -> List.of("code", "decoder", "arq", "noise").contains(key)
                            ? labels.value(key, given)
                            : labels.phrase(List.of(key), given))
                    .toList();
            down.computeIfAbsent(x, unused -> new LinkedHashMap<>()).put(series, cell);
            across.computeIfAbsent(series, unused -> new LinkedHashMap<>()).put(x, cell);
        }
        String corner = Labels.heading(axes.x());
        Grid byScale = grid(down, across.keySet(), corner, judged);
        Grid bySeries = grid(across, down.keySet(), corner, judged);
        lines.add("");
        say(caption(column));
        table(byScale.fits() || !bySeries.fits() ? byScale : bySeries, figures, false);
    }

    private static Grid grid(
            Map<List<String>, Map<List<String>, String>> cells,
            Set<List<String>> headings,
            String corner,
            boolean judged) {
        List<List<String>> names = List.copyOf(cells.keySet());
        int parts = names.get(0).size();
        return new Grid(
                IntStream.range(0, parts)
                        .mapToObj(i -> new Grid.Strip(
                                List.of(i == parts - 1 ? corner : ""),
                                names.stream().map(name -> name.get(i)).toList(),
                                parts > 1))
                        .toList(),
                headings.stream()
                        .map(heading -> new Grid.Strip(
                                heading.stream()
                                        .map(part -> part + (judged ? "  " : ""))
                                        .toList(),
                                cells.values().stream()
                                        .map(row -> row.getOrDefault(heading, ""))
                                        .toList(),
                                false))
                        .toList());
    }

    /** Gives a line to each point. A lone measure has room for its interval and its theory. */
    private void list(String caption, List<Column> columns) {
        Figures figures = new Figures();
        boolean inFull = measured && columns.size() == 1 && columns.get(0).isMeasure();
        List<Grid.Strip> data = new ArrayList<>();
        columns.forEach(column -> data.add(strip(heading(column), rows, row -> figures.of(row, column, inFull))));
        if (inFull) {
            data.addAll(known(List.of(
                    strip("95% interval", rows, row -> Figures.interval(row, columns.get(0))),
                    strip("exact theory", rows, row -> Figures.theory(row, columns.get(0))))));
        }
        if (!thresholds
                && experiment.question().target().isPresent()
                && !experiment.question().showsAll()) {
            data.add(new Grid.Strip(
                    List.of("target"),
                    rows.stream()
                            .map(row -> row.verdict(Column.CHOSEN).orElse(false)
                                    ? "best"
                                    : row.verdict(Column.MEETS_TARGET)
                                            .map(met -> met ? "met" : "missed")
                                            .orElse(Figures.UNKNOWN))
                            .toList(),
                    true));
        }
        List<Grid.Strip> names = axes.swept(settings).stream()
                .filter(column -> !(thresholds && Axes.isStrength(column)))
                .filter(column -> !isShared(column)
                        || rows.size() == 1
                        || axes.swept(settings).size() == 1)
                .map(column -> new Grid.Strip(
                        List.of(Labels.heading(column)),
                        settings.stream().map(row -> labels.value(column, row)).toList(),
                        settings.stream().noneMatch(row -> row.get(column) instanceof Number)))
                .toList();
        lines.add("");
        say(caption);
        table(new Grid(names, data), figures, inFull);
    }

    private static String heading(Column column) {
        return Axes.isNoise(column.name()) ? Labels.heading(column.name()) : column.heading();
    }

    private List<Column> thresholdColumns(List<Column> asked) {
        Stream<Column> usual =
                Stream.of(Column.GAIN, Column.of(Measure.FRAME_ERROR_RATE), Column.of(experiment.merit()));
        return Stream.concat(
                        Stream.of(Column.of(Measure.CHANNEL_BER), Column.EBN0),
                        asked.isEmpty() ? usual : asked.stream())
                .distinct()
                .filter(column -> column.name().equals(Measure.CHANNEL_BER.column())
                        || asked.contains(column)
                        || rows.stream().anyMatch(row -> !Double.isNaN(row.best(column))))
                .toList();
    }

    /** Gives each measure a table of its own, and then the other columns that are no settings. */
    private void everything() {
        Predicate<Column> filled = column -> rows.stream()
                .anyMatch(row -> row.get(column.name()) != null || row.get(column.name() + Column.THEORY) != null);
        Column.all().stream()
                .filter(Column::isMeasure)
                .filter(filled)
                .forEach(column -> list(caption(column), List.of(column)));
        List<Column> rest = Column.all().stream()
                .filter(column -> Column.OTHERS.contains(column) || (thresholds && Axes.isStrength(column.name())))
                .filter(filled)
                .toList();
        list("The other columns", rest);
    }

    private static <T> Grid.Strip strip(String heading, List<T> items, Function<T, String> cell) {
        return Grid.Strip.of(heading, items.stream().map(cell).toList(), false);
    }

    /** Leaves out the columns in which nothing is known. */
    private static List<Grid.Strip> known(List<Grid.Strip> strips) {
        return strips.stream()
                .filter(strip ->
                        strip.cells().stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals(Figures.UNKNOWN)))
                .toList();
    }

    private void table(Grid grid, Figures figures, boolean intervalsShown) {
        lines.addAll(grid.lines());
        say(figures.footnote(intervalsShown, conflict));
    }

    private void say(String text) {
        lines.addAll(text.isEmpty() ? List.of() : Text.wrap(text, Text.WIDTH));
    }
}
