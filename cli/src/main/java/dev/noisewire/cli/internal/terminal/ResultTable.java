package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The table of results for people. Each row starts with the setting that the sweep runs along. The code
 * and the other swept settings head the groups of rows that share them.
 */
public final class ResultTable {
    private static final int RATE_WIDTH = 8;
    private static final int LONGEST_SETTING = 15;
    private static final String CODE = Key.CODE.column();

    private record Column(String upper, String lower, int width, Function<Row, String> cell) {}

    private final Experiment experiment;
    private final boolean measured;
    private final Map<String, Function<Row, String>> groupedBy = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final String gap;
    private String lastGroup = "";

    /** A table that is not {@code measured} shows theory alone. */
    public ResultTable(Experiment experiment, boolean measured) {
        this.experiment = experiment;
        this.measured = measured;
        List<Row> settings = experiment.points().stream()
                .map(point -> new Row(point.givenSettings()))
                .toList();
        Axes axes = Axes.of(settings.stream());
        axes.series().stream()
                .filter(column -> !column.equals(CODE))
                .forEach(column -> groupedBy.put(column, Row.notationFor(column, settings)));
        columns.add(settingColumn(axes.x(), settings));
        String suffix = measured ? "" : Row.THEORY;
        columns.add(rateColumn("", "corrected", row -> row.number(Rate.CORRECTED_RATE, suffix)));
        columns.add(rateColumn("uncor-", "rectable", row -> row.number(Rate.UNCORRECTABLE_RATE, suffix)));
        columns.add(rateColumn(
                "silently",
                "wrong",
                row -> row.number(Rate.MISCORRECTED_RATE, suffix) + row.number(Rate.UNDETECTED_RATE, suffix)));
        columns.add(rateColumn("residual", "BER", row -> row.number(Rate.RESIDUAL_BER, suffix)));
        if (measured) {
            columns.add(new Column("", "95% interval", 2 * RATE_WIDTH + 2, ResultTable::interval));
            columns.add(rateColumn("", "theory", row -> row.number(Rate.RESIDUAL_BER, Row.THEORY)));
        } else {
            columns.add(rateColumn("word", "errors", row -> row.number(Rate.WORD_ERROR_RATE, suffix)));
            columns.add(rateColumn("frame", "errors", row -> row.number(Rate.FRAME_ERROR_RATE, suffix)));
        }
        gap = columns.stream().mapToInt(column -> column.width + 2).sum() - 2 < Text.WIDTH - 1 ? "  " : " ";
    }

    /** A setting that is too long for a column joins those that head the groups. */
    private Column settingColumn(String name, List<Row> settings) {
        Function<Row, String> cell = Row.notationFor(name, settings);
        int width = settings.stream().map(cell).mapToInt(String::length).reduce(name.length(), Math::max);
        if (width > LONGEST_SETTING - 1) {
            groupedBy.put(name, cell);
            return new Column("", "", 0, row -> "");
        }
        return new Column("", name.replace('_', '-'), width, cell);
    }

    private static Column rateColumn(String upper, String lower, ToDoubleFunction<Row> rate) {
        return new Column(upper, lower, Math.max(RATE_WIDTH, lower.length()), row -> rate(rate.applyAsDouble(row)));
    }

    /** An exponent of three digits costs the last digit before it. */
    private static String rate(double value) {
        return Double.isNaN(value) ? "-" : Numbers.scientific(value, value < 1e-99 ? 2 : 3);
    }

    private static String interval(Row row) {
        double low = row.number(Rate.RESIDUAL_BER, Row.LOW);
        String high = rate(row.number(Rate.RESIDUAL_BER, Row.HIGH));
        return Double.isNaN(low) ? "-" : low == 0 ? "< " + high : rate(low) + ".." + high;
    }

    List<String> head() {
        String what = measured ? ", each until " + experiment.stop() : ", exact theory";
        List<String> lines = new ArrayList<>(Text.wrap(experiment.name(), Text.WIDTH));
        lines.addAll(Text.wrap(Text.count(experiment.points().size(), "point") + what, Text.WIDTH));
        lines.addAll(List.of("", line(Column::upper), line(Column::lower), line(column -> "-".repeat(column.width))));
        return lines;
    }

    List<String> lines(Point point, Row row) {
        Row given = new Row(point.givenSettings());
        StringJoiner group = new StringJoiner(", ").add(point.code().description());
        groupedBy.forEach((column, cell) -> {
            if (given.get(column) != null) {
                group.add(column.replace('_', '-') + " " + cell.apply(given));
            }
        });
        List<String> lines = new ArrayList<>();
        if (!group.toString().equals(lastGroup)) {
            lastGroup = group.toString();
            lines.addAll(Text.wrap("[" + lastGroup + "]", Text.WIDTH));
        }
        lines.add(line(column -> column.cell.apply(column.equals(columns.get(0)) ? given : row)));
        return lines;
    }

    List<String> foot() {
        return List.of(
                "",
                "corrected       share of codewords that were damaged and put right",
                "uncorrectable   share of codewords that the decoder flagged as beyond repair",
                "silently wrong  share of codewords that the decoder passed with wrong data",
                "residual BER    share of payload bits that are wrong after decoding");
    }

    private String line(Function<Column, String> text) {
        StringJoiner line = new StringJoiner(gap);
        for (Column column : columns) {
            String cell = text.apply(column);
            line.add(" ".repeat(Math.max(0, column.width - cell.length())) + cell);
        }
        return line.toString().stripTrailing();
    }
}
