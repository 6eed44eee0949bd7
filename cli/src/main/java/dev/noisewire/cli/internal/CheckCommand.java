package dev.noisewire.cli.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        description = "Check an experiment, and list its points with the defaults filled in.",
        footer = "  noisewire check examples/hamming.yaml")
final class CheckCommand extends ExperimentCommand {
    @Override
    int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experiment();
        Advice.on(experiment.points()).forEach(terminal::warn);
        List<Row> rows = experiment.points().stream()
                .map(point -> Rows.settings(experiment, point))
                .toList();
        switch (format) {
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
        Text.wrap(experiment.name(), ResultTable.WIDTH).forEach(out::println);
        out.println(Text.count(rows.size(), "point") + ", each until " + experiment.stop());
        out.println();
        Text.wrap("all: " + describe(first, columnsByShared.getOrDefault(true, List.of())), ResultTable.WIDTH)
                .forEach(out::println);
        for (int i = 0; rows.size() > 1 && i < rows.size(); i++) {
            out.println(String.format(
                    Locale.ROOT,
                    "%3d: %s",
                    i + 1,
                    describe(rows.get(i), columnsByShared.getOrDefault(false, List.of()))));
        }
    }

    private static String describe(Row row, List<String> columns) {
        return columns.stream()
                .filter(column -> row.get(column) != null)
                .map(column -> column + "=" + Text.printable(row.brief(column)))
                .collect(joining(" "));
    }
}
