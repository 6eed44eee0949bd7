package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What a command says of one thing: facts for people, and fields for programs. */
final class Sheet {
    private final int nameWidth;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final List<Row> csv = new ArrayList<>();

    Sheet(String title, int nameWidth) {
        this.nameWidth = nameWidth;
        lines.addAll(Text.wrap(title, Text.WIDTH));
    }

    void fact(String name, String text) {
        lines.addAll(Text.hanging("  " + StringUtils.rightPad(name, nameWidth), text));
    }

    void section(String heading, List<String> body) {
        lines.add("\n" + heading);
        lines.addAll(body);
    }

    void paragraph(List<String> sentences) {
        lines.add("");
        sentences.forEach(sentence -> lines.addAll(Text.wrap(sentence, Text.WIDTH)));
    }

    /** Adds rows, as the CSV and as a field. */
    void rows(String name, List<Row> rows) {
        csv.addAll(rows);
        field(name, rows.stream().map(Row::values).toList());
    }

    void field(String name, @Nullable Object value) {
        fields.put(name, value);
    }

    /** Makes the fields so far a row of the CSV. */
    void fieldsToCsv() {
        csv.add(new Row(new LinkedHashMap<>(fields)));
    }

    /** Adds a table of counts to every format. */
    void table(String name, String heading, List<String> columns, Stream<List<Number>> counts) {
        counts.forEach(values -> {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            columns.forEach(column -> row.put(column, values.get(row.size())));
            csv.add(new Row(row));
        });
        section(heading, Text.counts(columns, csv));
        field(name, csv.stream().map(Row::values).toList());
    }

    void print(OutputFormat format, PrintWriter out) throws IOException {
        switch (format) {
            case TABLE -> lines.forEach(out::println);
            case CSV -> new ResultsCsv(out).write(csv);
            case JSON -> Json.write(out, fields);
        }
    }
}
