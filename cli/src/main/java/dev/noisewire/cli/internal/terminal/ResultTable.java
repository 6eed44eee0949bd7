package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A table of results for people. Each row starts with the setting that the sweep runs along. The code and the other
 * swept settings head the groups of rows that share them.
 */
public final class ResultTable {
    private static final String CODE = Key.CODE.column();

    private final String caption;
    private final Map<String, Function<Row, String>> groupedBy = new LinkedHashMap<>();
    private final List<Column> columns;
    private final Optional<Column> along;
    private final String gap;
    private String lastGroup = "";

    /** Takes the points' given settings. With no room for the setting that they run along, it heads the groups too. */
    ResultTable(String caption, List<Row> settings, Axes axes, List<Column> columns) {
        this.caption = caption;
        this.columns = columns;
        axes.series().stream()
                .filter(column -> !column.equals(CODE))
                .forEach(column -> groupedBy.put(column, Row.notationFor(column, settings)));
        Function<Row, String> cell = Row.notationFor(axes.x(), settings);
        String heading = axes.x().replaceFirst("_(?!db)", " ").replace('_', '-');
        int width = Stream.concat(settings.stream().map(cell), Stream.of(heading.split(" ", 2)))
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        int taken = columns.stream().mapToInt(column -> column.width() + 1).sum();
        along = Optional.of(new Column(heading, "", width, cell))
                .filter(fits -> !axes.x().isEmpty() && taken + width <= Text.WIDTH);
        if (along.isEmpty()) {
            groupedBy.put(axes.x(), cell);
        }
        gap = taken + along.map(Column::width).orElse(0) + columns.size() <= Text.WIDTH ? "  " : " ";
    }

    List<String> head() {
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(Text.wrap(caption, Text.WIDTH));
        Stream.<Function<Column, String>>of(Column::upper, Column::lower, column -> "-".repeat(column.width()))
                .forEach(part -> lines.add(line(part, part)));
        return lines;
    }

    List<String> lines(Point point, Row row) {
        Row given = new Row(point.givenSettings());
        String others = given.describe(groupedBy);
        String group = "[" + point.code().description() + (others.isEmpty() ? "" : ", " + others) + "]"
                + (row.isWeighted() ? " weighted estimates" : "");
        List<String> lines = new ArrayList<>(group.equals(lastGroup) ? List.of() : Text.wrap(group, Text.WIDTH));
        lastGroup = group;
        lines.add(line(
                column -> column.cell().apply(given), column -> column.cell().apply(row)));
        return lines;
    }

    Stream<String> legend() {
        return columns.stream()
                .filter(column -> !column.meaning().isEmpty())
                .flatMap(column -> Text.hanging(StringUtils.rightPad(column.name(), 17), column.meaning()).stream());
    }

    private String line(Function<Column, String> first, Function<Column, String> rest) {
        StringJoiner line = new StringJoiner(gap);
        along.ifPresent(column -> line.add(StringUtils.leftPad(first.apply(column), column.width())));
        columns.forEach(column -> line.add(StringUtils.leftPad(rest.apply(column), column.width())));
        return line.toString().stripTrailing();
    }
}
