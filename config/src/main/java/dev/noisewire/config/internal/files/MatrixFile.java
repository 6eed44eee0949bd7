package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.ConfigException;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.BchMatrix;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.codec.Codeword;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the code that a file's matrix defines. It takes the matrix that is clearly meant, or refuses. */
public final class MatrixFile {
    /** What a matrix is, by its own label or by the key that names its file. */
    public enum Kind {
        PARITY_CHECK,
        GENERATOR,
        UNLABELLED
    }

    /** A line, with its comment set apart. */
    record Line(String text, String comment, Path file, int number) {
        ConfigException error(String problem) {
            return new ConfigException(file + ":" + number + ": " + problem);
        }
    }

    static final int MAX_ROWS = 1024;
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_LINES = 20_000;
    private static final String HOW_TO_SAY =
            "if it is a generator matrix, start the file with the line 'G =' or write code: {generator: FILE}";

    private static final Pattern COMMENT = Pattern.compile(TextFile.HASH_COMMENT + "|%|//|/\\*");

    private final Value value;
    private final Path file;
    private final List<Line> lines = new ArrayList<>();
    private boolean inComment;
    private int linesWithText;

    private MatrixFile(Value value) {
        this.value = value;
        file = value.path();
    }

    /** Takes the offset of a parity-check matrix, which may be empty. */
    public static Code read(Value value, Kind wanted, String offset) {
        MatrixFile reader = new MatrixFile(value);
        try {
            TextFile.forEachLine(reader.file, MAX_BYTES, MAX_BYTES, reader::add);
            return reader.code(wanted, offset);
        } catch (ConfigException e) {
            throw value.error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw value.error(reader.file + ": " + e.getMessage());
        }
    }

    private void add(String written, int number) {
        StringBuilder text = new StringBuilder();
        StringBuilder comment = new StringBuilder();
        Matcher start = COMMENT.matcher(written);
        for (int at = 0; at < written.length(); ) {
            if (inComment) {
                int end = written.indexOf("*/", at);
                inComment = end < 0;
                comment.append(written, at, inComment ? written.length() : end);
                at = inComment ? written.length() : end + 2;
            } else if (start.find(at)) {
                text.append(written, at, start.start()).append(' ');
                inComment = start.group().equals("/*");
                comment.append(written, start.end(), inComment ? start.end() : written.length());
                at = inComment ? start.end() : written.length();
            } else {
                text.append(written, at, written.length());
                at = written.length();
            }
        }
        Line line = new Line(text.toString().stripTrailing(), comment.toString().strip(), file, number);
        if (!line.text.isEmpty() && ++linesWithText > MAX_LINES) {
            throw new ConfigException(file + ": has more lines than the limit of " + MAX_LINES);
        }
        boolean repeatsAGap = written.isBlank()
                && !lines.isEmpty()
                && lines.get(lines.size() - 1).text.isEmpty();
        if (!repeatsAGap && (!line.text.isEmpty() || lines.size() < 4 * MAX_LINES)) {
            lines.add(line);
        }
    }

    private Code code(Kind wanted, String offset) {
        List<Line> filled = lines.stream().filter(line -> !line.text.isEmpty()).toList();
        if (Alist.isAlist(filled)) {
            return code(Alist.rows(filled), wanted == Kind.UNLABELLED ? Kind.PARITY_CHECK : wanted, offset);
        }
        WrittenMatrix matrix = choose(MatrixText.matrices(lines), wanted);
        return code(matrix.rows(value::warn), matrix.kind() == Kind.UNLABELLED ? wanted : matrix.kind(), offset);
    }

    private static WrittenMatrix choose(List<WrittenMatrix> matrices, Kind wanted) {
        List<Kind> order = wanted == Kind.UNLABELLED ? List.of(Kind.values()) : List.of(wanted, Kind.UNLABELLED);
        for (Kind kind : order) {
            List<WrittenMatrix> found =
                    matrices.stream().filter(matrix -> matrix.kind() == kind).toList();
            if (found.size() > 1) {
                throw found.get(1)
                        .start()
                        .error("a second matrix starts here, after the one on line "
                                + found.get(0).start().number
                                + "; keep one, or put 'H =' before the parity-check matrix alone");
            }
            if (!found.isEmpty()) {
                matrices.stream()
                        .filter(other -> other.isAnonymous() && !found.contains(other))
                        .findFirst()
                        .ifPresent(rest -> {
                            throw rest.start()
                                    .error("these rows have no name, so it is not clear which matrix they belong to");
                        });
                return found.get(0);
            }
        }
        if (matrices.isEmpty()) {
            throw new IllegalArgumentException("the file has no rows of 0 and 1");
        }
        throw matrices.get(0)
                .start()
                .error(
                        wanted == Kind.GENERATOR
                                ? "the file calls this a parity-check matrix, not a generator; give its path alone"
                                : "the file calls this a generator matrix, but an offset goes with the rows of a parity-check matrix");
    }

    private Code code(List<String> rows, Kind kind, String offset) {
        Optional<CodeName> bch =
                offset.isEmpty() ? BchMatrix.recognise(rows, kind == Kind.GENERATOR) : Optional.empty();
        if (bch.isPresent()) {
            value.warn(file + ": this is the code " + bch.get()
                    + ", which is used in its place; the order of its bits may differ");
            return Code.named(bch.get().toString());
        }
        if (kind == Kind.GENERATOR) {
            Code code = Code.withGenerator(value.text(), rows);
            if (!Codeword.generator(code).equals(rows)) {
                value.warn(
                        file
                                + ": this generator matrix does not show the data bits in order, so its systematic form encodes"
                                + " instead; the codewords are the same, and 'noisewire inspect' shows which data each stands for");
            }
            return code;
        }
        if (!offset.isEmpty()) {
            return Code.withParityCheck(value.text() + " offset " + offset, rows, offset);
        }
        int n = rows.get(0).length();
        try {
            Code code = Code.withParityCheck(value.text(), rows);
            boolean startsWithIdentity = IntStream.range(0, rows.size())
                    .allMatch(row -> rows.get(row).indexOf('1') == row);
            if (kind == Kind.UNLABELLED && (2 * code.k() < n || (2 * code.k() == n && startsWithIdentity))) {
                value.warn(file + ": read as the parity-check matrix of a (" + n + "," + code.k()
                        + ") code, but it looks like a generator of a (" + n + "," + (n - code.k()) + ") code; "
                        + HOW_TO_SAY + "; if not, start it with 'H ='");
            }
            return code;
        } catch (IllegalArgumentException e) {
            boolean mayGenerate = kind == Kind.UNLABELLED && rows.size() < n && rows.size() > Limits.CHECK_BITS;
            throw mayGenerate ? new IllegalArgumentException(e.getMessage() + "; " + HOW_TO_SAY, e) : e;
        }
    }
}
