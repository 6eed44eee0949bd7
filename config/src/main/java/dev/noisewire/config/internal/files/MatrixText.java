package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.files.MatrixFile.Kind;
import dev.noisewire.config.internal.files.MatrixFile.SourceLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the matrices in text that was typed, or pasted from a program, a paper or a spreadsheet. */
final class MatrixText {
    private static final Pattern PROMPT =
            Pattern.compile("^ *(?:>>>?|\\.\\.\\.(?= +\\[)|sage:|octave:\\d+>|(?:In |Out)\\[\\d+]:)");
    private static final Pattern STYLE = Pattern.compile("\\\\(?:math[a-z]{2}|boldsymbol|bm)\\{(\\w{1,9})}");

    /** What languages put around and between the numbers. */
    private static final Pattern DECORATION = Pattern.compile(
            "\\\\(?:left|right)\\W|\\\\(?:begin|end)\\{(?:equation|align)\\*?}|\\\\hline|(?<!\\\\)\\\\[\\[\\]]"
                    + "|[$|&]|GF\\(2\\) ?,|, ?dtype ?= ?[\\w.'\"]{1,20}|new \\w{1,9}(?:\\[\\]){1,2}|^ *\\[\\d{1,4},]|\\[,\\d{1,4}]");

    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{\\w{1,12}}(?:\\{[^{}]{1,9000}})?");
    private static final Pattern END = Pattern.compile("\\\\end\\{\\w{1,12}}\\.?");
    private static final Pattern NEXT_STATEMENT = Pattern.compile("; {0,9}(?=[A-Za-z_][\\w.]{0,40} {0,9}=)");
    private static final Pattern ASSIGNMENT = Pattern.compile(
            " *+(?:[\\w:<>*\\[\\]]{1,30} {1,9}){0,5}(?:\\w{1,30}\\.){0,3}([A-Za-z_]\\w{0,40})((?: ?\\[\\w{0,20}]){0,2}) {0,9}(?:=|<-|:=) *+(.*)");
    private static final Pattern SEVERAL_RESULTS = Pattern.compile(" *+\\[[A-Za-z~][\\w~, ]{0,80}] *+=.*");
    private static final Pattern SIZES = Pattern.compile(" ?\\[(\\d{1,4})] ?\\[(\\d{1,4})]");
    static final Pattern MORE_COLUMNS = Pattern.compile(" *+Columns? \\d+( (through|and) \\d+)?:?");
    private static final Pattern RULE = Pattern.compile("[-=_*+: ]+");
    private static final Pattern NO_CELLS = Pattern.compile("[\\s,;\"]*");
    private static final String CALL = "[\\w.]{0,20}?(?i:array|matrix|tensor|gf2?|logical|sparse|u?int8|dataframe)\\(";
    private static final Pattern OPENING = Pattern.compile("(?:" + CALL + "|[\\[({]).*");
    private static final Pattern TOKEN = Pattern.compile(CALL + "|\\\\\\\\|[\\[\\](){};]|[^\\s,\\[\\](){};\\\\]+|\\\\");
    private static final Pattern QUOTED = Pattern.compile("\"(.*)\"|'(.+)'");

    /** Finds several cells between semicolons. If there are, a semicolon ends a row, as in MATLAB, and not a cell. */
    private static final Pattern SEVERAL_CELLS = Pattern.compile("\\d[\\s,]++\\d|(?<![.\\deE+])\\d\\d");

    private static final int MAX_DEPTH = 20;

    private final List<WrittenMatrix> matrices = new ArrayList<>();
    private final List<SourceLine> captions = new ArrayList<>();

    /** For each open bracket, whether it is a list's and not a call's. */
    private final Deque<Boolean> brackets = new ArrayDeque<>();

    private @Nullable WrittenMatrix open;
    private int rowsBeforeBracket;

    /** Text that ended a matrix with no brackets. Unless another matrix follows, it may be a mistyped last row. */
    private @Nullable SourceLine afterBareRows;

    private MatrixText() {}

