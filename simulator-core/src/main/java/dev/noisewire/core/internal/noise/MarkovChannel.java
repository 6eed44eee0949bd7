package dev.noisewire.core.internal.noise;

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
}
