package dev.noisewire.core.internal.fit;

import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * How many words of a recording took at least so many flips, beside how many should have. That is what a code feels of a line.
 *
 * @param bits in a word
 * @param depth of the interleaver, whose blocks lie end to end inside each packet
 * @param expected by the fitted model
 * @param independent what independent flips at the same rate would give
 * @param cluster about how many of the words that were seen come from one spell of noise
 */
public record Check(int bits, int depth, int flips, long seen, double expected, double independent, double cluster) {
    private static final double TOLERATED = 2;
    private static final double BY_CHANCE = 2e-3;

    /** Whether the model is off by more than a factor of 2, and by more than chance explains. */
    public boolean isMiss() {
        double spells = (double) seen / cluster;
        double mean = expected / cluster;
        return (double) seen > TOLERATED * expected
                ? mean == 0 || GammaDistribution.of(spells, 1).cumulativeProbability(mean) < BY_CHANCE
                : TOLERATED * (double) seen < expected
                        && GammaDistribution.of(spells + 1, 1).survivalProbability(mean) < BY_CHANCE;
    }

    /** Returns the factor by which the model is off, either way. */
    public double factor() {
        return Math.max((double) seen / expected, expected / Math.max(1, (double) seen));
    }

    public String word() {
        return "words of " + bits + " bits" + (depth == 1 ? "" : " at depth " + depth);
    }
}