    static List<WrittenMatrix> matrices(List<SourceLine> lines) {
        MatrixText text = new MatrixText();
        for (SourceLine line : lines) {
            String plain =
                    STYLE.matcher(PROMPT.matcher(line.text()).replaceFirst("")).replaceAll("$1");
            plain = DECORATION
                    .matcher(END.matcher(BEGIN.matcher(plain).replaceAll("[")).replaceAll("]"))
                    .replaceAll(" ");
            for (String statement : NEXT_STATEMENT.split(plain, -1)) {
                text.read(statement.stripTrailing(), line);
            }
        }
        if (text.afterBareRows != null) {
            throw WrittenMatrix.notARow(text.afterBareRows);
        }
        if (text.open != null && !text.brackets.isEmpty()) {
            throw text.open.start().error("a bracket of this matrix is never closed, so its last rows may be missing");
        }
        return text.matrices.stream().filter(matrix -> !matrix.isEmpty()).toList();
    }

    private void read(String text, SourceLine line) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (!brackets.isEmpty()) {
            feed(text, line);
        } else if (NO_CELLS.matcher(text).matches() || RULE.matcher(text).matches()) {
            gap(line);
        } else if (open != null && MORE_COLUMNS.matcher(text).matches()) {
            open.startSlice();
        } else if (assignment.matches()) {
            assign(assignment.group(1), assignment.group(2), assignment.group(3), line);
        } else if (SEVERAL_RESULTS.matcher(text).matches()) {
            open = null;
        } else if (OPENING.matcher(text.strip()).matches()
                ? !isTitleInBrackets(text)
                : WrittenMatrix.looksLikeARow(text)) {
            feed(text, line);
        } else if (!MORE_COLUMNS.matcher(text).matches()) {
            prose(text, line);
        }
    }

    private static boolean isTitleInBrackets(String text) {
        return text.strip()
                .matches(
                        "[(\\[]\\d+, ?\\d+(, ?\\d+)?[)\\]][ -]*\\p{L}.*|\\([3-9]\\d*, ?\\d+\\)|\\[\\d+ rows x \\d+ columns]");
    }

    private void gap(SourceLine line) {
        // A comment between rows ends the matrix only if it names the other kind: H after G, or G after H.
        Kind next = MatrixLabel.kindOf(line.comment());
        if (open != null
                && !open.isEmpty()
                && next != Kind.UNLABELLED
                && open.kind() != Kind.UNLABELLED
                && open.kind() != next) {
            open = null;
        } else if (open != null && (line.comment().isEmpty() || next != Kind.UNLABELLED)) {
            open.markGap();
        }
        if (open == null && !line.comment().isEmpty()) {
            captions.add(line);
        }
    }

    private void assign(String name, String sizes, String right, SourceLine line) {
        if (right.isEmpty()) {
            // MATLAB and Octave echo an assignment, so keep the echo and drop the typed copy.
            matrices.removeIf(matrix -> matrix.isCalled(name) && followsPrompt(matrix.start()));
        }
        markChanged(name, line);
        boolean computed = !right.isEmpty()
                && !OPENING.matcher(right).matches()
                && !right.matches("[01]([ ,]++[01]){2,}+.*|[01]{5,}+");
        if (computed && MatrixLabel.kindOfName(name) == Kind.UNLABELLED) {
            prose("", line);
            return;
        }
        if (computed && followsPrompt(line)) {
            open = null;
            return;
        }
        WrittenMatrix last = matrices.isEmpty() ? null : matrices.get(matrices.size() - 1);
        if (last != null && !right.isEmpty() && last.continuesAs(name, open != null)) {
            open = last;
            feed(right, line);
            return;
        }
        WrittenMatrix matrix = start(name, line);
        Matcher declared = SIZES.matcher(sizes);
        if (declared.matches()) {
            matrix.declareSize(Integer.parseInt(declared.group(1)), Integer.parseInt(declared.group(2)));
        }
        feed(right, line);
    }

    private static boolean followsPrompt(SourceLine line) {
        return PROMPT.matcher(line.text()).find();
    }

    private void prose(String text, SourceLine line) {
        if (text.contains("=")) {
            markChanged(text.strip().replaceFirst("^self\\.", "").replaceFirst("(?s)\\W.*", ""), line);
        }
        if (open == null || !open.isEmpty()) {
            afterBareRows = open != null && open.isBare() ? line : afterBareRows;
            open = null;
        }
        captions.add(line);
    }

    /** noisewire runs no programs, so it cannot follow a matrix that a later statement alters. */
    private void markChanged(String name, SourceLine line) {
        matrices.stream().filter(matrix -> matrix.isCalled(name)).forEach(matrix -> matrix.changedAt(line));
    }

    private WrittenMatrix start(String name, SourceLine line) {
        if (afterBareRows != null
                && name.isEmpty()
                && captions.stream()
                        .allMatch(
                                caption -> MatrixLabel.kindOf(caption.text() + caption.comment()) == Kind.UNLABELLED)) {
            throw WrittenMatrix.notARow(afterBareRows);
        }
        if (matrices.size() == MatrixFile.MAX_ROWS) {
            throw line.error("the file has more matrices than the limit of " + MatrixFile.MAX_ROWS);
        }
        WrittenMatrix matrix = new WrittenMatrix(name, line);
        matrices.add(matrix);
        open = matrix;
        afterBareRows = null;
        return matrix;
    }

    private void feed(String text, SourceLine line) {
        WrittenMatrix matrix = open != null ? open : start("", line);
        captions.forEach(matrix::addCaption);
        captions.clear();
        boolean continued = text.endsWith("...");
        boolean semicolonsEndRows = SEVERAL_CELLS.matcher(text).find();
        if (brackets.isEmpty() && !text.matches("(?s).*[\\[({].*")) {
            matrix.noteEmptyCells(text, semicolonsEndRows, line);
        }
        for (Matcher token = TOKEN.matcher(continued ? text.substring(0, text.length() - 3) : text); token.find(); ) {
            take(token.group(), semicolonsEndRows, matrix, line);
        }
        // NumPy wraps a long row inside its own brackets.
        if (Collections.frequency(brackets, true) < 2 && !continued) {
            matrix.endRow();
        }
        // Sage puts each row in its own brackets, so one bracketed row ends the matrix only at the end of a statement.
        boolean endsStatement = matrix.start().equals(line)
                && !matrix.isCalled("")
                && (text.endsWith(";") || matrix.kind() == Kind.UNLABELLED);
        if (brackets.isEmpty() && !matrix.isBare() && (matrix.rowCount() > rowsBeforeBracket + 1 || endsStatement)) {
            open = null;
        }
    }

    private void take(String token, boolean semicolonsEndRows, WrittenMatrix matrix, SourceLine line) {
        Matcher quoted = QUOTED.matcher(token);
        if (token.endsWith("(") || token.equals("[") || token.equals("{")) {
            if (brackets.size() == MAX_DEPTH) {
                throw line.error("brackets are nested deeper than the limit of " + MAX_DEPTH);
            }
            rowsBeforeBracket = brackets.isEmpty() ? matrix.rowCount() : rowsBeforeBracket;
            brackets.push(token.length() == 1);
            matrix.openBracket();
        } else if (token.length() == 1 && ")]}".contains(token)) {
            brackets.poll();
            matrix.endRow();
        } else if (token.equals(";") || token.equals("\\\\")) {
            if (semicolonsEndRows || token.length() > 1) {
                matrix.endRow();
            }
        } else if (quoted.matches()) {
            String cell = Objects.requireNonNullElse(quoted.group(1), quoted.group(2));
            matrix.addCell(cell, line);
            // In a list, a string of bits is a whole row.
            if (cell.matches("[01]{2,}") && !brackets.isEmpty()) {
                matrix.endRow();
            }
        } else {
            matrix.addCell(token.replace("\"", ""), line);
        }
    }
}
