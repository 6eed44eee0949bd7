package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lays out the finalists of a choice, with the simplest family first. */
final class ChoiceTable {
    private final Experiment experiment;
    private final Results results;
    private final List<Row> rows;
    private final List<Row> settings;
    private final Labels labels;
    private final Question.Target target;
    private final Set<String> signs = new TreeSet<>();

    ChoiceTable(Experiment experiment, Results results) {
        this.experiment = experiment;
        this.results = results;
        rows = results.points();
        settings = rows.stream().map(results::givenSettings).toList();
        labels = new Labels(settings);
        target = experiment.question().target().orElseThrow();
    }

    List<String> lines() {
        List<Grid.Strip> names = new ArrayList<>();
        names.add(strip("code", true, ChoiceTable::code));
        for (String column : results.choices()) {
            if (!column.equals(Key.CODE.column())) {
                names.add(strip(
                        Labels.heading(column),
                        !(rows.get(0).get(column) instanceof Number),
                        row -> labels.value(column, row)));
            }
        }
        boolean replayed = rows.stream().anyMatch(row -> row.get(Column.REPLAY_TRIALS.name()) != null);
        List<Grid.Strip> data = new ArrayList<>();
        data.add(strip(
                target.measure().heading() + (replayed ? " by model" : ""),
                false,
                row -> figure(row, Column.of(target.measure()))));
        if (replayed) {
            data.add(strip("on the recording", false, ChoiceTable::replay));
        }
        Stream.concat(Stream.of(Column.of(experiment.merit())), experiment.question().show().stream())
                .distinct()
                .filter(column -> !column.equals(Column.of(target.measure())))
                .forEach(column -> data.add(strip(column.heading(), false, row -> figure(row, column))));
        data.add(strip(
                "target",
                true,
                row -> row.verdict(Column.CHOSEN).orElse(false)
                        ? "best"
                        : row.verdict(Column.MEETS_TARGET)
                                .map(met -> met ? "met" : "missed")
                                .orElse("open")));
        List<String> lines = new ArrayList<>(Text.wrap(title(), Text.WIDTH));
        lines.add("");
        lines.addAll(new Grid(names, data).lines());
        lines.addAll(signs.isEmpty() ? List.of() : Text.wrap(String.join(" ", signs), Text.WIDTH));
        return lines;
    }

    private String title() {
        Row given = new Row(experiment.points().get(0).givenSettings());
        List<String> noise = given.values().keySet().stream()
                .filter(column -> Axes.describesLine(column, given))
                .toList();
        return experiment.name().equals(Definition.UNNAMED)
                ? "Protection for " + target.inWords() + " on " + new Labels(List.of(given)).phrase(noise, given)
                : experiment.name();
    }

    private static String code(Row row) {
        Object bits = row.get(Key.SYMBOL_BITS.column());
        return row.brief(Key.CODE.column()).replaceFirst("^none$", "no code")
                + (bits == null || bits.equals(8L) ? "" : " (" + bits + "-bit)");
    }

    private static String replay(Row row) {
        return row.get(Column.REPLAY_TRIALS.name()) == null
                ? Figures.UNKNOWN
                : String.format(
                        Locale.ROOT,
                        "%,.0f in %,.0f",
                        row.number(Column.REPLAY_ERRORS.name()),
                        row.number(Column.REPLAY_TRIALS.name()));
    }

    /** Gives the exact value where there is one, since that is what the choice rests on. */
    private String figure(Row row, Column column) {
        if (!column.isMeasure() || row.get(column.name() + Column.THEORY) != null || row.get(column.name()) == null) {
            return column.isMeasure()
                    ? Double.isNaN(row.best(column))
                            ? Figures.UNKNOWN
                            : column.unit().say(row.best(column), 2)
                    : new Figures().of(row, column, true);
        }
        double value = row.number(column.name());
        double high = row.number(column.name() + Column.HIGH);
        if (value == 0 && high > 0) {
            signs.add("< is an upper bound.");
            String most = column.unit().say(high, 2);
            return (most.startsWith("1 in") ? "< " : "<") + most;
        }
        boolean sharp = column.unit().say(high, 2).equals(column.unit().say(row.number(column.name() + Column.LOW), 2));
        if (!sharp) {
            signs.add(
                    rows.stream().anyMatch(Row::isWeighted)
                            ? "~ is measured, or a weighted estimate."
                            : "~ is measured.");
        }
        return (sharp ? "" : "~") + column.unit().say(value, 2);
    }

    private Grid.Strip strip(String heading, boolean leftAligned, Function<Row, String> cell) {
        return Grid.Strip.of(heading, rows.stream().map(cell).toList(), leftAligned);
    }
}
