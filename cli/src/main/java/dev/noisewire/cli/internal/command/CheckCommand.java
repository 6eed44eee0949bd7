package dev.noisewire.cli.internal.command;

import static java.util.stream.Collectors.joining;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        description = "Check an experiment, and list its points with the defaults filled in.",
        footer = "  noisewire check examples/hamming.yaml")
public final class CheckCommand extends ExperimentCommand {
    @Override
    protected Set<Key> ignoredKeys() {
        return Set.of(Key.SHOW);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experiment();
        Advice.on(experiment).forEach(terminal::warn);
        List<Row> rows = experiment.points().stream()
                .map(point -> Rows.settings(experiment, point))
                .toList();
        switch (output.format) {
            case TABLE -> list(experiment, rows, terminal.out());
            case CSV -> Results.of(experiment, rows).writeCsv(terminal.out());
            case JSON -> Results.of(experiment, rows).writeJson(terminal.out());
        }
        return Exit.DONE;
    }

    private static void list(Experiment experiment, List<Row> rows, PrintWriter out) {
        Row first = rows.get(0);
        Map<Boolean, List<String>> columnsByShared = experiment.points().get(0).settings().keySet().stream()
                .collect(Collectors.partitioningBy(
                        column -> rows.stream().allMatch(row -> Objects.equals(row.get(column), first.get(column)))));
        Text.wrap(experiment.name(), Text.WIDTH).forEach(out::println);
        Text.wrap(Text.count(rows.size(), "point") + ", each until " + experiment.stop(), Text.WIDTH)
                .forEach(out::println);
        experiment.points().stream()
                .map(Point::code)
                .distinct()
                .flatMap(CodeSetting::descriptions)
                .distinct()
                .forEach(line -> Text.wrap(line, Text.WIDTH).forEach(out::println));
        out.println();
        Text.hanging(
                        "all: ",
                        describer(columnsByShared.getOrDefault(true, List.of()), rows)
                                .apply(first))
                .forEach(out::println);
        Function<Row, String> own = describer(columnsByShared.getOrDefault(false, List.of()), rows);
        for (int i = 0; rows.size() > 1 && i < rows.size(); i++) {
            Text.hanging(String.format(Locale.ROOT, "%3d: ", i + 1), own.apply(rows.get(i)))
                    .forEach(out::println);
        }
    }

    private static Function<Row, String> describer(List<String> columns, List<Row> rows) {
        Map<String, Function<Row, String>> notations = new LinkedHashMap<>();
        columns.forEach(column -> notations.put(column, Row.notationFor(column, rows)));
        return row -> notations.entrySet().stream()
                .filter(column -> row.get(column.getKey()) != null)
                .map(column -> column.getKey() + "=" + column.getValue().apply(row))
                .collect(joining(" "));
    }
}
