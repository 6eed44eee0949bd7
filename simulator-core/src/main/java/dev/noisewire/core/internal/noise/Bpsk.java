package dev.noisewire.core.internal.noise;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Numbers;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The flip probability of coherent BPSK with hard decisions, at a ratio Es/N0 in decibels. */
public final class Bpsk {
    private static final int MAX_DB = 300;

    private Bpsk() {}

    /** Returns Q(√(2·Es/N0)), which underflows to 0 at about 28.7 dB. */
    public static double onAwgn(double esn0Db) {
        return Numbers.portable(NormalDistribution.of(0, 1).survivalProbability(Math.sqrt(2 * ratio(esn0Db))));
    }

    /** Returns ½(1 − √(γ / (1 + γ))), for fading that is independent from bit to bit. */
    public static double onRayleigh(double esn0Db) {
        double ratio = ratio(esn0Db);
        // Rearranged so that nothing cancels at high ratios.
        return Numbers.portable(0.5 / ((1 + ratio) * (1 + Math.sqrt(ratio / (1 + ratio)))));
    }

    /** Returns the Es/N0 at which {@link #onAwgn} gives a flip probability below ½. */
    public static double awgnDb(double p) {
        double amplitude = NormalDistribution.of(0, 1).inverseSurvivalProbability(p);
        return 10 * Math.log10(amplitude * amplitude / 2);
    }

    /** Returns the Es/N0 at which {@link #onRayleigh} gives a flip probability below ½. */
    public static double rayleighDb(double p) {
        return 10 * Math.log10((1 - 2 * p) * (1 - 2 * p) / (4 * p * (1 - p)));
    }

    /** Returns Es/N0 − Eb/N0 for a code of this rate: its check bits take their share of the energy. */
    public static double rateDb(double rate) {
        return 10 * StrictMath.log10(rate);
    }

    public static double checkDb(String name, double decibels) {
        if (!(Math.abs(decibels) <= MAX_DB)) {
            throw new BadParameterException(
                    name, "must be from -" + MAX_DB + " to " + MAX_DB + " dB, but is " + Numbers.exact(decibels));
        }
        return decibels;
    }

    private static double ratio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }
}
