package dev.noisewire.core.internal.noise;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws the number of failures before the next success, as the floor of a scaled exponential. Commons
 * RNG's own geometric sampler stops at 2^31, which is far too soon for p = 1e-12.
 */
public final class Gaps {
    /** More bits than any run has, yet safe to add an array index to. */
    private static final long NEVER = 1L << 62;

    private final ContinuousSampler exponential;
    private final double scale;

    public Gaps(double p, UniformRandomProvider random) {
        exponential = ZigguratSampler.Exponential.of(random);
        scale = -1 / StrictMath.log1p(-p);
    }

    public long next() {
        double gap = exponential.sample() * scale;
        // At p = 0 the scale is infinite, of either sign, and the product may be NaN.
        return Math.abs(gap) < NEVER ? (long) gap : NEVER;
    }
}
