package dev.noisewire.core.internal.noise;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Require;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a Markov channel from the two tables that a user gives. */
public final class Markov {
    public static final int MOST_STATES = 8;

    /** How far from 1 a row may add up, for the rounding of its last digits. */
    private static final double TOLERANCE = 1e-6;

    private Markov() {}

    /** Copies the arrays. Messages count rows from 1. */
    public static MarkovChannel of(double[] flip, double[][] transitions) {
        int states = flip.length;
        if (states < 1 || states > MOST_STATES) {
            throw new BadParameterException(
                    "flip", "must have a value for each of 1 to " + MOST_STATES + " states, but has " + states);
        }
        if (transitions.length != states) {
            throw new BadParameterException(
                    "transitions",
                    "must have a row for each of the " + states + " states in flip, but has " + transitions.length);
        }
        double[][] step = new double[states][];
        for (int state = 0; state < states; state++) {
            Require.probability("flip of state " + (state + 1), flip[state]);
            step[state] = row(transitions, state);
        }
        return new MarkovChannel(stationary(step), step, flip.clone());
    }

    /** Takes rows of any sum, and scales each to 1. */
    public static MarkovChannel ofWeights(double[] flip, double[][] weights) {
        double[][] step = new double[flip.length][];
        Arrays.setAll(step, from -> {
            double sum = DoubleStream.of(weights[from]).sum();
            return DoubleStream.of(weights[from]).map(weight -> weight / sum).toArray();
        });
        return of(flip, step);
    }

    /** Returns a chain whose commonest state flips bits, and gives way to the others, so many times as often. */
    public static MarkovChannel louder(MarkovChannel chain, double factor) {
        int usual = largest(IntStream.range(0, chain.states())
                .mapToDouble(chain::stationary)
                .toArray());
        double[] flip =
                IntStream.range(0, chain.states()).mapToDouble(chain::flip).toArray();
        double[][] step = new double[flip.length][flip.length];
        for (int from = 0; from < flip.length; from++) {
            for (int to = 0; to < flip.length; to++) {
                step[from][to] = chain.step(from, to) * (from == usual && to != usual ? factor : 1);
            }
        }
        flip[usual] = Math.max(flip[usual], Math.min(0.5, flip[usual] * factor));
        step[usual][usual] = Math.max(0, 1 - factor * chain.leave(usual));
        return ofWeights(flip, step);
    }

    /** Returns how messages name a row of the transitions. */
    public static String rowName(int state) {
        return "row " + (state + 1) + " of transitions";
    }

    private static double[] row(double[][] transitions, int state) {
        double[] row = transitions[state].clone();
        if (row.length != transitions.length) {
            throw new BadParameterException(
                    rowName(state),
                    "must have a value for each of the " + transitions.length + " states, but has " + row.length);
        }
        DoubleStream.of(row).forEach(chance -> Require.probability(rowName(state), chance));
        double sum = DoubleStream.of(row).sum();
        if (Math.abs(sum - 1) > TOLERANCE) {
            boolean transposed = IntStream.range(0, row.length)
                    .allMatch(to -> Math.abs(Stream.of(transitions)
                                            .mapToDouble(from -> to < from.length ? from[to] : 0)
                                            .sum()
                                    - 1)
                            <= TOLERANCE);
            throw new BadParameterException(
                    rowName(state),
                    "must add up to 1, but adds up to " + Numbers.rounded(sum, 8)
                            + (transposed ? "; the columns do, so write each column as a row" : ""));
        }
        // The largest chance takes up the rounding, so that the small ones keep their digits.
        row[largest(row)] += 1 - sum;
        return row;
    }

    /** Returns where a row's largest chance stands. */
    public static int largest(double[] row) {
        return IntStream.range(0, row.length)
                .reduce((a, b) -> row[b] > row[a] ? b : a)
                .orElseThrow();
    }

    /** Eliminates states one by one, with no subtraction (Grassmann, Taksar and Heyman, Operations Research 33, 1985). */
    private static double[] stationary(double[][] step) {
        int[] kept = recurrent(step);
        double[][] flow = new double[kept.length][];
        Arrays.setAll(
                flow,
                from -> IntStream.of(kept)
                        .mapToDouble(to -> step[kept[from]][to])
                        .toArray());
        for (int last = kept.length - 1; last > 0; last--) {
            double leave = Arrays.stream(flow[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                flow[from][last] /= leave;
                for (int to = 0; to < last; to++) {
                    flow[from][to] += flow[from][last] * flow[last][to];
                }
            }
        }
        double[] weights = new double[step.length];
        weights[kept[0]] = 1;
        for (int to = 1; to < kept.length; to++) {
            for (int from = 0; from < to; from++) {
                weights[kept[to]] += weights[kept[from]] * flow[from][to];
            }
        }
        double total = DoubleStream.of(weights).sum();
        if (!Double.isFinite(total)) {
            throw new BadParameterException("transitions", "are too small to compute with");
        }
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }

    /** Returns the states that can be reached from every state. The chain ends up among them. */
    private static int[] recurrent(double[][] step) {
        int states = step.length;
        int[] reach = new int[states];
        Arrays.setAll(reach, from -> 1 << from);
        for (int round = 0; round < states; round++) {
            for (int pair = 0; pair < states * states; pair++) {
                reach[pair / states] |= step[pair / states][pair % states] > 0 ? reach[pair % states] : 0;
            }
        }
        for (int pair = 0; pair < states * states; pair++) {
            if ((reach[pair / states] & reach[pair % states]) == 0) {
                throw new BadParameterException(
                        rowName(pair / states),
                        "and row " + (pair % states + 1)
                                + " never lead to the same state, so the line's error rate would depend on where it starts");
            }
        }
        int common = IntStream.of(reach).reduce(-1, (a, b) -> a & b);
        return IntStream.range(0, states)
                .filter(state -> (common >>> state & 1) != 0)
                .toArray();
    }
}
