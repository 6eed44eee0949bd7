package dev.noisewire.config.internal;

import dev.noisewire.core.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a parity-check matrix: rows of 0 and 1 as people paste them, or MacKay's alist format. */
final class MatrixFile {
    /** A line without its comment. */
    record Line(String text, String place) {
        ConfigException error(String problem) {
            return new ConfigException(place + ": " + problem);
        }
    }

    static final int MAX_ROWS = 1024;

    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_LINES = 20_000;
    /** A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]+[!?])|%|//");

    private MatrixFile() {}

    static Code read(Value value) {
        Path file = value.path();
        List<Line> lines = new ArrayList<>();
        try {
            TextFile.forEachLine(file, MAX_BYTES, MAX_BYTES, (line, number) -> {
                String text = COMMENT.split(line, 2)[0].strip();
                if (!text.isEmpty()) {
                    lines.add(new Line(text, file + ":" + number));
                }
                if (lines.size() > MAX_LINES) {
                    throw new ConfigException(file + ": has more lines than the limit of " + MAX_LINES);
                }
            });
            List<String> rows = Alist.isAlist(lines) ? Alist.rows(lines) : PlainMatrix.rows(lines);
            return Code.withParityCheck(value.text(), rows);
        } catch (ConfigException e) {
            throw value.error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw value.error(file + ": " + e.getMessage());
        }
    }
}
