package dev.noisewire.core.internal.noise;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A channel whose state takes one step for each bit, and sets that bit's chance of a flip.
 * Complements are stored, never worked out by subtraction, so that tiny chances keep their digits.
 */
public final class MarkovChannel {
    private final double[] stationary;
    private final double[][] step;
    private final double[] flip;

    MarkovChannel(double[] stationary, double[][] step, double[] flip) {
        this.stationary = stationary;
        this.step = step;
        this.flip = flip;
    }

    static MarkovChannel memoryless(double p) {
        return new MarkovChannel(new double[] {1}, new double[][] {{1}}, new double[] {p});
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

    /** Returns the channel as seen by every {@code stride}-th bit: by one codeword of an interleaver. */
    public MarkovChannel every(int stride) {
        double[][] power = step;
        for (int taken = 1; taken < stride; taken++) {
            double[][] next = new double[states()][states()];
            for (int from = 0; from < states(); from++) {
                for (int via = 0; via < states(); via++) {
                    for (int to = 0; to < states(); to++) {
                        next[from][to] += power[from][via] * step[via][to];
                    }
                }
            }
            power = next;
        }
        return new MarkovChannel(stationary, power, flip);
    }

    /** Returns the channel that flips just the bits which this one spares. */
    public MarkovChannel inverted() {
        return new MarkovChannel(
                stationary, step, DoubleStream.of(flip).map(p -> 1 - p).toArray());
    }
}
