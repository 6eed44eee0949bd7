package dev.noisewire.core;

import dev.noisewire.core.internal.noise.Asymmetric;
import dev.noisewire.core.internal.noise.Bpsk;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.Burst;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.SoftBpsk;
import dev.noisewire.core.internal.noise.Trace;
import java.util.OptionalLong;

/** An immutable description of a noisy line. Each line gets a {@link Noise} of its own from it. */
@FunctionalInterface
public interface NoiseModel {
    /** Returns a binary symmetric channel: each bit flips independently, with probability p. */
    static NoiseModel bsc(double p) {
        return new Bsc(p);
    }

    /** Returns BPSK with hard decisions in white Gaussian noise. Es is the energy of a bit on the wire. */
    static NoiseModel awgn(double esn0Db) {
        return new Bsc(Bpsk.onAwgn(Bpsk.checkDb("esn0-db", esn0Db)));
    }

    /** Returns coherent BPSK with hard decisions, under Rayleigh fading that is independent for each bit. */
    static NoiseModel rayleigh(double esn0Db) {
        return new Bsc(Bpsk.onRayleigh(Bpsk.checkDb("esn0-db", esn0Db)));
    }

    /** Returns {@link #awgn} with a reliability beside each bit, for a link with a {@link SoftDecoder}. */
    static NoiseModel softAwgn(double esn0Db) {
        return new SoftBpsk(Bpsk.checkDb("esn0-db", esn0Db), false);
    }

    /** Returns {@link #rayleigh} with a reliability beside each bit, for a link with a {@link SoftDecoder}. */
    static NoiseModel softRayleigh(double esn0Db) {
        return new SoftBpsk(Bpsk.checkDb("esn0-db", esn0Db), true);
    }

    /** Returns a two-state chain that steps once a bit, with a flip probability for each state. */
    static NoiseModel gilbertElliott(double goodToBad, double badToGood, double pGood, double pBad) {
        return GilbertElliott.of(goodToBad, badToGood, pGood, pBad);
    }

    /** Returns random bursts of this mean length in bits, in which half the bits flip, for a mean flip rate of {@code ber}. */
    static NoiseModel bursts(double ber, double meanBurst) {
        return bursts(ber, meanBurst, 0, 0.5);
    }

    /** Returns random bursts with their own flip probability, {@code pBad}, and with {@code pGood} between them. */
    static NoiseModel bursts(double ber, double meanBurst, double pGood, double pBad) {
        return GilbertElliott.withBursts(ber, meanBurst, pGood, pBad);
    }

    /**
     * Returns a chain of one to eight states that steps once a bit, such as {@code noisewire fit} finds.
     *
     * @param flip the chance of a flip in each state
     * @param transitions the chance of a step from the row's state to the column's
     */
    static NoiseModel markov(double[] flip, double[][] transitions) {
        return Markov.of(flip, transitions);
    }

    /** Returns {@code length} adjacent flips, starting at bit 0 and then every {@code every} bits. */
    static NoiseModel burst(long length, long every) {
        return new Burst(length, every);
    }

    /** Returns exactly {@code flips} flips, at random places, in each {@code window} bits. */
    static NoiseModel fixed(long flips, long window) {
        return new FixedFlips(flips, window);
    }

    /** Returns a channel on which a 0 flips with probability p01, and a 1 with probability p10. */
    static NoiseModel asymmetric(double p01, double p10) {
        return new Asymmetric(p01, p10);
    }

    /** Returns flips at these bit offsets and no others. */
    static NoiseModel trace(long... offsets) {
        return new Trace(offsets.clone(), OptionalLong.empty());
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
