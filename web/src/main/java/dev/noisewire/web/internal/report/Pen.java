package dev.noisewire.web.internal.report;

import java.util.List;

/** A series' look. Colour is never the only difference: the marker changes with it. */
record Pen(String colour, String marker, String dashes, boolean filled) {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, with the yellow darkened. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#222222", "#cc79a7", "#e69f00", "#56b4e9", "#8a7d00");

    private static final List<String> MARKERS = List.of(
            "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
            "M-3.6-3.6h7.2v7.2h-7.2z",
            "M0-5l5 5-5 5-5-5z",
            "M0-5l4.8 8.4h-9.6z",
            "M-1.5-4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z",
            "M5 0l-8.4 4.8v-9.6z",
            "M-5 0l8.4 4.8v-9.6z");
    private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3", "14 5");

    /** With a single hue, the variants take the colours too. */
    static Pen of(Curves.Series series, boolean oneHue) {
        int hue = oneHue ? series.variant() : series.hue();
        int variant = (oneHue ? 0 : series.variant()) + hue / COLOURS.size();
        return new Pen(
                COLOURS.get(hue % COLOURS.size()),
                MARKERS.get((hue + variant / 2) % MARKERS.size()),
                DASHES.get(variant % DASHES.size()),
                variant % 2 == 0);
    }

    Pen in(String otherColour) {
        return new Pen(otherColour, marker, dashes, filled);
    }

    void line(Markup svg, String path) {
        svg.empty("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", 1.6, "stroke-dasharray", dashes);
    }

    void mark(Markup svg, double x, double y, double size) {
        shape(svg, marker, filled, x, y, size);
    }

    /** Sets a weighted estimate apart from a count. */
    void ring(Markup svg, double x, double y, double size) {
        svg.empty("circle", "cx", x, "cy", y, "r", 8.5 * size, "fill", "none", "stroke", colour);
    }

    void interval(Markup svg, double x, double top, double bottom, double size) {
        String cap = "m" + Markup.number(-3 * size) + " 0h" + Markup.number(6 * size) + "m" + Markup.number(-3 * size)
                + " 0";
        svg.empty(
                "path",
                "d",
                "M" + Markup.number(x) + " " + Markup.number(top) + cap + "V" + Markup.number(bottom) + cap,
                "stroke",
                colour,
                "fill",
                "none");
    }

    /** A bar with an arrow down from it: the truth lies somewhere below. */
    void upperBound(Markup svg, double x, double y, double size) {
        shape(svg, "M-5 0h10M0 0v8M-3.5 8h7l-3.5 6z", filled, x, y, size);
    }

    private void shape(Markup svg, String path, boolean solid, double x, double y, double size) {
        svg.empty(
                "path",
                "d",
                path,
                "transform",
                "translate(" + Markup.number(x) + " " + Markup.number(y) + ") scale(" + Markup.number(size) + ")",
                "fill",
                solid ? colour : "#fff",
                "stroke",
                colour,
                "stroke-width",
                1.3);
    }
}
