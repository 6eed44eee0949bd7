package dev.noisewire.cli.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Key;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The table of results for people, at most 100 columns wide. Each row names its code and the setting
 * that the sweep runs along; other swept settings head the groups of rows that share them.
 */
final class ResultTable {
    static final int WIDTH = 100;

    private static final int MAX_CODE_WIDTH = 18;
    private static final int RATE_WIDTH = 8;
    private static final String CODE = Key.CODE.column();

    private record Column(String upper, String lower, int width, Function<Row, String> cell) {}

    private final Experiment experiment;
    private final boolean measured;
    private final Axes axes;
    private final List<Column> columns = new ArrayList<>();
    private final String gap;
    private String lastGroup = "";

    /** A table that is not {@code measured} shows theory alone. */
    ResultTable(Experiment experiment, boolean measured) {
        this.experiment = experiment;
        this.measured = measured;
        axes = Axes.of(experiment);
        String suffix = measured ? "" : Row.THEORY;
        columns.add(settingColumn(CODE, MAX_CODE_WIDTH));
        columns.add(settingColumn(axes.x(), Integer.MAX_VALUE));
        columns.add(rateColumn("", "corrected", row -> row.number(Rate.CORRECTED_RATE, suffix)));
        columns.add(rateColumn("", "uncorrectable", row -> row.number(Rate.UNCORRECTABLE_RATE, suffix)));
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
        gap = columns.stream().mapToInt(column -> column.width + 2).sum() - 2 <= WIDTH ? "  " : " ";
    }

    private Column settingColumn(String name, int maxWidth) {
        int widest = experiment.points().stream()
                .mapToInt(point -> new Row(point.settings()).brief(name).length())
                .max()
                .orElse(0);
        int width = Math.max(name.length(), Math.min(widest, maxWidth));
        return new Column("", name.replace('_', '-'), width, row -> Text.clip(row.brief(name), width));
    }

    private static Column rateColumn(String upper, String lower, ToDoubleFunction<Row> rate) {
        return new Column(upper, lower, Math.max(RATE_WIDTH, lower.length()), row -> rate(rate.applyAsDouble(row)));
    }

    private static String rate(double value) {
        return Double.isNaN(value) ? "-" : Numbers.scientific(value);
    }

    private static String interval(Row row) {
        double low = row.number(Rate.RESIDUAL_BER, Row.LOW);
        String high = rate(row.number(Rate.RESIDUAL_BER, Row.HIGH));
        return Double.isNaN(low) ? "-" : low == 0 ? "< " + high : rate(low) + ".." + high;
    }

    List<String> head() {
        int points = experiment.points().size();
        String what = measured ? ", each until " + experiment.stop() : ", exact theory";
        List<String> lines = new ArrayList<>(Text.wrap(experiment.name(), WIDTH));
        lines.addAll(Text.wrap(Text.count(points, "point") + what, WIDTH));
        lines.addAll(List.of("", line(Column::upper), line(Column::lower), line(column -> "-".repeat(column.width))));
        return lines;
    }

    List<String> lines(Point point, Row row) {
        Row given = new Row(point.givenSettings());
        String group = axes.series().stream()
                .filter(column -> given.get(column) != null
                        && (!column.equals(CODE) || given.brief(CODE).length() > MAX_CODE_WIDTH))
                .map(column -> column.replace('_', '-') + " " + given.brief(column))
                .collect(joining(", "));
        List<String> lines = new ArrayList<>();
        if (!group.equals(lastGroup)) {
            lines.addAll(Text.wrap(group.isEmpty() ? "" : "[" + group + "]", WIDTH));
            lastGroup = group;
        }
        lines.add(line(column -> column.cell.apply(row)));
        return lines;
    }

    List<String> foot() {
        return List.of(
                "",
                "corrected       share of codewords that were damaged and put right",
                "uncorrectable   share of codewords that the decoder flagged as beyond repair",
                "silently wrong  share of codewords passed as good with wrong data (miscorrected or undetected)",
                "residual BER    share of payload bits that are wrong after decoding");
    }

    private String line(Function<Column, String> text) {
        StringJoiner line = new StringJoiner(gap);
        for (Column column : columns) {
            String cell = text.apply(column);
            String padding = " ".repeat(Math.max(0, column.width - cell.length()));
            line.add(line.length() == 0 ? cell + padding : padding + cell);
        }
        return line.toString().stripTrailing();
    }
}
