package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.arq.Arq;

/**
 * The formula that textbooks give for a protocol's efficiency. P is the chance that a try fails, W the window, and 2a the round trip in frame times.
 *
 * @param assumption what the formula takes for granted that is most likely to be untrue here
 */
public record TextbookEfficiency(String formula, double value, String assumption) {
    /** A relative error below this does not show in three digits. */
    private static final double UNNOTICED = 1e-3;

    /** Takes the chance that a transmission arrives intact. */
    public static TextbookEfficiency of(Arq arq, double intact) {
        double p = 1 - intact * (1 - arq.losses().answers());
        double cycle = 1 + arq.timing().roundTrip() / arq.frameTime();
        double window = (double) arq.window();
        String assumption = assumption(arq, cycle);
        if (arq.window() == 1) {
            return new TextbookEfficiency("(1 - P) / (1 + 2a)", (1 - p) / cycle, assumption);
        }
        if (window >= cycle) {
            return arq.goesBack()
                    ? new TextbookEfficiency("(1 - P) / (1 + 2aP)", (1 - p) / (1 + (cycle - 1) * p), assumption)
                    : new TextbookEfficiency("1 - P", 1 - p, assumption);
        }
        return arq.goesBack() && p > 0
                ? new TextbookEfficiency(
                        "W (1 - P) / ((1 + 2a) (1 - P + WP))",
                        window * (1 - p) / (cycle * (1 - p + window * p)),
                        assumption)
                : new TextbookEfficiency("W (1 - P) / (1 + 2a)", window * (1 - p) / cycle, assumption);
    }

    private static String assumption(Arq arq, double cycle) {
        boolean selective = arq.window() > 1 && !arq.goesBack();
        if (selective && !arq.timing().isHasty() && !arq.keepsItsPace()) {
            return "a missing frame never stalls the window";
        }
        if (arq.timing().isHasty()
                || (!selective && arq.longestWait() > arq.timing().roundTrip())) {
            return "the timeout is one round trip";
        }
        if (arq.goesBack() && arq.losses().answers() > 0) {
            return "a lost ACK costs as much as a lost frame";
        }
        if (arq.goesBack() && arq.utilisation() < 1) {
            return "repeats pause as often as new frames do";
        }
        return arq.goesBack() && cycle % 1 != 0
                ? "a round trip is a whole number of frames"
                : "every spoilt frame is sent again";
    }

    /** Whether theory shows the formula to be exact here. */
    public boolean agreesWith(Exact efficiency) {
        return efficiency
                .value()
                .filter(exact -> Math.abs(exact - value) <= UNNOTICED * exact)
                .isPresent();
    }
}
