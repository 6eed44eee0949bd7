package dev.noisewire.config.internal;

import dev.noisewire.config.internal.MatrixFile.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rows of 0 and 1, as they are typed, or pasted from MATLAB, NumPy or a spreadsheet. */
final class PlainMatrix {
    private static final Pattern WRAPPING = Pattern.compile(
            "^\\w{1,40} *= *|(?:np\\.|numpy\\.)?(?:array|matrix)\\(|,? *dtype=[\\w.]+|[\"()|]",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern MORE_COLUMNS = Pattern.compile("Columns? \\d+( (through|and) \\d+)?:?");
    private static final Pattern TOKEN = Pattern.compile("[\\[\\];]|[^\\s,\\[\\];]+");
    private static final Pattern BITS = Pattern.compile("([01]+)|([01])(?:\\.0*)?(?:[eE][+-]?0+)?");

    /** Two digits in one piece between semicolons: then those end rows, as in MATLAB, not cells. */
    private static final Pattern SEVERAL_CELLS = Pattern.compile("\\d[\\s,]+\\d|(?<![.\\de+])\\d\\d");

    private final List<StringBuilder> rows = new ArrayList<>();
    private final List<Line> starts = new ArrayList<>();
    private int current;
    private boolean open;
    private int depth;

    private PlainMatrix() {}

    static List<String> rows(List<Line> lines) {
        PlainMatrix matrix = new PlainMatrix();
        lines.forEach(matrix::read);
        for (int row = 1; row < matrix.rows.size(); row++) {
            int entries = matrix.rows.get(row).length();
            if (entries != matrix.rows.get(0).length()) {
                throw matrix.starts
                        .get(row)
                        .error("row " + (row + 1) + " has " + entries + " entries, but row 1 has "
                                + matrix.rows.get(0).length());
            }
        }
        return matrix.rows.stream().map(StringBuilder::toString).toList();
    }

    private void read(Line line) {
        if (MORE_COLUMNS.matcher(line.text()).matches()) {
            // MATLAB and Octave print a wide matrix in slices.
            current = 0;
            return;
        }
        String text = WRAPPING.matcher(line.text()).replaceAll(" ").strip();
        if (rows.isEmpty() && isTitle(text)) {
            return;
        }
        boolean continued = text.endsWith("...");
        boolean semicolonsEndRows = SEVERAL_CELLS.matcher(text).find();
        for (Matcher token = TOKEN.matcher(continued ? text.substring(0, text.length() - 3) : text); token.find(); ) {
            switch (token.group()) {
                case "[" -> depth++;
                case "]" -> {
                    depth--;
                    endRow();
                }
                case ";" -> {
                    if (semicolonsEndRows) {
                        endRow();
                    }
                }
                default -> append(token.group(), line);
            }
        }
        // NumPy wraps a long row inside its own brackets.
        if (depth < 2 && !continued) {
            endRow();
        }
    }

    /** A row with a slip in it, such as a letter O or a NaN, must not pass for a title. */
    private static boolean isTitle(String text) {
        List<String> cells = List.of(text.split("[\\s,;\\[\\]]+", 0));
        if (2 * cells.stream().filter(BITS.asMatchPredicate()).count() > cells.size()) {
            return false;
        }
        long letters = text.replaceAll("\\d[eE][+-]\\d", "")
                .chars()
                .filter(Character::isLetter)
                .count();
        return letters > 0 && !text.matches("[\\[\\s]*[01OolI]+(\\.\\S*)?([\\s,;]+\\S)*[\\s,;\\]]*")
                || text.matches("[-=_*]+");
    }

    private void append(String token, Line line) {
        Matcher bits = BITS.matcher(token);
        if (!bits.matches()) {
            throw line.error("a parity-check matrix holds only 0 and 1, but here is '" + Scalars.excerpt(token) + "'");
        }
        if (current == rows.size()) {
            if (current == MatrixFile.MAX_ROWS) {
                throw line.error("the matrix has more rows than the limit of " + MatrixFile.MAX_ROWS);
            }
            rows.add(new StringBuilder());
            starts.add(line);
        }
        rows.get(current).append(Objects.requireNonNullElse(bits.group(1), bits.group(2)));
        open = true;
    }

    private void endRow() {
        current += open ? 1 : 0;
        open = false;
    }
}
