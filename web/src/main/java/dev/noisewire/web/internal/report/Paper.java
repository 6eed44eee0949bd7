package dev.noisewire.web.internal.report;

import dev.noisewire.core.internal.Bits;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The room that a picture is laid out for. Its text keeps its size, so a phone gets a layout of its own. */
public enum Paper {
    WIDE,
    NARROW;

    static final double NARROW_WIDTH = 370;

    /** Below this, a wide picture's text shrinks to half its size. */
    private static final int LEAST_WIDE_PIXELS = 520;

    private static final int NARROW_LETTERS = 42;
    private static final int NARROW_LABELS = 5;

    public static Paper forWidth(int pixels) {
        return pixels < LEAST_WIDE_PIXELS ? NARROW : WIDE;
    }

    String shortened(String label) {
        return this == WIDE ? Picture.shortened(label) : StringUtils.abbreviateMiddle(label, "\u2026", NARROW_LETTERS);
    }

    /** Drops the labels for which an axis across the paper has no room. */
    List<Scale.Tick> thinned(List<Scale.Tick> ticks) {
        List<Scale.Tick> labelled =
                ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
        long step = this == WIDE ? 1 : Math.max(1, Bits.ceilDiv(labelled.size(), NARROW_LABELS));
        return ticks.stream()
                .map(tick -> labelled.indexOf(tick) % step == 0 ? tick : new Scale.Tick(tick.place(), "", ""))
                .toList();
    }
}
