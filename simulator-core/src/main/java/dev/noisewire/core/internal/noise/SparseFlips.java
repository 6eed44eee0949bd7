package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import org.apache.commons.rng.UniformRandomProvider;

/** Independent flips, found by jumping from one to the next. */
final class SparseFlips implements Noise {
    private final Gaps gaps;
    private long untilFlip;

    SparseFlips(double p, UniformRandomProvider random) {
        gaps = new Gaps(p, random);
        untilFlip = gaps.next();
    }

    @Override
    public long corrupt(byte[] data, long fromBit, long toBit) {
        long flips = 0;
        long bit = fromBit + untilFlip;
        for (; bit < toBit; bit += 1 + gaps.next()) {
            Bits.flip(data, bit);
            flips++;
        }
        untilFlip = bit - toBit;
        return flips;
    }
}
