package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.BchMatrix;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.stage.Codeword;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the code that a file's matrix defines.
 *
 * <p>A file is parsed twice: by {@link MatrixText}, which knows labels and many notations, and by {@link PlainMatrix},
 * whose meaning stored experiments rely on. An ambiguous file is refused unless it is a plain matrix.
 */
public final class MatrixFile {
    /** What a matrix is, by its own label or by the key that names its file. */
    public enum Kind {
        PARITY_CHECK,
        GENERATOR,
        UNLABELLED
    }

    /** A line, with its comment set apart. */
    record SourceLine(String text, String comment, Path file, int number) {
        ConfigException error(String problem) {
            return new ConfigException(file + ":" + number + ": " + problem);
        }

        void checkRowCount(int rows) {
            if (rows > MAX_ROWS) {
                throw error("the matrix has more rows than the limit of " + MAX_ROWS);
            }
        }
    }

    static final int MAX_ROWS = 1024;
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_LINES = 20_000;
    private static final String IF_GENERATOR = "if it is a generator matrix, write code: {generator: FILE}";
    private static final String HOW_TO_LABEL = IF_GENERATOR + "; if not, put 'H =' before its rows";

    private static final Pattern COMMENT = Pattern.compile(TextFile.HASH_COMMENT + "|%|//|/\\*");

    private final Value value;
    private final Path file;
    private final List<SourceLine> lines = new ArrayList<>();
    private final List<SourceLine> plainLines = new ArrayList<>();
    private boolean inComment;
    private int linesWithText;

    private MatrixFile(Value value) {
        this.value = value;
        file = value.path();
    }

