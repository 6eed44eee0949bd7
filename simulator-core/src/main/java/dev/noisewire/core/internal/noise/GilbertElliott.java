package dev.noisewire.core.internal.noise;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Require;

/**
 * A good and a bad state, each a binary symmetric channel, with one step of the chain for each bit
 * (Gilbert 1960 and Elliott 1963, Bell System Technical Journal 39 and 42).
 */
public final class GilbertElliott {
    private GilbertElliott() {}

    /** Returns the chain, whose state 0 is the good one. */
    public static MarkovChannel of(double goodToBad, double badToGood, double pGood, double pBad) {
        Require.probability("good-to-bad", goodToBad);
        Require.probability("bad-to-good", badToGood);
        Require.probability("p-good", pGood);
        Require.probability("p-bad", pBad);
        if (goodToBad + badToGood == 0) {
            throw new BadParameterException(
                    "bad-to-good", "and good-to-bad are both 0, so the chain has no stationary state to start in");
        }
        double sum = goodToBad + badToGood;
        return new MarkovChannel(
                new double[] {badToGood / sum, goodToBad / sum},
                new double[][] {{1 - goodToBad, goodToBad}, {badToGood, 1 - badToGood}},
                new double[] {pGood, pBad});
    }

    /** Returns the chain with this mean flip rate, and this mean stay in the bad state. */
    public static MarkovChannel withBursts(double ber, double meanBurst, double pGood, double pBad) {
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
        return of(goodToBad, 1 / meanBurst, pGood, pBad);
    }
}
