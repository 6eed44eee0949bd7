package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import org.apache.commons.rng.UniformRandomProvider;

/** Independent flips, drawn 64 at a time. */
final class DenseFlips implements Noise {
    private final UniformRandomProvider random;

    /** The binary digits of p after the point. For p ≥ 2^-11 that is all of them. */
    private final long digits;

    private final boolean always;
    private long mask;
    private int maskBits;

    DenseFlips(double p, UniformRandomProvider random) {
        this.random = random;
        digits = (long) Math.scalb(p, 63) << 1;
        always = p == 1;
    }

    @Override
    public long corrupt(byte[] data, long fromBit, long toBit) {
        long flips = 0;
        for (long bit = fromBit; bit < toBit; ) {
            if (maskBits == 0) {
                mask = always ? -1 : nextMask();
                maskBits = Long.SIZE;
            }
            int count = (int) Math.min(Math.min(maskBits, Long.SIZE - (bit & 7)), toBit - bit);
            long used = mask & Bits.first(count);
            Bits.flip(data, bit, used, count);
            flips += Long.bitCount(used);
            mask <<= count;
            maskBits -= count;
            bit += count;
        }
        return flips;
    }

    /** Compares 64 uniform numbers with p, a digit at a time, until each has fallen to one side. */
    private long nextMask() {
        long below = 0;
        long tied = -1;
        for (long rest = digits; tied != 0 && rest != 0; rest <<= 1) {
            long differing = tied & random.nextLong();
            below |= differing & rest >> 63;
            tied ^= differing;
        }
        return below;
    }
}
