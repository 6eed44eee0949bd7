package dev.noisewire.config.internal.files;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.files.MatrixFile.SourceLine;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.core.internal.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * MacKay's alist format: the numbers of columns and rows, the largest column and row weights, every
 * column's and every row's weight, then where the ones are, by column and again by row.
 */
final class Alist {
    private static final Pattern SIZES = Pattern.compile("([2-9]|[1-9]\\d{1,8})\\s+[1-9]\\d{0,8}");

    private final Iterator<SourceLine> lines;
    private SourceLine line;
    private Matcher words;

    private Alist(List<SourceLine> all) {
        lines = all.iterator();
        line = lines.next();
        words = wordsOf(line);
    }

    /**
     * Whether the lines start like an alist. The first {@code sizeLines} are no evidence, since a plain matrix may also
     * start with its size.
     */
    static boolean isAlist(List<SourceLine> lines, int sizeLines) {
        List<SourceLine> body = withoutTitle(lines);
        return body.size() > 2
                && SIZES.matcher(body.get(0).text().strip()).matches()
                && body.stream()
                        .limit(4)
                        .skip(sizeLines)
                        .anyMatch(line -> line.text().chars().anyMatch(c -> c >= '2' && c <= '9'));
    }

    private static List<SourceLine> withoutTitle(List<SourceLine> lines) {
        return lines.stream()
                .dropWhile(line -> line.text().chars().anyMatch(Character::isLetter))
                .toList();
    }

    static List<String> rows(List<SourceLine> lines) {
        return new Alist(withoutTitle(lines)).read();
    }

    private List<String> read() {
        int first = next("the number of columns", Limits.CODEWORD_BITS);
        int second = next("the number of rows", Limits.CODEWORD_BITS);
        line.checkRowCount(Math.min(first, second));
        next("the largest column weight", second);
        next("the largest row weight", first);
        int[] firstWeights = IntStream.range(0, first)
                .map(i -> next("a column's weight", second))
                .toArray();
        int[] secondWeights = IntStream.range(0, second)
                .map(i -> next("a row's weight", first))
                .toArray();
        List<BitSet> columns = IntStream.of(firstWeights)
                .mapToObj(weight -> ones(weight, second))
                .toList();
        List<BitSet> rows = new ArrayList<>();
        for (int weight : secondWeights) {
            int row = rows.size();
            rows.add(ones(weight, first));
            if (IntStream.range(0, first)
                    .anyMatch(column ->
                            columns.get(column).get(row) != rows.get(row).get(column))) {
                throw line.error("row " + (row + 1) + " disagrees with the lists of the columns");
            }
        }
        // Some tools write the rows first.
        int n = Math.max(first, second);
        List<BitSet> checks = first >= second ? rows : columns;
        return checks.stream()
                .map(row -> IntStream.range(0, n)
                        .mapToObj(i -> row.get(i) ? "1" : "0")
                        .collect(joining()))
                .toList();
    }

    /** Reads the positions of the ones in a row or column, and skips the zeros with which some tools pad the list. */
    private BitSet ones(int weight, int max) {
        BitSet ones = new BitSet();
        while (ones.cardinality() < weight) {
            int place = next("the place of a one", max);
            if (place > 0 && ones.get(place - 1)) {
                throw line.error(place + " is listed twice");
            }
            ones.set(Math.max(0, place - 1), place);
        }
        return ones;
    }

    private int next(String what, int max) {
        while (!words.find()) {
            if (!lines.hasNext()) {
                throw line.error("the alist ends here, before " + what);
            }
            line = lines.next();
            words = wordsOf(line);
        }
        if (!words.group().matches("\\d{1,9}") || Integer.parseInt(words.group()) > max) {
            throw line.error("expected " + what + ", up to the limit of " + max + ", but found '"
                    + Scalars.excerpt(words.group()) + "'");
        }
        return Integer.parseInt(words.group());
    }

    private static Matcher wordsOf(SourceLine line) {
        return Pattern.compile("\\S+").matcher(line.text());
    }
}
