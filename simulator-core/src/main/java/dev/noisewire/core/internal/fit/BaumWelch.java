package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Improves a chain's fit to some stretches of a recording, by expectation and maximisation. Not thread-safe. */
final class BaumWelch {
    /** A chain, with the logarithm of the chance that it gives the stretches. */
    record Scored(MarkovChannel chain, double score) {}

    // What was never seen is not impossible, so each count starts from a little.
    private static final double UNSEEN_FLIPS = 0.1;
    private static final double UNSEEN_STEPS = 0.5;

    /** A round that gains less than this is the last. */
    private static final double SETTLED = 2e-3;

    private static final int BALANCING_ROUNDS = 50;

    private final int[][] spelt;
    private final double[] copies;
    private final int symbols;
    private final double[] forward;
    private final double[] sums;

    BaumWelch(Trace trace, List<Stretch> stretches) {
        spelt = stretches.stream().map(stretch -> spell(trace, stretch)).toArray(int[][]::new);
        copies = stretches.stream().mapToDouble(Stretch::copies).toArray();
        symbols = 1 + Stream.of(spelt).flatMapToInt(IntStream::of).reduce(GapMatrices.KEEP, Math::max);
        sums = new double[Stream.of(spelt).mapToInt(each -> each.length).max().orElse(0)];
        forward = new double[Math.multiplyExact(sums.length + 1, Markov.MOST_STATES)];
    }

    private static int[] spell(Trace trace, Stretch stretch) {
        IntStream.Builder symbols = IntStream.builder();
        long next = stretch.start();
        for (int flip = stretch.firstFlip(); flip < stretch.firstFlip() + stretch.flips(); flip++) {
            GapMatrices.spell(trace.offset(flip) - next, true, symbols);
            next = trace.offset(flip) + 1;
        }
        GapMatrices.spell(stretch.start() + stretch.bits() - next, false, symbols);
        return symbols.build().toArray();
    }

    /** Returns the log-likelihood of one copy of each stretch. */
    double[] scores(MarkovChannel chain) {
        GapMatrices gaps = new GapMatrices(chain, symbols);
        return Stream.of(spelt)
                .mapToDouble(stretch -> goForward(stretch, gaps, chain))
                .toArray();
    }

    double copies(int stretch) {
        return copies[stretch];
    }

    /** Takes up to so many rounds, and tells a listener of each. The score is that from before the last. */
    Scored improve(MarkovChannel start, int rounds, Runnable listener) {
        Scored best = new Scored(start, Double.NEGATIVE_INFINITY);
        for (int round = 0; round < rounds; round++) {
            GapMatrices gaps = new GapMatrices(best.chain, symbols);
            double score = pass(best.chain, gaps);
            gaps.collectSlopes();
            boolean settled = Math.abs(score - best.score) < SETTLED;
            best = new Scored(estimate(gaps, start.states()), score);
            listener.run();
            if (settled) {
                break;
            }
        }
        return best;
    }

    private double pass(MarkovChannel chain, GapMatrices gaps) {
        double score = 0;
        for (int stretch = 0; stretch < spelt.length; stretch++) {
            score += copies[stretch] * goForward(spelt[stretch], gaps, chain);
            goBackward(spelt[stretch], copies[stretch], gaps, chain.states());
        }
        return score;
    }

    /** Keeps the chances of the states before each symbol, given those before it. Returns the stretch's log-likelihood. */
    private double goForward(int[] stretch, GapMatrices gaps, MarkovChannel chain) {
        int states = chain.states();
        for (int state = 0; state < states; state++) {
            forward[state] = chain.stationary(state);
        }
        double score = 0;
        double chance = 1;
        for (int at = 0; at < stretch.length; at++) {
            double[] matrix = gaps.matrices[stretch[at]];
            int now = at * states;
            double sum = 0;
            for (int to = 0; to < states; to++) {
                double arriving = 0;
                for (int from = 0; from < states; from++) {
                    arriving += forward[now + from] * matrix[from * states + to];
                }
                forward[now + states + to] = arriving;
                sum += arriving;
            }
            sums[at] = sum;
            for (int to = 0; to < states; to++) {
                forward[now + states + to] /= sum;
            }
            score += gaps.logScales[stretch[at]];
            chance *= sum;
            // Logarithms are slow, so one serves many symbols.
            if (chance < 1e-100 || chance > 1e100) {
                score += StrictMath.log(chance);
                chance = 1;
            }
        }
        return score + StrictMath.log(chance);
    }

    private void goBackward(int[] stretch, double weight, GapMatrices gaps, int states) {
        double[] after = new double[states];
        double[] before = new double[states];
        Arrays.fill(before, weight);
        for (int at = stretch.length - 1; at >= 0; at--) {
            double[] matrix = gaps.matrices[stretch[at]];
            double[] slope = gaps.slopes[stretch[at]];
            for (int to = 0; to < states; to++) {
                after[to] = before[to] / sums[at];
            }
            for (int from = 0; from < states; from++) {
                double here = forward[at * states + from];
                double leaving = 0;
                for (int to = 0; to < states; to++) {
                    slope[from * states + to] += here * after[to];
                    leaving += matrix[from * states + to] * after[to];
                }
                before[from] = leaving;
            }
        }
    }

    private static MarkovChannel estimate(GapMatrices gaps, int states) {
        double[] flip = new double[states];
        double[] bits = new double[states];
        double[][] steps = new double[states][states];
        for (int from = 0; from < states; from++) {
            for (int to = 0; to < states; to++) {
                double flips = gaps.expected(GapMatrices.FLIP, from, to);
                steps[from][to] = flips + gaps.expected(GapMatrices.KEEP, from, to) + UNSEEN_STEPS / states;
                bits[from] += steps[from][to];
                flip[from] += flips;
            }
            flip[from] = (flip[from] + UNSEEN_FLIPS) / (bits[from] + 2 * UNSEEN_FLIPS);
            steps[from][from] = 0;
        }
        balance(steps);
        for (int from = 0; from < states; from++) {
            double leaving = DoubleStream.of(steps[from]).sum();
            steps[from][from] = Math.max(UNSEEN_STEPS, bits[from] - leaving);
        }
        return Markov.ofWeights(flip, steps);
    }

    /**
     * Scales the steps until as many lead into each state as out of it (Osborne, Journal of the ACM 7, 1960). The chain then spends the
     * same share of its time in each state as the recording did, which counting alone misses where packets are shorter than stays.
     */
    private static void balance(double[][] steps) {
        for (int turn = 0; steps.length > 1 && turn < BALANCING_ROUNDS * steps.length; turn++) {
            int state = turn % steps.length;
            double in = 0;
            double out = 0;
            for (int other = 0; other < steps.length; other++) {
                in += steps[other][state];
                out += steps[state][other];
            }
            double factor = Math.sqrt(in / out);
            for (int other = 0; other < steps.length; other++) {
                steps[state][other] *= factor;
                steps[other][state] /= factor;
            }
        }
    }
}
