package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Prints rows in the chosen format: the first table and CSV as the rows come, and the rest at the end. */
public final class RowPrinter {
    private final OutputFormat format;
    private final Terminal terminal;
    private final PrintWriter out;
    private final Supplier<Tables> layout;
    private final ResultsCsv csv;
    private final List<Point> points = new ArrayList<>();
    private List<ResultTable> tables = List.of();

    public RowPrinter(OutputFormat format, Terminal terminal, Supplier<Tables> layout) throws IOException {
        this.format = format;
        this.terminal = terminal;
        this.layout = layout;
        out = terminal.out();
        csv = new ResultsCsv(out);
    }

    public void start() {
        if (format == OutputFormat.TABLE && tables.isEmpty()) {
            Tables chosen = layout.get();
            tables = chosen.all();
            chosen.title().forEach(out::println);
            tables.get(0).head().forEach(out::println);
        }
    }

    public void print(Point point, Row row) {
        start();
        points.add(point);
        if (format == OutputFormat.TABLE) {
            tables.get(0).lines(point, row).forEach(out::println);
        } else if (format == OutputFormat.CSV && row.get(Key.TARGET.column()) == null) {
            // With a target, no row is whole until all have been ranked.
            try {
                csv.write(row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The conclusion is part of a table. Beside data for programs, it goes to standard error with the notes. */
    public void finish(Results results) throws IOException {
        if (format == OutputFormat.TABLE) {
            start();
            for (ResultTable table : tables.subList(1, tables.size())) {
                table.head().forEach(out::println);
                IntStream.range(0, points.size())
                        .forEach(
                                i -> table.lines(points.get(i), results.points().get(i))
                                        .forEach(out::println));
            }
            out.println();
            tables.stream().flatMap(ResultTable::legend).distinct().forEach(out::println);
        } else if (format == OutputFormat.JSON) {
            results.writeJson(out);
        } else if (results.target().isPresent()) {
            csv.write(results.points());
        }
        if (terminal.readerLeft()) {
            return;
        }
        results.notes().forEach(terminal::say);
        if (format != OutputFormat.TABLE) {
            results.conclusion().forEach(terminal::say);
        } else if (!results.conclusion().isEmpty()) {
            out.println();
            results.conclusion()
                    .forEach(sentence -> Text.wrap(sentence, Text.WIDTH).forEach(out::println));
        }
    }
}
