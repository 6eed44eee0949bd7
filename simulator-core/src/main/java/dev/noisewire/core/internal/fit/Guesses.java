package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Chains of one more state, from which a fit can start. They are drawn from a fixed seed, so every fit gives the same model. */
final class Guesses {
    private static final int DRAWN = 3;

    private Guesses() {}

    static List<MarkovChannel> after(MarkovChannel chain) {
        UniformRandomProvider random = Seeds.generator(chain.states());
        return Stream.concat(
                        IntStream.range(0, chain.states()).mapToObj(state -> split(chain, state)),
                        IntStream.range(0, DRAWN)
                                .mapToObj(unused -> ladder(chain.states() + 1, chain.bitErrorRate(), random)))
                .toList();
    }

    /** Makes a quieter and a louder state of one, with stays in them that hold a few flips. */
    private static MarkovChannel split(MarkovChannel chain, int parent) {
        int child = chain.states();
        IntUnaryOperator origin = state -> state == child ? parent : state;
        double[] flip = IntStream.rangeClosed(0, child)
                .map(origin)
                .mapToDouble(chain::flip)
                .toArray();
        flip[child] = Math.min(3 * flip[parent], (1 + flip[parent]) / 2);
        flip[parent] /= 3;
        double[][] steps = new double[child + 1][child + 1];
        for (int from = 0; from <= child; from++) {
            for (int to = 0; to <= child; to++) {
                boolean toEither = origin.applyAsInt(to) == parent;
                double step = chain.step(origin.applyAsInt(from), origin.applyAsInt(to));
                steps[from][to] = from == to || !toEither
                        ? step
                        : origin.applyAsInt(from) == parent ? chain.flip(parent) / 10 : step / 2;
            }
        }
        return Markov.ofWeights(flip, steps);
    }

    /** Spreads the states' flip rates from below the mean up to a half, with shorter and rarer stays the louder they are. */
    private static MarkovChannel ladder(int states, double ber, UniformRandomProvider random) {
        double quietest = ber * StrictMath.pow(0.01, random.nextDouble()) / 2;
        double loudest = Math.max(ber, 0.5 * StrictMath.pow(0.1, random.nextDouble()));
        double[] flip = new double[states];
        Arrays.setAll(flip, state -> quietest * StrictMath.pow(loudest / quietest, state / (states - 1.0)));
        double[][] steps = new double[states][states];
        for (int from = 0; from < states; from++) {
            double leave = Math.max(flip[from], ber) * StrictMath.pow(0.03, random.nextDouble()) / 2;
            for (int to = 0; to < states; to++) {
                steps[from][to] = from == to ? 1 : leave * (0.1 + random.nextDouble()) / states;
            }
        }
        return Markov.ofWeights(flip, steps);
    }
}