    /** The offset has a bit for each row of a parity-check matrix, or is empty. */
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
        String plain = PlainMatrix.withoutComment(written);
        if (!plain.isEmpty() && plainLines.size() <= MAX_LINES) {
            plainLines.add(new SourceLine(plain, "", file, number));
        }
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
        SourceLine line = new SourceLine(
                text.toString().stripTrailing(), comment.toString().strip(), file, number);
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
        Optional<Code> plain = wanted == Kind.UNLABELLED ? asPlainMatrix() : Optional.empty();
        try {
            List<SourceLine> filled =
                    lines.stream().filter(line -> !line.text.isEmpty()).toList();
            if (Alist.isAlist(filled, 1)) {
                return code(Alist.rows(filled), wanted == Kind.UNLABELLED ? Kind.PARITY_CHECK : wanted, offset);
            }
            WrittenMatrix matrix = choose(MatrixText.matrices(lines), wanted);
            List<String> rows = matrix.rows(value::warn);
            return wanted == Kind.UNLABELLED ? reconcile(matrix, rows, plain) : code(rows, wanted, offset);
        } catch (IllegalArgumentException e) {
            return asParityCheck(plain.orElseThrow(() -> e), "check that, because of this doubt: " + e.getMessage());
        }
    }

    private Optional<Code> asPlainMatrix() {
        try {
            // The first release read no larger matrix, so no stored experiment relies on this reading of one.
            return Optional.of(Code.withParityCheck(value.text(), PlainMatrix.rows(plainLines)))
                    .filter(Codes::hasFewSyndromes);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Chooses between the two readings, and warns if they differ. Only a clear label overrules the plain one. */
    private Code reconcile(WrittenMatrix matrix, List<String> rows, Optional<Code> plain) {
        Kind kind = matrix.kind();
        boolean doubtful = kind == Kind.GENERATOR && matrix.mayBeParityCheck();
        if (doubtful && plain.isPresent()) {
            return asParityCheck(plain.get(), HOW_TO_LABEL);
        }
        Code code = code(rows, kind, "");
        Optional<Code> other = plain.filter(first -> !first.equals(code));
        if (other.isPresent() && kind != Kind.GENERATOR && (kind == Kind.UNLABELLED || rows.size() == 1)) {
            return asParityCheck(other.get(), "if some rows are no part of it, remove them");
        }
        if (other.isPresent() || doubtful) {
            warn("read by its label as the " + (kind == Kind.GENERATOR ? "generator" : "parity-check")
                    + " matrix of a " + size(code) + " code"
                    + other.map(first -> ", where the first release took every row for a parity check of a "
                                    + size(first) + " code")
                            .orElse("")
                    + "; " + (kind == Kind.GENERATOR ? HOW_TO_LABEL : "remove the other rows"));
        }
        return code;
    }

    private Code asParityCheck(Code code, String advice) {
        warn("read as the parity-check matrix of a " + size(code) + " code; " + advice);
        return code;
    }

    private void warn(String doubt) {
        value.warn(file + ": " + doubt);
    }

    private static String size(Code code) {
        return "(" + code.n() + "," + code.k() + ")";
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
                for (WrittenMatrix other : matrices) {
                    if (other.isAnonymous() && !found.contains(other)) {
                        throw other.start()
                                .error("these rows have no name, so it is not clear which matrix they belong to");
                    }
                }
                return found.get(0);
            }
        }
        if (matrices.isEmpty()) {
            throw new IllegalArgumentException("the file has no rows of 0 and 1");
        }
        String problem = wanted == Kind.GENERATOR
                ? "the file calls this a parity-check matrix, not a generator; give its path alone"
                : "the file calls this a generator matrix, but an offset goes with the rows of a parity-check matrix";
        throw matrices.get(0).start().error(problem);
    }

    private Code code(List<String> rows, Kind kind, String offset) {
        Optional<CodeName> bch =
                offset.isEmpty() ? BchMatrix.recognise(rows, kind == Kind.GENERATOR) : Optional.empty();
        if (bch.isPresent()) {
            warn("this is the code " + bch.get() + ", which is used in its place; the order of its bits may differ");
            return Code.named(bch.get().toString());
        }
        if (kind == Kind.GENERATOR) {
            Code code = Code.withGenerator(value.text(), rows);
            if (!Codeword.generator(code).equals(rows)) {
                warn(
                        "this generator matrix does not show the data bits in order, so its systematic form encodes"
                                + " instead; the codewords are the same, and 'noisewire inspect' shows which data each stands for");
            }
            return code;
        }
        if (!offset.isEmpty()) {
            return Code.withParityCheck(value.text() + " offset " + offset, rows, offset);
        }
        return kind == Kind.UNLABELLED ? unlabelled(rows) : Code.withParityCheck(value.text(), rows);
    }

    private Code unlabelled(List<String> rows) {
        int n = rows.get(0).length();
        boolean looksLikeGenerator =
                MatrixLabel.kindOfName(file.getFileName().toString().replaceAll("\\W", "_")) == Kind.GENERATOR
                        || BchMatrix.recognise(rows, true).isPresent();
        Code code;
        try {
            code = Code.withParityCheck(value.text(), rows);
        } catch (IllegalArgumentException e) {
            if (rows.size() >= n || rows.size() <= Limits.CHECK_BITS) {
                throw e;
            }
            if (!looksLikeGenerator && 2 * rows.size() <= n) {
                throw new IllegalArgumentException(e.getMessage() + "; " + IF_GENERATOR, e);
            }
            String problem = ", for a (" + n + "," + rows.size() + ") code; with no label it is read as a"
                    + " parity-check matrix, and has more rows than the limit of " + Limits.CHECK_BITS + " check bits";
            throw new IllegalArgumentException(IF_GENERATOR + problem, e);
        }
        boolean startsWithIdentity =
                IntStream.range(0, rows.size()).allMatch(row -> rows.get(row).indexOf('1') == row);
        return looksLikeGenerator || 2 * code.k() < n || (2 * code.k() == n && startsWithIdentity)
                ? asParityCheck(
                        code, "it looks like a generator of a (" + n + "," + (n - code.k()) + ") code; " + HOW_TO_LABEL)
                : code;
    }
}
