package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Seeds;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A channel of any number of states, which takes one step for each bit. The state sets that bit's chance of a flip. Complements are
 * summed, never worked out by subtraction, so that tiny chances keep their digits.
 */
public final class MarkovChannel implements ChannelModel {
    private final double[] stationary;
    private final StateMatrix step;
    private final double[] flip;

    /** The arrays must not change afterwards. {@code stationary} must be stationary under {@code step[from][to]}. */
    public MarkovChannel(double[] stationary, double[][] step, double[] flip) {
        this(stationary, new StateMatrix(flip.length, (from, to) -> step[from][to]), flip);
    }

    private MarkovChannel(double[] stationary, StateMatrix step, double[] flip) {
        this.stationary = stationary;
        this.step = step;
        this.flip = flip;
    }

    @Override
    public Optional<MarkovChannel> markov() {
        return Optional.of(this);
    }

    @Override
    public Optional<Memory> memory() {
        return Optional.of(Memory.of(this));
    }

    @Override
    public Noise start(long seed, long offset) {
        return startIdling(seed, offset);
    }

    @Override
    public IdleNoise startIdling(long seed, long offset) {
        return new MarkovNoise(this, Seeds.derive(seed, offset));
    }

    public int states() {
        return flip.length;
    }

    public double stationary(int state) {
        return stationary[state];
    }

    public double step(int from, int to) {
        return step.get(from, to);
    }

    /** Returns the transition matrix for one bit. */
    public StateMatrix transitions() {
        return step;
    }

    public double flip(int state) {
        return flip[state];
    }

    public double bitErrorRate() {
        return IntStream.range(0, states())
                .mapToDouble(state -> stationary[state] * flip[state])
                .sum();
    }

    /** Returns the chance that a step leaves a state. */
    public double leave(int state) {
        double sum = 0;
        for (int to = 0; to < states(); to++) {
            sum += to == state ? 0 : step(state, to);
        }
        return sum;
    }

    /** Draws one of the other states, in proportion to its weight. Where there is only one, it draws no number. */
    public int other(int state, IntToDoubleFunction weight, UniformRandomProvider random) {
        return states() == 2 ? 1 - state : draw(to -> to == state ? 0 : weight.applyAsDouble(to), random);
    }

    /** Draws a state in proportion to its weight. */
    int draw(IntToDoubleFunction weight, UniformRandomProvider random) {
        double level = random.nextDouble()
                * IntStream.range(0, states()).mapToDouble(weight).sum();
        int state = states() - 1;
        for (; state > 0 && level >= weight.applyAsDouble(state); state--) {
            level -= weight.applyAsDouble(state);
        }
        return state;
    }

    /** Returns the channel as seen by every {@code stride}-th bit: by one codeword of an interleaver. */
    public MarkovChannel every(long stride) {
        return stride == 1 ? this : new MarkovChannel(stationary, power(stride), flip);
    }

    /** Normalises after each product, or squaring would double the rounding error every time. */
    private StateMatrix power(long exponent) {
        if (exponent == 1) {
            return step;
        }
        StateMatrix half = power(exponent / 2);
        StateMatrix even = half.times(half).normalised();
        return exponent % 2 == 0 ? even : even.times(step).normalised();
    }

    /** Returns the channel that flips exactly the bits which this one leaves alone. */
    public MarkovChannel inverted() {
        return new MarkovChannel(
                stationary, step, DoubleStream.of(flip).map(p -> 1 - p).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkovChannel chain && step.equals(chain.step) && Arrays.equals(flip, chain.flip);
    }

    @Override
    public int hashCode() {
        return step.hashCode() ^ Arrays.hashCode(flip);
    }
}
