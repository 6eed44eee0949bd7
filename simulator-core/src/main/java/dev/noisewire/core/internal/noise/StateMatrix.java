package dev.noisewire.core.internal.noise;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The chances of going from each state of a Markov chain to each other, over some stretch of bits. Immutable. */
public final class StateMatrix {
    /** Gives one entry of a matrix. */
    public interface Entry {
        double of(int from, int to);
    }

    private final int states;
    private final double[] entries;

    public StateMatrix(int states, Entry entry) {
        this.states = states;
        entries = new double[states * states];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = entry.of(i / states, i % states);
        }
    }

    public double get(int from, int to) {
        return entries[from * states + to];
    }

    /** Returns the matrix product: this stretch, and then the next. */
    public StateMatrix times(StateMatrix next) {
        return new StateMatrix(states, (from, to) -> {
            double sum = 0;
            for (int via = 0; via < states; via++) {
                sum += get(from, via) * next.get(via, to);
            }
            return sum;
        });
    }

    /** Scales each row to a sum of 1. */
    StateMatrix normalised() {
        double[] sums = new double[states];
        Arrays.setAll(
                sums,
                from -> Arrays.stream(entries, from * states, (from + 1) * states)
                        .sum());
        return new StateMatrix(states, (from, to) -> get(from, to) / sums[from]);
    }

    /** Takes one step of the chain in place, for each distribution {@code chances[state][i]} over the states. */
    public void advance(double[][] chances) {
        advance(chances, 0, chances[0].length);
    }

    /** Does the same for a range of i. */
    public void advance(double[][] chances, int start, int end) {
        if (states == 2) {
            advanceTwo(chances[0], chances[1], start, end);
        } else if (states > 2) {
            double[] before = new double[states];
            for (int i = start; i < end; i++) {
                for (int from = 0; from < states; from++) {
                    before[from] = chances[from][i];
                }
                for (int to = 0; to < states; to++) {
                    double sum = 0;
                    for (int from = 0; from < states; from++) {
                        sum += before[from] * get(from, to);
                    }
                    chances[to][i] = sum;
                }
            }
        }
    }

    /** The usual case of two states, in a loop that the JIT vectorises. */
    private void advanceTwo(double[] first, double[] last, int start, int end) {
        double stay = get(0, 0);
        double leave = get(0, 1);
        double back = get(1, 0);
        double remain = get(1, 1);
        for (int i = start; i < end; i++) {
            double inFirst = first[i];
            first[i] = stay * inFirst + back * last[i];
            last[i] = leave * inFirst + remain * last[i];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateMatrix matrix && Arrays.equals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }
}
