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
    private final double[][] step;
    private final double[] flip;

    /** Takes the arrays over. A step goes from the row's state to the column's, and leaves the stationary chances as they are. */
    public MarkovChannel(double[] stationary, double[][] step, double[] flip) {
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
        return step[from][to];
    }

    /** Takes one step, in place. It is given an array of chances for each state, and mixes the entries of like index. */
    public void step(double[][] chances) {
        if (states() == 2) {
            stepTwo(chances[0], chances[1]);
        } else if (states() > 2) {
            double[] before = new double[states()];
            for (int i = 0; i < chances[0].length; i++) {
                for (int from = 0; from < before.length; from++) {
                    before[from] = chances[from][i];
                }
                for (int to = 0; to < before.length; to++) {
                    double sum = 0;
                    for (int from = 0; from < before.length; from++) {
                        sum += before[from] * step[from][to];
                    }
                    chances[to][i] = sum;
                }
            }
        }
    }

    /** The same sums, in a loop that the JIT vectorises. */
    private void stepTwo(double[] first, double[] last) {
        double stay = step[0][0];
        double leave = step[0][1];
        double back = step[1][0];
        double remain = step[1][1];
        for (int i = 0; i < first.length; i++) {
            double inFirst = first[i];
            first[i] = stay * inFirst + back * last[i];
            last[i] = leave * inFirst + remain * last[i];
        }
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
            sum += to == state ? 0 : step[state][to];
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
        if (stride == 1) {
            return this;
        }
        MarkovChannel half = every(stride / 2);
        MarkovChannel even = half.then(half);
        return stride % 2 == 0 ? even : even.then(this);
    }

    /** Each row is scaled to a sum of 1, or squaring would double its rounding error every time. */
    private MarkovChannel then(MarkovChannel next) {
        double[][] product = new double[states()][states()];
        for (int from = 0; from < states(); from++) {
            double[] row = product[from];
            for (int via = 0; via < states(); via++) {
                for (int to = 0; to < states(); to++) {
                    row[to] += step[from][via] * next.step[via][to];
                }
            }
            double sum = DoubleStream.of(row).sum();
            Arrays.setAll(row, to -> row[to] / sum);
        }
        return new MarkovChannel(stationary, product, flip);
    }

    /** Returns the channel that flips just the bits which this one spares. */
    public MarkovChannel inverted() {
        return new MarkovChannel(
                stationary, step, DoubleStream.of(flip).map(p -> 1 - p).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkovChannel chain
                && Arrays.deepEquals(step, chain.step)
                && Arrays.equals(flip, chain.flip);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(step) ^ Arrays.hashCode(flip);
    }
}
