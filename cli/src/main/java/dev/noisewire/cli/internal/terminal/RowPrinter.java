package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Point;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** Prints rows in the chosen format: tables and CSV as the rows come, JSON at the end. */
public final class RowPrinter {
    private final OutputFormat format;
    private final PrintWriter out;
    private final ResultTable table;
    private final ResultsCsv csv;

    public RowPrinter(OutputFormat format, PrintWriter out, ResultTable table) throws IOException {
        this.format = format;
        this.out = out;
        this.table = table;
        csv = new ResultsCsv(out);
    }

    public void start() {
        if (format == OutputFormat.TABLE) {
            table.head().forEach(out::println);
        }
    }

    public void print(Point point, Row row) {
        if (format == OutputFormat.TABLE) {
            table.lines(point, row).forEach(out::println);
        } else if (format == OutputFormat.CSV) {
            try {
                csv.write(row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public void finish(Results results) throws IOException {
        if (format == OutputFormat.TABLE) {
            table.foot().forEach(out::println);
        } else if (format == OutputFormat.JSON) {
            results.writeJson(out);
        }
    }
}
