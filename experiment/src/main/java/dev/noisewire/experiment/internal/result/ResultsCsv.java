package dev.noisewire.experiment.internal.result;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import dev.noisewire.experiment.internal.files.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes rows as RFC 4180 CSV, each as soon as it is given. */
public final class ResultsCsv {
    private final CsvGenerator csv;
    private boolean started;

    public ResultsCsv(Writer out) throws IOException {
        csv = new CsvFactory().createGenerator(out);
        csv.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
    }

    public void write(List<Row> rows) throws IOException {
        for (Row row : rows) {
            write(row);
        }
    }

    public void write(Row row) throws IOException {
        if (!started) {
            started = true;
            writeLine(row.values().keySet());
        }
        writeLine(row.values().values());
    }

    private void writeLine(Collection<? extends @Nullable Object> cells) throws IOException {
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof String text) {
                csv.writeString(inert(text));
            } else {
                csv.writeNumber(cell instanceof Double real ? Json.number(real) : Objects.toString(cell, ""));
            }
        }
        csv.writeEndArray();
        csv.flush();
    }

    /** A spreadsheet takes a cell that starts like this for a formula, unless an apostrophe comes first. */
    private static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
