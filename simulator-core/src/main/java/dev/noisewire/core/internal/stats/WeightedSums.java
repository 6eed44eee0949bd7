package dev.noisewire.core.internal.stats;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Four sums over the frames for each rate: weight times the frame's value of the rate, its square, and the same two for
 * one minus that value. Each term is divided by its upper bound, so that the squares of tiny weights do not underflow.
 */
@SuppressWarnings("ArrayRecordComponent")
record WeightedSums(ExactSum[] sums) implements Serializable {
    private static final Rate[] RATES = Rate.common().toArray(Rate[]::new);
    private static final int PER_RATE = 4;

    /** Gathers one unit's frames, in order. */
    static final class Builder {
        private final double[] sums = new double[PER_RATE * RATES.length];
        private final double[] perCeiling = new double[RATES.length];
        private final double perHeaviest;

        private final Weights weights;

        Builder(Weights weights) {
            this.weights = weights;
            WeightBounds bounds = weights.bounds();
            Arrays.setAll(perCeiling, i -> 1 / bounds.ceiling(RATES[i]));
            perHeaviest = 1 / bounds.heaviest();
        }

        void add(long[] frame, int number) {
            double weight = weights.ofFrame(number);
            for (int i = 0; i < RATES.length; i++) {
                // All payload bits count as trials here. The estimate later divides by the share that was delivered.
                long trials = (RATES[i] == Rate.DELIVERED_BER ? Rate.RESIDUAL_BER : RATES[i]).trials(frame);
                double value = (double) RATES[i].events(frame) / (double) trials;
                add(PER_RATE * i, weight * value * perCeiling[i]);
                add(PER_RATE * i + 2, weight * (1 - value) * perHeaviest);
            }
        }

        private void add(int index, double term) {
            sums[index] += term;
            sums[index + 1] += term * term;
        }

        WeightedSums build() {
            return new WeightedSums(Arrays.stream(sums).mapToObj(ExactSum::of).toArray(ExactSum[]::new));
        }
    }

    WeightedSums plus(WeightedSums other) {
        ExactSum[] total = new ExactSum[sums.length];
        Arrays.setAll(total, i -> sums[i].plus(other.sums[i]));
        return new WeightedSums(total);
    }

    double sum(Rate rate, boolean ofRest) {
        return sums[PER_RATE * rate.ordinal() + (ofRest ? 2 : 0)].value();
    }

    double sumOfSquares(Rate rate, boolean ofRest) {
        return sums[PER_RATE * rate.ordinal() + (ofRest ? 3 : 1)].value();
    }

    Map<String, Object> store() {
        return Stored.byName(
                RATES,
                rate -> Arrays.stream(sums, PER_RATE * rate.ordinal(), PER_RATE * (rate.ordinal() + 1))
                        .map(ExactSum::toString)
                        .toList());
    }

    static WeightedSums restore(Stored stored) {
        return new WeightedSums(Stream.of(RATES)
                .flatMap(rate -> stored.list(rate, PER_RATE).stream())
                .map(ExactSum::parse)
                .toArray(ExactSum[]::new));
    }
}
