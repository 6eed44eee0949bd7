package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.files.MatrixFile.Kind;
import dev.noisewire.config.internal.files.MatrixFile.SourceLine;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.core.internal.code.UserMatrix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One matrix in a file: its cells as they were written, and the words before them. */
final class WrittenMatrix {
    static final Pattern BITS = Pattern.compile("([01]+)|([01])(?:\\.0*)?(?:[eE][+-]?0+)?");
    private static final Pattern CELL = Pattern.compile("[^\\s,;\"\\[\\]|]+");
    private static final Pattern RUN_OF_BITS = Pattern.compile("[01][01\\s,;]*+");

    private record Row(List<String> cells, SourceLine line, boolean afterGap) {}

    private String name;
    private final SourceLine start;
    private final List<SourceLine> captions = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<List<Integer>, SourceLine> filledColumns = new LinkedHashMap<>();
    private List<Integer> size = List.of();
    private int current;
    private int namedRows = 1;
    private boolean rowOpen;
    private boolean gap;
    private boolean bare = true;
    private @Nullable SourceLine change;

    /** The name is empty unless the matrix was assigned to one. */
    WrittenMatrix(String name, SourceLine start) {
        this.name = name;
        this.start = start;
    }

    /**
     * Also accepts a row with a typo, such as a letter O or a NaN, so that it is reported and not skipped as a title.
     */
    static boolean looksLikeARow(String text) {
        List<String> cells = cells(text);
        String plain = text.replaceAll("(?<=\\d)[eE][+-]\\d", "");
        long bitCells = cells.stream().filter(BITS.asMatchPredicate()).count();
        long bitLookalikes = plain.chars().filter(c -> "01OolI".indexOf(c) >= 0).count();
        return plain.chars().noneMatch(Character::isLetter)
                || 2 * bitCells > cells.size()
                || (cells.size() >= 3 && Set.copyOf(cells).size() <= 2)
                || (cells.size() == 1 && 3 * bitLookalikes >= 2L * plain.strip().length());
    }

    private static List<String> cells(String text) {
        return CELL.matcher(text).results().map(MatchResult::group).toList();
    }

    static ConfigException notARow(SourceLine line) {
        return line.error("'" + Scalars.excerpt(line.text().strip())
                + "' is neither a row of 0 and 1 nor clearly a title; mend it, or put # before it");
    }

    Kind kind() {
        Kind byName = MatrixLabel.kindOfName(name);
        return byName != Kind.UNLABELLED
                ? byName
                : captionTexts()
                        .map(MatrixLabel::kindOf)
                        .reduce(Kind.UNLABELLED, (earlier, later) -> later == Kind.UNLABELLED ? earlier : later);
    }

    /** Whether its label, though it says "generator", could describe a parity-check matrix. */
    boolean mayBeParityCheck() {
        return MatrixLabel.kindOfName(name) == Kind.GENERATOR
                ? MatrixLabel.isQualified(name)
                : captionTexts()
                        .anyMatch(
                                text -> MatrixLabel.isQualified(text) || MatrixLabel.kindOf(text) == Kind.PARITY_CHECK);
    }

    private Stream<String> captionTexts() {
        return captions.stream().map(line -> line.text().isEmpty() ? line.comment() : line.text());
    }

    SourceLine start() {
        return start;
    }

