package dev.noisewire.cli.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Small help with text for people. */
final class Text {
    private Text() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Keeps a user's text from moving the cursor or changing the terminal's state. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String clip(String text, int width) {
        return printable(text.length() <= width ? text : text.substring(0, width - 2) + "..");
    }

    static List<String> wrap(String text, int width) {
        return List.of(WordUtils.wrap(printable(text), width, "\n", true).split("\n", -1));
    }

    /** Returns a table's lines, with each column as wide as its widest cell. */
    static List<String> rightAligned(List<List<String>> table) {
        int[] widths = new int[table.get(0).size()];
        table.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        return table.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> " ".repeat(widths[i] - row.get(i).length()) + row.get(i))
                        .collect(joining("  ")))
                .toList();
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) {
            return (seconds < 10 ? Numbers.rounded(seconds, 2) : whole) + " s";
        }
        return whole < 6000 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds / 3600, 3) + " h";
    }
}
