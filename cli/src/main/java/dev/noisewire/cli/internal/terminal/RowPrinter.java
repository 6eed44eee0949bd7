package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsCsv;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Prints results in the chosen format. CSV rows go out as they come, unless they must wait to be ranked. */
public final class RowPrinter {
    private final OutputFormat format;
    private final Terminal terminal;
    private final Experiment experiment;
    private final Optional<ResultsCsv> stream;

    public RowPrinter(OutputFormat format, Terminal terminal, Experiment experiment) throws IOException {
        this.format = format;
        this.terminal = terminal;
        this.experiment = experiment;
        stream = format == OutputFormat.CSV && experiment.question().target().isEmpty()
                ? Optional.of(new ResultsCsv(terminal.out()))
                : Optional.empty();
    }

    public void print(Row row) {
        try {
            if (stream.isPresent()) {
                stream.get().write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The finding is part of a table. Beside data for programs, the notes and any conclusion go to standard error. */
    public void finish(Results results) throws IOException {
        PrintWriter out = terminal.out();
        boolean table = format == OutputFormat.TABLE;
        if (table) {
            if (!results.points().isEmpty()) {
                (results.areFinalists() && !experiment.question().showsAll()
                                ? new ChoiceTable(experiment, results).lines()
                                : new ResultTables(experiment, results).lines())
                        .forEach(out::println);
                out.print(results.finding().isEmpty() ? "" : System.lineSeparator());
            }
            results.finding()
                    .forEach(sentence -> Text.wrap(sentence, Text.WIDTH).forEach(out::println));
        } else if (format == OutputFormat.JSON) {
            results.writeJson(out);
        } else if (format == OutputFormat.CSV && stream.isEmpty()) {
            results.writeCsv(out);
        }
        if (!terminal.readerLeft()) {
            (table && !experiment.question().showsAll() ? results.pressingNotes() : results.notes())
                    .forEach(terminal::say);
            (table ? List.<String>of() : results.conclusion()).forEach(terminal::say);
        }
    }
}
