package dev.noisewire.core.internal.stats;

import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Rates from weighted frames, which are independent of each other. The interval is the gamma interval of Fay and Feuer
 * (Statistics in Medicine 16, 1997), whose upper bound allows for one more frame as heavy as the ceiling.
 */
public final class WeightedEstimates {
    /** From this shape on, the normal approximation gives the same bounds faster. */
    private static final double PLENTY = 1e5;

    private final WeightedSums sums;
    private final double frames;
    private final WeightBounds bounds;

    /** The tally must hold weighted frames. */
    public WeightedEstimates(Tally tally, WeightBounds bounds) {
        this.bounds = bounds;
        sums = tally.weighted();
        frames = (double) tally.get(Count.FRAMES);
    }

    /** Returns nothing for the delivered bits if there were none. */
    public Optional<Estimate> of(Rate rate) {
        return rate == Rate.DELIVERED_BER ? delivered() : Optional.of(share(rate));
    }

    /** Estimates a rate above a half by its complement, so that it stays below 1 and a tiny complement keeps its digits. */
    private Estimate share(Rate rate) {
        Estimate direct = mean(rate, false);
        return direct.value() <= 0.5 ? direct : mean(rate, true).complement();
    }

    private Optional<Estimate> delivered() {
        Estimate intact = share(Rate.FRAME_ERROR_RATE).complement();
        Estimate corrupt = share(Rate.CORRUPT_FRAME_RATE);
        Estimate wrong = share(Rate.DELIVERED_BER);
        double accepted = Math.min(1, intact.value() + corrupt.value());
        if (accepted == 0) {
            return Optional.empty();
        }
        double fewest = Math.min(1, bounds(intact).low() + bounds(corrupt).low());
        double most = Math.min(1, bounds(intact).high() + bounds(corrupt).high());
        return Optional.of(estimate(
                wrong.value() / accepted,
                bounds(wrong).low() / most,
                bounds(wrong).high() / fewest));
    }

    private static Interval bounds(Estimate estimate) {
        return estimate.interval().orElseThrow();
    }

    private Estimate mean(Rate rate, boolean ofRest) {
        double scale = (ofRest ? bounds.heaviest() : bounds.ceiling(rate)) / frames;
        double sum = sums.sum(rate, ofRest);
        // Four extra frames of value 0, after Agresti and Coull, keep a few similar frames from understating the
        // variance.

        double variance = sums.sumOfSquares(rate, ofRest) - sum * sum / (frames + 4);
        double low = variance < Double.MIN_NORMAL ? 0 : quantile(sum, variance, false);
        return estimate(scale * sum, scale * low, scale * quantile(sum + 1, Math.max(0, variance) + 1, true));
    }

    private static Estimate estimate(double value, double low, double high) {
        double share = Math.min(1, value);
        return new Estimate(share, 1 - share, Optional.of(new Interval(Math.min(share, low), Math.min(1, high))));
    }

    private static double quantile(double mean, double variance, boolean upper) {
        double shape = mean / variance * mean;
        if (shape > PLENTY) {
            return mean + (upper ? Intervals.Z : -Intervals.Z) * Math.sqrt(variance);
        }
        GammaDistribution gamma = GammaDistribution.of(shape, 1);
        return variance
                / mean
                * (upper
                        ? gamma.inverseSurvivalProbability(Intervals.TAIL)
                        : gamma.inverseCumulativeProbability(Intervals.TAIL));
    }
}
