package dev.noisewire.core;

import dev.noisewire.core.internal.noise.Bsc;

/** An immutable description of a noisy line. Each line gets a {@link Noise} of its own from it. */
@FunctionalInterface
public interface NoiseModel {
    /** Returns a binary symmetric channel: each bit flips independently, with probability p. */
    static NoiseModel bsc(double p) {
        return new Bsc(p);
    }

    /** Returns the noise on a new line. The same seed gives the same flips on every JDK. */
    default Noise start(long seed) {
        return start(seed, 0);
    }

    /**
     * Returns the noise on a stretch of line that begins {@code offset} bits in, so that stretches
     * can run in parallel. A model that follows a pattern picks it up there. A random model gives
     * each offset flips of their own, independent of the other offsets'.
     */
    Noise start(long seed, long offset);
}
