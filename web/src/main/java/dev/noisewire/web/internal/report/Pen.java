package dev.noisewire.web.internal.report;

import java.util.List;

/** A series' look. Colour is never the only difference: the marker changes with it. */
record Pen(String colour, String marker, String dashes, boolean filled) {
    /**
     * A place for a sign.
     *
     * @param sideways whether the value's axis runs from left to right, and not upward
     */
    record Spot(double x, double y, double size, boolean sideways) {}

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

    static final Pen GREY = new Pen("#666666", MARKERS.get(0), "none", true);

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

    /** Returns a pen whose line lets another that lies under it show through. */
    Pen dashed() {
        return new Pen(colour, marker, dashes.equals("none") ? "5 5" : dashes, filled);
    }

    void line(Markup svg, String path) {
        svg.empty("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", 1.6, "stroke-dasharray", dashes);
    }

    void mark(Markup svg, Spot spot) {
        shape(svg, marker, filled ? colour : "#fff", spot);
    }

    /** Sets a weighted estimate apart from a count. */
    void ring(Markup svg, Spot spot) {
        shape(svg, "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0z", "none", spot);
    }

    /** Marks a winner. */
    void star(Markup svg, Spot spot) {
        shape(svg, "M0-17l4.6 10.7 11.6 1-8.8 7.7 2.6 11.4-10-6-10 6 2.6-11.4-8.8-7.7 11.6-1z", "#ffd70066", spot);
    }

    void interval(Markup svg, Spot low, Spot high) {
        String cap = low.sideways ? "m0-3v6m0-3" : "m-3 0h6m-3 0";
        svg.empty(
                "path",
                "d",
                Picture.at(low.x, low.y) + cap + Picture.at(high.x, high.y).replace('M', 'L') + cap,
                "stroke",
                colour,
                "fill",
                "none");
    }

    /** A bar with an arrow from it toward zero: the truth lies somewhere that way. */
    void upperBound(Markup svg, Spot spot) {
        shape(
                svg,
                spot.sideways ? "M0-5v10M0 0h-8M-8-3.5v7l-6-3.5z" : "M-5 0h10M0 0v8M-3.5 8h7l-3.5 6z",
                filled ? colour : "#fff",
                spot);
    }

    private void shape(Markup svg, String path, String fill, Spot spot) {
        String place = "translate(" + Markup.number(spot.x) + " " + Markup.number(spot.y) + ") scale("
                + Markup.number(spot.size) + ")";
        svg.empty("path", "d", path, "transform", place, "fill", fill, "stroke", colour, "stroke-width", 1.3);
    }
}
