package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.Seeds;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A good and a bad state, each a binary symmetric channel, with one step of the chain for each bit
 * (Gilbert 1960 and Elliott 1963, Bell System Technical Journal 39 and 42).
 */
public record GilbertElliott(double goodToBad, double badToGood, double pGood, double pBad) implements ChannelModel {
    /** Even a short run is sure to meet a state that has more than this share of the time. */
    private static final double USUAL = 0.7;

    public GilbertElliott {
        Require.probability("good-to-bad", goodToBad);
        Require.probability("bad-to-good", badToGood);
        Require.probability("p-good", pGood);
        Require.probability("p-bad", pBad);
        if (goodToBad + badToGood == 0) {
            throw new BadParameterException(
                    "bad-to-good", "and good-to-bad are both 0, so the chain has no stationary state to start in");
        }
    }

    /** Returns the chain with this mean flip rate, and this mean stay in the bad state. */
    public static GilbertElliott withBursts(double ber, double meanBurst, double pGood, double pBad) {
        Require.probability("p-good", pGood);
        Require.probability("p-bad", pBad);
        if (!(meanBurst >= 1)) {
            throw new BadParameterException("mean-burst", "must be at least 1 bit, but is " + Numbers.exact(meanBurst));
        }
        if (pBad <= pGood) {
            throw new BadParameterException(
                    "p-bad", "must be above p-good (" + Numbers.exact(pGood) + "), but is " + Numbers.exact(pBad));
        }
        double goodToBad = Numbers.portable((ber - pGood) / (pBad - ber) / meanBurst);
        if (!(ber >= pGood && ber < pBad && goodToBad <= 1)) {
            double most = (pGood + pBad * meanBurst) / (1 + meanBurst);
            throw new BadParameterException(
                    "ber",
                    "must be from " + Numbers.exact(pGood) + " to " + Numbers.rounded(most, 4)
                            + " with this mean-burst, p-good and p-bad, but is " + Numbers.exact(ber));
        }
        return new GilbertElliott(goodToBad, 1 / meanBurst, pGood, pBad);
    }

    /** Returns the mean flip rate. */
    public double ber() {
        return chain().bitErrorRate();
    }

    @Override
    public Optional<MarkovChannel> markov() {
        return Optional.of(chain());
    }

    private MarkovChannel chain() {
        double sum = goodToBad + badToGood;
        return new MarkovChannel(
                new double[] {badToGood / sum, goodToBad / sum},
                new double[][] {{1 - goodToBad, goodToBad}, {badToGood, 1 - badToGood}},
                new double[] {pGood, pBad});
    }

    @Override
    public Optional<Memory> memory() {
        if (goodToBad == 0 || badToGood == 0 || pGood == pBad) {
            return Optional.of(Memory.NONE);
        }
        double cycle = 1 / goodToBad + 1 / badToGood;
        List<Memory.Spell> spells = Stream.of(
                        new Memory.Spell(1 / badToGood, cycle, pBad, pGood),
                        new Memory.Spell(1 / goodToBad, cycle, pGood, pBad))
                .filter(spell -> spell.bits() <= USUAL * cycle)
                .sorted(Comparator.comparingDouble(Memory.Spell::bits))
                .toList();
        // A chain that nearly always changes state remembers its phase as long as one that nearly never does.
        double sum = goodToBad + badToGood;
        return Optional.of(new Memory(1 / Math.min(sum, 2 - sum), spells));
    }

    @Override
    public Noise start(long seed, long offset) {
        long stretch = Seeds.derive(seed, offset);
        UniformRandomProvider random = Seeds.generator(stretch);
        Noise[] flips = {new Bsc(pGood).start(stretch, 0), new Bsc(pBad).start(stretch, 1)};
        Gaps[] stays = {new Gaps(goodToBad, random), new Gaps(badToGood, random)};
        return new IdleNoise() {
            private int state = random.nextDouble() < goodToBad / (goodToBad + badToGood) ? 1 : 0;
            private long stay = 1 + stays[state].next();

            @Override
            public long corrupt(byte[] data, long fromBit, long toBit) {
                long count = 0;
                for (long bit = fromBit; bit < toBit; ) {
                    long bits = Math.min(stay, toBit - bit);
                    count += flips[state].corrupt(data, bit, bit + bits);
                    bit += bits;
                    stay -= bits;
                    if (stay == 0) {
                        state ^= 1;
                        stay = 1 + stays[state].next();
                    }
                }
                return count;
            }

            /** After n steps, the chain has forgotten its state but for the share (1 − g − b)ⁿ. */
            @Override
            public void idle(long bits) {
                double bad = goodToBad / (goodToBad + badToGood);
                state = random.nextDouble()
                                < bad + (state - bad) * StrictMath.pow(1 - goodToBad - badToGood, (double) bits)
                        ? 1
                        : 0;
                stay = 1 + stays[state].next();
            }
        };
    }
}
