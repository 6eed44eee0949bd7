package dev.noisewire.core.internal.stats;

import dev.noisewire.core.internal.arq.Arq;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * 95% intervals for rates whose events may come in clusters. The counts are divided by the design
 * effect, the variance between batches over the binomial variance, and the interval is the binomial
 * one for what is left (Korn and Graubard, Survey Methodology 24, 1998). Each bound also allows for a
 * cluster that the run has not met (Fay and Feuer, Statistics in Medicine 16, 1997).
 */
public final class Intervals {
    static final double TAIL = 0.025;
    static final double Z = 1.959963984540054;

    /** The share of an unseen cluster that a bound allows for. A whole one, as in Clopper-Pearson, would be needlessly wide. */
    private static final double UNSEEN = 2.0 / 3;

    /** With fewer degrees of freedom, the batches' variance is too uncertain, and the noise model's clusters set a floor. */
    private static final double LEAST_FREEDOM = 4;

    /** With this many events and non-events, the normal approximation gives the same bounds faster. */
    private static final double PLENTY = 1e4;

    private final Clusters clusters;

    public Intervals(Clusters clusters) {
        this.clusters = clusters;
    }

    /** Takes the moments of all of a rate's events, or of a part of them. There must be at least one trial. */
    public Interval of(Tally tally, Rate rate, Moments moments) {
        Clusters.Size cluster = clusters.size(rate, tally);
        return of(moments, clusters.areIndependent(rate) ? 1 : designEffect(moments, cluster), cluster);
    }

    /** Returns the interval of the intact frames that a protocol delivered, over the trials of these moments. */
    public Interval ofDelivered(Tally tally, Arq arq, Moments moments) {
        // One loss can cost all the frames of one wait, though hardly more than are kept between two losses.
        double betweenLosses = moments.events() / (tally.traffic().orElseThrow().get(Traffic.Sum.LOSSES) + 1);
        double wait = (arq.frameTime() + arq.longestWait()) / arq.pace();
        double cost =
                Math.max((double) arq.span(), arq.longestWait() > arq.timing().roundTrip() ? wait : 0);
        double run = arq.discards() || !arq.keepsItsPace() ? Math.min(cost - 1, betweenLosses) : 0;
        Clusters.Size errors = clusters.size(Rate.FRAME_ERROR_RATE, tally);
        Clusters.Size cluster = new Clusters.Size(errors.fewer() + run, errors.more() + run);
        return of(moments, designEffect(moments, cluster), cluster);
    }

    private static Interval of(Moments moments, double effect, Clusters.Size cluster) {
        double events = moments.events();
        double others = moments.trials() - events;
        double low = events == 0 ? 0 : bound(others, events, effect, cluster.fewer(), false);
        double high = others == 0 ? 1 : bound(events, others, effect, cluster.more(), true);
        return new Interval(Math.min(low, events / moments.trials()), Math.max(high, events / moments.trials()));
    }

    private static double designEffect(Moments moments, Clusters.Size cluster) {
        double binomial = moments.events() * (1 - moments.events() / moments.trials());
        double freedom = moments.batches() - 1;
        double seen = binomial == 0 || freedom < 0.5 ? 1 : moments.scatter() * (freedom + 1) / freedom / binomial;
        if (binomial == 0 || freedom < LEAST_FREEDOM) {
            return Math.max(seen, Math.max(cluster.more(), cluster.fewer()));
        }
        double widening = TDistribution.of(freedom).inverseSurvivalProbability(TAIL) / Z;
        return Math.max(1, seen * widening * widening);
    }

    /**
     * Returns one bound of the rate: the one that allows for more of the {@code growing} count, be that events or
     * non-events.
     *
     * @param cluster how much one burst can add to that count
     */
    private static double bound(double growing, double shrinking, double effect, double cluster, boolean upper) {
        double size = Math.max(effect, cluster);
        if (growing == 0) {
            double logOfRest = Math.log(TAIL) * size / shrinking;
            return upper ? -Math.expm1(logOfRest) : Math.exp(logOfRest);
        }
        double rarer = Math.min(growing, shrinking);

        double unseen = UNSEEN * size;
        double blended = (rarer * effect + unseen * size) / (rarer + unseen);
        double grown = (growing + unseen) / blended;
        double rest = shrinking / blended;
        return upper ? quantile(grown, rest, true) : quantile(rest, grown, false);
    }

    private static double quantile(double alpha, double beta, boolean upper) {
        BetaDistribution distribution = BetaDistribution.of(alpha, beta);
        if (Math.min(alpha, beta) > PLENTY) {
            return distribution.getMean() + (upper ? Z : -Z) * Math.sqrt(distribution.getVariance());
        }
        return upper ? distribution.inverseSurvivalProbability(TAIL) : distribution.inverseCumulativeProbability(TAIL);
    }
}
