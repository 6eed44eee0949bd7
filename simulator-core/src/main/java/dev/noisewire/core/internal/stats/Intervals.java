package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * 95% intervals for rates whose events may come in clusters. The counts are divided by the design
 * effect, the variance between batches over the binomial variance, and the interval is the binomial
 * one for what is left (Korn and Graubard, Survey Methodology 24, 1998).
 */
public final class Intervals {
    private static final double TAIL = 0.025;
    private static final double Z = 1.959963984540054;

    /** Shapes that fall between Jeffreys' (½, ½) and Clopper and Pearson's (0, 1), close to mid-p. */
    private static final double THIRD = 1.0 / 3;

    /** With this many events and non-events, the normal curve gives the same bounds, and sooner. */
    private static final double PLENTY = 1e4;

    private final Code code;
    private final int interleave;
    private final int frameBits;
    private final Memory memory;

    public Intervals(LinkSettings link, Memory memory) {
        code = link.code();
        interleave = link.interleave();
        frameBits = FrameSize.of(link).bodyBits();
        this.memory = memory;
    }

    /** Returns how many frames make a batch long enough to be all but independent of the next. */
    public static int framesPerBatch(LinkSettings link, Memory memory) {
        return (int)
                Math.max(1, Math.ceil(20 * memory.bits() / FrameSize.of(link).bodyBits()));
    }

    /** Returns nothing when there were no trials. */
    public Optional<Estimate> estimate(Tally tally, Rate rate) {
        double trials = (double) tally.trials(rate);
        if (trials == 0) {
            return Optional.empty();
        }
        double events = (double) tally.events(rate);
        double effect = designEffect(tally, rate);
        double rarer = Math.min(events, trials - events) / effect;
        // A few events say little about the size of a cluster, so the far bound allows for a typical one.
        double cautious = Math.max(effect, (rarer * effect + typicalCluster(rate)) / (rarer + 1));
        boolean mostFail = events > trials / 2;
        double low = lowerBound(events, trials, mostFail ? cautious : effect);
        double high = upperBound(events, trials, mostFail ? effect : cautious);
        return Optional.of(new Estimate(events / trials, low, high));
    }

    private double designEffect(Tally tally, Rate rate) {
        if (memory.isNone() && (rate != Rate.RESIDUAL_BER || code.k() == 1)) {
            return 1;
        }
        double events = (double) tally.events(rate);
        double binomial = events * (1 - events / (double) tally.trials(rate));
        double freedom = tally.batches(rate) - 1;
        if (binomial == 0 || freedom < 0.5) {
            return typicalCluster(rate);
        }
        double widening = TDistribution.of(freedom).inverseSurvivalProbability(TAIL) / Z;
        double variance = tally.scatter(rate) * (freedom + 1) / freedom;
        return Math.max(1, variance / binomial * widening * widening);
    }

    /** Returns roughly how many events of this kind one noise event causes, if it causes any. */
    private double typicalCluster(Rate rate) {
        return switch (rate) {
            case CHANNEL_BER -> memory.flips();
            case RESIDUAL_BER -> Math.max(memory.flips(), Math.min(code.k(), code.distance()));
            case FRAME_ERROR_RATE -> Math.max(1, Math.min(memory.flips(), memory.bits() / frameBits));
            default -> Math.max(1, Math.min(memory.flips(), Math.max(interleave, memory.bits() / code.n())));
        };
    }

    private static double lowerBound(double events, double trials, double effect) {
        if (events == trials) {
            return Math.pow(TAIL, effect / trials);
        }
        return events == 0
                ? 0
                : Math.min(
                        events / trials,
                        quantile(events / effect + THIRD, (trials - events) / effect + 2 * THIRD, false));
    }

    private static double upperBound(double events, double trials, double effect) {
        if (events == 0) {
            return -Math.expm1(Math.log(TAIL) * effect / trials);
        }
        return events == trials
                ? 1
                : Math.max(
                        events / trials,
                        quantile(events / effect + 2 * THIRD, (trials - events) / effect + THIRD, true));
    }

    private static double quantile(double alpha, double beta, boolean upper) {
        BetaDistribution distribution = BetaDistribution.of(alpha, beta);
        if (Math.min(alpha, beta) > PLENTY) {
            return distribution.getMean() + (upper ? Z : -Z) * Math.sqrt(distribution.getVariance());
        }
        return upper ? distribution.inverseSurvivalProbability(TAIL) : distribution.inverseCumulativeProbability(TAIL);
    }
}
