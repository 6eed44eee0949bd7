package dev.noisewire.core.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Derives independent seeds from one. Every count that users have published depends on this. */
public final class Seeds {
    static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    public static long derive(long seed, long index) {
        return mix(mix(seed) + (index + 1) * GOLDEN_GAMMA);
    }

    public static long derive(long seed, String label) {
        long derived = seed;
        for (int i = 0; i < label.length(); i++) {
            derived = derive(derived, label.charAt(i));
        }
        return derived;
    }

    public static UniformRandomProvider generator(long seed) {
        return new XoShiRo256PlusPlus(derive(seed, 0), derive(seed, 1), derive(seed, 2), derive(seed, 3));
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, OOPSLA 2014). */
    static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