    boolean isCalled(String other) {
        return name.equals(other);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Whether no bracket marks where it ends. */
    boolean isBare() {
        return bare;
    }

    /** Whether nothing says what these rows are, so that they may be part of another matrix. */
    boolean isAnonymous() {
        return name.isEmpty() && kind() == Kind.UNLABELLED;
    }

    /**
     * Whether an assignment holds more rows of this matrix, which then takes its name. Books put "H =" beside the
     * middle row, and programs may name the rows h1, h2 and so on.
     */
    boolean continuesAs(String other, boolean stillOpen) {
        boolean nextRow = name.matches("\\D+\\d{1,4}")
                && other.equals(name.replaceAll("\\d", "") + (Integer.parseInt(name.replaceAll("\\D", "")) + 1))
                && rows.size() == namedRows;
        if (!nextRow
                && !(stillOpen
                        && name.isEmpty()
                        && !gap
                        && !rows.isEmpty()
                        && MatrixLabel.kindOfName(other) != Kind.UNLABELLED)) {
            return false;
        }
        name = other;
        namedRows++;
        return true;
    }

    int rowCount() {
        return rows.size();
    }

    void addCaption(SourceLine line) {
        captions.add(line);
    }

    void declareSize(int rowCount, int columns) {
        size = List.of(rowCount, columns);
    }

    void changedAt(SourceLine line) {
        change = change == null ? line : change;
    }

    void markGap() {
        gap = !rows.isEmpty();
    }

    /** MATLAB and Octave print a wide matrix in slices. */
    void startSlice() {
        current = 0;
    }

    void openBracket() {
        bare = false;
        endRow();
    }

    void addCell(String cell, SourceLine line) {
        if (cell.isEmpty()) {
            return;
        }
        if (current == rows.size()) {
            line.checkRowCount(current);
            rows.add(new Row(new ArrayList<>(), line, gap));
        }
        // The constants spare a large matrix a string for each cell.
        rows.get(current).cells.add(cell.equals("0") ? "0" : cell.equals("1") ? "1" : cell);
        rowOpen = true;
        gap = false;
    }

    void endRow() {
        current += rowOpen ? 1 : 0;
        rowOpen = false;
    }

    /** Remembers which of a spreadsheet line's cells are filled. */
    void noteEmptyCells(String text, boolean semicolonsEndRows, SourceLine line) {
        boolean tabbed = text.strip().contains("\t");
        String[] cells = text.split(tabbed ? "\t" : semicolonsEndRows ? "," : "[,;]", -1);
        List<Integer> filled = IntStream.range(0, cells.length)
                .filter(i -> !cells[i].isBlank())
                .boxed()
                .toList();
        if (cells(text).stream().allMatch(BITS.asMatchPredicate()) && filled.size() > 1) {
            filledColumns.putIfAbsent(filled, line);
        }
    }

    /** Returns the rows as strings of 0 and 1, without the size line, headings and row names that surround them. */
    List<String> rows(Consumer<String> warnings) {
        if (change != null) {
            throw change.error("this changes " + name
                    + ", and noisewire reads a matrix but runs no program; paste the finished matrix alone");
        }
        List<Row> body = new ArrayList<>(rows);
        takeSizeLine(body);
        takeHeadings(body);
        List<String> bits = body.stream().map(WrittenMatrix::bits).toList();
        if (bits.size() == 1) {
            bits = unflattened(body.get(0), bits.get(0));
        }
        int width = bits.get(0).length();
        for (int row = 1; row < body.size(); row++) {
            int length = bits.get(row).length();
            if (length != width) {
                SourceLine line = body.get(row).line;
                throw line.error("row " + (row + 1) + " has " + length + " entries, but row 1 has " + width);
            }
        }
        start.checkRowCount(bits.size());
        checkSize(bits.size(), width);
        checkNothingWasSkipped(width);
        checkGaps(body, bits, warnings);
        return bits;
    }

    private void takeSizeLine(List<Row> body) {
        List<String> first = body.get(0).cells;
        boolean isSize = body.size() > 1
                && first.size() == 2
                && first.stream().allMatch(cell -> cell.matches("[1-9]\\d{0,3}"))
                && String.join("", body.get(1).cells).length()
                        != String.join("", first).length();
        if (isSize) {
            declareSize(Integer.parseInt(first.get(0)), Integer.parseInt(first.get(1)));
            body.remove(0);
        }
    }

    /**
     * Drops column headings and row labels. Row numbers go only if there are headings, since a lone 2 may be a typo.
     */
    private void takeHeadings(List<Row> body) {
        List<String> headings = captions.isEmpty()
                ? List.of()
                : cells(captions.get(captions.size() - 1).text());
        if (body.size() > 1 && body.get(0).cells.size() >= 3 && isNumbering(body.get(0).cells)) {
            headings = body.remove(0).cells;
        }
        List<String> firsts = body.stream().map(row -> row.cells.get(0)).toList();
        int spare = body.get(0).cells.size() - headings.size();
        boolean numbered =
                headings.size() >= 3 && isNumbering(firsts) && (spare == 1 || (spare == 0 && firsts.size() >= 3));
        boolean named = firsts.size() > 1
                && Set.copyOf(firsts).size() == firsts.size()
                && body.stream()
                        .allMatch(
                                row -> row.cells.size() > 1 && row.cells.get(0).matches("\\p{L}[\\w]{0,20}:?"));
        if (numbered || named) {
            body.replaceAll(row -> new Row(row.cells.subList(1, row.cells.size()), row.line, row.afterGap));
        }
    }

    private static boolean isNumbering(List<String> cells) {
        int from = cells.get(0).equals("1") ? 1 : 0;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
    }

    private static String bits(Row row) {
        StringBuilder bits = new StringBuilder();
        for (String cell : row.cells) {
            Matcher form = BITS.matcher(cell);
            if (!form.matches()) {
                throw row.line.error("a matrix holds only 0 and 1, but here is '" + Scalars.excerpt(cell) + "'");
            }
            bits.append(Objects.requireNonNullElse(form.group(1), form.group(2)));
        }
        return bits.toString();
    }

    private List<String> unflattened(Row row, String bits) {
        if (!size.isEmpty() && size.get(0) * size.get(1) == bits.length() && !bits.isEmpty()) {
            int width = size.get(1);
            return IntStream.range(0, size.get(0))
                    .mapToObj(i -> bits.substring(i * width, (i + 1) * width))
                    .toList();
        }
        // A single parity check that skips some bits is useless, so this is likelier a matrix with no row breaks.
        boolean grouped = row.cells.size() > 1 && row.cells.stream().allMatch(cell -> cell.matches("[01]{3,}"));
        if ((grouped || !bare) && bits.contains("0")) {
            throw row.line.error("these bits could be one row or several; put each row on a line of its own");
        }
        return List.of(bits);
    }

    /** A size may be rows and columns either way round, or a code's n and k. */
    private void checkSize(int rowCount, int width) {
        if (!size.isEmpty()
                && !List.of(List.of(rowCount, width), List.of(width, rowCount), List.of(width, width - rowCount))
                        .contains(size)) {
            throw start.error("the size given here is " + size.get(0) + " by " + size.get(1) + ", but the matrix has "
                    + rowCount + " rows of " + width);
        }
    }

    private void checkNothingWasSkipped(int width) {
        for (SourceLine caption : bare && name.isEmpty() ? captions : List.<SourceLine>of()) {
            if (RUN_OF_BITS
                    .matcher(caption.text())
                    .results()
                    .anyMatch(run -> run.group().replaceAll("\\D", "").length() >= Math.max(3, width - 2))) {
                throw notARow(caption);
            }
        }
        if (filledColumns.size() > 1
                && filledColumns.keySet().stream()
                        .anyMatch(filled -> filled.get(filled.size() - 1) - filled.get(0) >= filled.size())) {
            throw List.copyOf(filledColumns.values())
                    .get(1)
                    .error("this row has empty cells in other places than the row before; fill each with 0 or 1");
        }
    }

    private static void checkGaps(List<Row> body, List<String> bits, Consumer<String> warnings) {
        int[] gaps = IntStream.range(1, body.size())
                .filter(row -> body.get(row).afterGap)
                .toArray();
        if (gaps.length == 1 && body.size() > 2) {
            SourceLine line = body.get(gaps[0]).line;
            if (UserMatrix.areDual(bits.subList(0, gaps[0]), bits.subList(gaps[0], bits.size()))) {
                throw line.error(
                        "a second matrix starts here; the two look like G and H, so put 'G =' and 'H =' before them");
            }
            warnings.accept(line.error("the rows after this gap are read as part of the matrix before it")
                    .getMessage());
        }
    }
}
