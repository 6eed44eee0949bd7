package dev.noisewire.web.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/**
 * An SVG picture under its title and its finding. The viewer sets the text, so drawing needs no display and no fonts, which charting
 * libraries that measure text through AWT cannot promise.
 */
final class Picture {
    static final String INK = "#222222";
    static final String GREY = "#555555";
    static final String LIMIT = "#b00020";

    /** The height of a line of text. */
    static final double LINE = 21;

    /** The width of a letter, with room for the widest of the usual fonts. */
    private static final double LETTER = 8.4;

    private static final double MARGIN = 16;
    private static final int LONGEST_LABEL = 64;

    final Markup svg = new Markup();

    /** Where the heading ends. */
    final double top;

    /** Takes the size of what lies below the heading. */
    Picture(String title, String subject, List<String> finding, double width, double height) {
        int letters = (int) ((width - 2 * MARGIN) / LETTER);
        List<String> lines = finding.isEmpty()
                ? List.of()
                : WordUtils.wrap(String.join(" ", finding), letters, "\n", true)
                        .lines()
                        .toList();
        top = 50 + LINE * lines.size();
        String box = "0 0 " + Markup.number(width) + " " + Markup.number(top + height);
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        width,
                        "height",
                        top + height,
                        "viewBox",
                        box,
                        "role",
                        "img")
                .element("title", subject + ": " + title)
                .empty("rect", "width", "100%", "height", "100%", "fill", "#fff")
                .open("g", "font-family", "Helvetica, Arial, sans-serif", "font-size", 14, "fill", INK);
        text(StringUtils.abbreviate(title, letters * 4 / 5), MARGIN, 26, "font-size", 16, "font-weight", "bold");
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), MARGIN, 28 + LINE * (i + 1));
        }
    }

    static String shortened(String label) {
        return StringUtils.abbreviateMiddle(label, "\u2026", LONGEST_LABEL);
    }

    static double widthOf(Stream<String> labels) {
        return LETTER
                * labels.mapToInt(label -> shortened(label).length()).max().orElse(0);
    }

    /** Takes more attributes, as names and values in turn. */
    void text(String text, double x, double y, Object... more) {
        svg.element("text", text, ArrayUtils.addAll(new Object[] {"x", x, "y", y}, more));
    }

    /** Draws a tick's grid line from a point, and its label at another. */
    void tick(Scale.Tick tick, String line, double x, double y, String anchor) {
        svg.empty("path", "d", line, "stroke", tick.label().isEmpty() ? "#f0f0f0" : "#d4d4d4");
        if (!tick.label().isEmpty()) {
            svg.open("text", "x", x, "y", y, "text-anchor", anchor)
                    .text(tick.label())
                    .element("tspan", tick.exponent(), "dy", -6, "font-size", 11)
                    .close();
        }
    }

    void limit(String line) {
        svg.empty("path", "d", line, "stroke", LIMIT, "stroke-width", 2, "stroke-dasharray", "3 3");
    }

    /** Draws a limit that runs down the picture, with its label on top. */
    void uprightLimit(String label, double x, double top, double height) {
        limit(at(x, top) + "v" + height);
        text(label, x, top - 6, "text-anchor", "middle", "fill", LIMIT, "font-weight", "bold");
    }

    /** Returns the start of a path. */
    static String at(double x, double y) {
        return "M" + Markup.number(x) + " " + Markup.number(y);
    }

    @Override
    public String toString() {
        return svg.close().close().toString();
    }
}
