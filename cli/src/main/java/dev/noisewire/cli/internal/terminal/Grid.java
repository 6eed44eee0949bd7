package dev.noisewire.cli.internal.terminal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** A table for the terminal. Columns that do not fit go into further tables, each with the labels again. */
final class Grid {
    private static final int GAP = 2;

    /** Where labels take more than this of a table that does not fit, the first of them become headings between the rows. */
    private static final int WIDEST_LABELS = 36;

    /** The lines of a heading, and a cell for each row. */
    record Strip(List<String> heading, List<String> cells, boolean leftAligned) {
        /** Wraps the heading to the width of the cells. */
        static Strip of(String heading, List<String> cells, boolean leftAligned) {
            int room =
                    Math.max(12, cells.stream().mapToInt(String::length).max().orElse(0));
            return new Strip(List.of(WordUtils.wrap(heading, room, "\n", false).split("\n", -1)), cells, leftAligned);
        }

        int width() {
            return Stream.concat(heading.stream(), cells.stream())
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
        }
    }

    private final List<Strip> labels;
    private final List<Strip> data;

    Grid(List<Strip> labels, List<Strip> data) {
        this.labels = labels;
        this.data = data;
    }

    /** Single spaces between the columns will do, if that keeps the table in one piece. */
    boolean fits() {
        return width(labels) + width(data) - labels.size() - data.size() - 1 <= Text.WIDTH;
    }

    private static int width(List<Strip> strips) {
        return strips.stream().mapToInt(strip -> strip.width() + GAP).sum();
    }

    List<String> lines() {
        boolean whole = fits();
        int kept = labels.size();
        while (!whole && kept > 0 && width(labels.subList(labels.size() - kept, labels.size())) > WIDEST_LABELS) {
            kept--;
        }
        List<Strip> groups = labels.subList(0, labels.size() - kept);
        List<Strip> lead = labels.subList(groups.size(), labels.size());
        List<String> lines = new ArrayList<>();
        for (int from = 0, to = 1; from < data.size(); to++) {
            if (to == data.size() || (!whole && width(lead) + width(data.subList(from, to + 1)) - GAP > Text.WIDTH)) {
                lines.addAll(from == 0 ? List.of() : List.of(""));
                lines.addAll(lines(
                        groups,
                        Stream.concat(lead.stream(), data.subList(from, to).stream())
                                .toList()));
                from = to;
            }
        }
        return lines;
    }

    private static List<String> lines(List<Strip> groups, List<Strip> strips) {
        String gap = " ".repeat(width(strips) - GAP <= Text.WIDTH ? GAP : 1);
        int[] widths = strips.stream().mapToInt(Strip::width).toArray();
        Function<Function<Strip, String>, String> line = cell -> Text.clip(
                IntStream.range(0, widths.length)
                        .mapToObj(i -> strips.get(i).leftAligned
                                ? StringUtils.rightPad(cell.apply(strips.get(i)), widths[i])
                                : StringUtils.leftPad(cell.apply(strips.get(i)), widths[i]))
                        .collect(joining(gap))
                        .stripTrailing(),
                Text.WIDTH);
        List<String> lines = new ArrayList<>();
        // Headings stand on their last line.
        for (int above = strips.stream()
                        .mapToInt(strip -> strip.heading.size())
                        .max()
                        .orElse(0);
                above > 0;
                above--) {
            int fromEnd = above;
            lines.add(line.apply(
                    strip -> fromEnd > strip.heading.size() ? "" : strip.heading.get(strip.heading.size() - fromEnd)));
        }
        String last = "";
        for (int i = 0; i < strips.get(0).cells.size(); i++) {
            int row = i;
            String group = groups.stream()
                    .filter(strip -> !strip.cells.get(row).isEmpty())
                    .map(strip -> String.join(" ", strip.heading) + " " + strip.cells.get(row))
                    .collect(joining(", "));
            lines.addAll(group.equals(last) ? List.of() : Text.wrap("[" + group + "]", Text.WIDTH));
            last = group;
            lines.add(line.apply(strip -> strip.cells.get(row)));
        }
        return lines;
    }
}
