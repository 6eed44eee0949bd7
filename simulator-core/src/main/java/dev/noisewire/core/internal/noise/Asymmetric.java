package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.Seeds;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** The binary asymmetric channel: a 0 flips with probability p01, and a 1 with probability p10. */
public record Asymmetric(double p01, double p10) implements ChannelModel {
    public Asymmetric {
        Require.probability("p01", p01);
        Require.probability("p10", p10);
    }

    /** Flips depend on the bits, and the bits of a codeword on each other, so the flips are slightly correlated. */
    @Override
    public Optional<Memory> memory() {
        return Optional.of(Memory.SLIGHT);
    }

    /** Draws candidate flips at the higher rate, and drops some of those on bits whose rate is lower. */
    @Override
    public Noise start(long seed, long offset) {
        UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, offset));
        double higher = Math.max(p01, p10);
        Gaps gaps = new Gaps(higher, random);
        double[] kept = {p01 / higher, p10 / higher};
        return new Noise() {
            private long untilCandidate = gaps.next();

            @Override
            public long corrupt(byte[] data, long fromBit, long toBit) {
                long flips = 0;
                long bit = fromBit + untilCandidate;
                for (; bit < toBit; bit += 1 + gaps.next()) {
                    if (random.nextDouble() < kept[Bits.get(data, bit)]) {
                        Bits.flip(data, bit);
                        flips++;
                    }
                }
                untilCandidate = bit - toBit;
                return flips;
            }
        };
    }
}
