package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.files.MatrixFile.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The simplest notation: titles, which are ignored, then the rows of H. Stored files depend on exactly what it accepts,
 * so add new notations to {@link MatrixText} instead.
 */
final class PlainMatrix {
    private static final Pattern COMMENT = Pattern.compile(TextFile.HASH_COMMENT + "|%|//");
    private static final Pattern WRAPPING =
            Pattern.compile("(?i)^\\w{1,40} *= *|(?:np\\.|numpy\\.)?(?:array|matrix)\\(|,? {0,9}dtype=[\\w.]+|[\"()|]");
    private static final Pattern TOKEN = Pattern.compile("[\\[\\];]|[^\\s,\\[\\];]+");
    private static final Pattern SEVERAL_CELLS = Pattern.compile("\\d[\\s,]++\\d|(?<![.\\de+])\\d\\d");
    private static final Pattern SPOILT_ROW =
            Pattern.compile("[\\[\\s]*+[01OolI]++(\\.\\S*+)?([\\s,;]++\\S)*+[\\s,;\\]]*");

    private final List<StringBuilder> rows = new ArrayList<>();
    private int current;
    private boolean open;
    private int depth;

    private PlainMatrix() {}

    static String withoutComment(String line) {
        return COMMENT.split(line, 2)[0].strip();
    }

    static List<String> rows(List<SourceLine> lines) {
        if (Alist.isAlist(lines, 0)) {
            return Alist.rows(lines);
        }
        PlainMatrix matrix = new PlainMatrix();
        lines.forEach(matrix::read);
        return matrix.rows.stream().map(StringBuilder::toString).toList();
    }

    private void read(SourceLine line) {
        if (MatrixText.MORE_COLUMNS.matcher(line.text()).matches()) {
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
                    endRowIf(true);
                }
                case ";" -> endRowIf(semicolonsEndRows);
                default -> append(token.group(), line);
            }
        }
        endRowIf(depth < 2 && !continued);
    }

    private static boolean isTitle(String text) {
        List<String> cells = List.of(text.split("[\\s,;\\[\\]]+", 0));
        boolean mostlyBits =
                2 * cells.stream().filter(WrittenMatrix.BITS.asMatchPredicate()).count() > cells.size();
        boolean hasWords = text.replaceAll("\\d[eE][+-]\\d", "").chars().anyMatch(Character::isLetter);
        return !mostlyBits && (hasWords ? !SPOILT_ROW.matcher(text).matches() : text.matches("[-=_*]+"));
    }

    private void append(String token, SourceLine line) {
        Matcher bits = WrittenMatrix.BITS.matcher(token);
        if (!bits.matches() || current == MatrixFile.MAX_ROWS) {
            throw WrittenMatrix.notARow(line);
        }
        if (current == rows.size()) {
            rows.add(new StringBuilder());
        }
        rows.get(current).append(Objects.requireNonNullElse(bits.group(1), bits.group(2)));
        open = true;
    }

    private void endRowIf(boolean ends) {
        if (ends && open) {
            current++;
            open = false;
        }
    }
}
