package dev.noisewire.cli.internal.terminal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.result.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Small help with text for people. */
public final class Text {
    /** Tables, lessons and help fit a terminal of this many columns. */
    public static final int WIDTH = 80;

    private static final int LONGEST_COUNT = 12;

    private Text() {}

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Keeps a user's text from moving the cursor or changing the terminal's state. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String clip(String text, int width) {
        return printable(text.length() <= width ? text : text.substring(0, width - 2) + "..");
    }

    public static List<String> wrap(String text, int width) {
        // A tab cannot be in printable text, so it can hold "p = 0.1" together.
        String wrapped = WordUtils.wrap(printable(text).replace(" = ", "\t=\t"), width, "\n", true);
        return List.of(wrapped.replace('\t', ' ').split("\n", -1));
    }

    /** Wraps text that follows a lead, and indents the further lines as far. */
    public static List<String> hanging(String lead, String text) {
        List<String> lines = new ArrayList<>();
        wrap(text, WIDTH - lead.length())
                .forEach(line -> lines.add((lines.isEmpty() ? lead : " ".repeat(lead.length())) + line));
        return lines;
    }

    /** Returns an indented table of whole numbers. A column whose numbers are too long to fit has them all rounded. */
    public static List<String> counts(List<String> columns, List<Row> rows) {
        List<List<String>> table = new ArrayList<>(List.of(columns));
        List<Boolean> fits = columns.stream()
                .map(column -> rows.stream().allMatch(row -> row.brief(column).length() <= LONGEST_COUNT))
                .toList();
        rows.forEach(row -> table.add(IntStream.range(0, columns.size())
                .mapToObj(i -> fits.get(i) ? row.brief(columns.get(i)) : rounded(row.brief(columns.get(i))))
                .toList()));
        return table(table);
    }

    /** A count may be too large for a double. */
    private static String rounded(String count) {
        return count.equals("0")
                ? count
                : String.format(Locale.ROOT, "%.4e", new BigDecimal(count)).replaceFirst("e\\+0?", "e");
    }

    /** Returns a table's lines, indented, with each column as wide as its widest cell. */
    public static List<String> table(List<List<String>> table) {
        int[] widths = new int[table.get(0).size()];
        table.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        return table.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> " ".repeat(widths[i] - row.get(i).length()) + row.get(i))
                        .collect(joining("  ", "  ", "")))
                .toList();
    }

    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) {
            return (seconds < 10 ? Numbers.rounded(seconds, 2) : whole) + " s";
        }
        return whole < 6000 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds / 3600, 3) + " h";
    }
}
