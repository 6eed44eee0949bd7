package dev.noisewire.core.internal.sampling;

import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.StateMatrix;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each state of the channel, the chance that the rest of a codeword has at least a given number of hits. A hit is a
 * symbol with a flip in it. Only positive terms are summed, so tiny chances keep their digits.
 */
final class HitOdds {
    /** Smaller chances are dropped, before they turn subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-305;

    private final MarkovChannel chain;
    final int states;
    final int symbols;
    final int symbolBits;
    /** The bits of other codewords that lie between two symbols of one. */
    final int gapBits;

    // The transitions across a stretch, by its length in bits: with any flips, with none, and with at least one.
    private final StateMatrix[] any;
    private final StateMatrix[] spared;
    private final StateMatrix[] hit;

    // The same across one symbol and the gap after it.
    private final StateMatrix sparedStep;
    private final StateMatrix hitStep;

    /** By state and n: the chance of staying for n bits, and of being in the state after each of n unhit symbols. */
    private final double[][] stays;

    private final double[][] quiet;
    /** By the symbols left, then at {@code hits * states + state}. A row ends where its chances become negligible. */
    private final double[][] atLeast;

    private double[] further = {};
    private int furtherHits;

    HitOdds(MarkovChannel chain, int symbols, int symbolBits, int depth, int mostHits) {
        this.chain = chain;
        this.symbols = symbols;
        this.symbolBits = symbolBits;
        states = chain.states();
        gapBits = (depth - 1) * symbolBits;

        StateMatrix step = chain.transitions();
        StateMatrix keeping = new StateMatrix(states, (from, to) -> (1 - chain.flip(from)) * step.get(from, to));
        StateMatrix flipping = new StateMatrix(states, (from, to) -> chain.flip(from) * step.get(from, to));
        any = powers(step, Math.max(symbolBits, gapBits));
        spared = powers(keeping, symbolBits);
        hit = new StateMatrix[symbolBits + 1];
        hit[0] = new StateMatrix(states, (from, to) -> 0);
        for (int bits = 1; bits <= symbolBits; bits++) {
            StateMatrix now = flipping.times(any[bits - 1]);
            StateMatrix later = keeping.times(hit[bits - 1]);
            hit[bits] = new StateMatrix(states, (from, to) -> now.get(from, to) + later.get(from, to));
        }
        sparedStep = spared[symbolBits].times(any[gapBits]);
        hitStep = hit[symbolBits].times(any[gapBits]);
        stays = powersOfDiagonal(step, gapBits);
        quiet = powersOfDiagonal(sparedStep, symbols);

        atLeast = rows(mostHits).limit(symbols + 1L).toArray(double[][]::new);
    }

    /** Returns the chance that a whole codeword takes at least so many hits. */
    double chance(int hits) {
        return mean(atLeast[symbols], hits);
    }

    /** Like {@link #chance}, for more hits than the table holds. It computes twice as many as asked, to serve later calls. */
    double chanceBeyond(int hits) {
        if (hits > furtherHits) {
            furtherHits = 2 * hits;
            further = rows(furtherHits).skip(symbols).findFirst().orElseThrow();
        }
        return mean(further, hits);
    }

    double atLeast(int symbolsLeft, int hits, int state) {
        return at(atLeast[symbolsLeft], hits, state);
    }

    double any(int bits, int from, int to) {
        return any[bits].get(from, to);
    }

    double ofBits(boolean someFlip, int bits, int from, int to) {
        return (someFlip ? hit : spared)[bits].get(from, to);
    }

    double ofStep(boolean isHit, int from, int to) {
        return (isHit ? hitStep : sparedStep).get(from, to);
    }

    double stays(int state, int bits) {
        return stays[state][bits];
    }

    double quiet(int state, int steps) {
        return quiet[state][steps];
    }

    private Stream<double[]> rows(int mostHits) {
        return Stream.iterate(DoubleStream.generate(() -> 1).limit(states).toArray(), row -> longer(row, mostHits));
    }

    private double[] longer(double[] row, int mostHits) {
        Cancellation.check();
        double[] next = new double[Math.min(row.length + states, (mostHits + 1) * states)];
        Arrays.fill(next, 0, states, 1);
        int length = states;
        for (int hits = 1; hits * states < next.length; hits++) {
            for (int from = 0; from < states; from++) {
                double sum = 0;
                for (int to = 0; to < states; to++) {
                    sum += ofStep(false, from, to) * at(row, hits, to) + ofStep(true, from, to) * at(row, hits - 1, to);
                }
                if (sum > NEGLIGIBLE) {
                    next[hits * states + from] = sum;
                    length = (hits + 1) * states;
                }
            }
        }
        return length == next.length ? next : Arrays.copyOf(next, length);
    }

    private double at(double[] row, int hits, int state) {
        return hits * states < row.length ? row[hits * states + state] : 0;
    }

    private double mean(double[] row, int hits) {
        double sum = 0;
        for (int state = 0; state < states; state++) {
            sum += chain.stationary(state) * at(row, hits, state);
        }
        return sum;
    }

    private StateMatrix[] powers(StateMatrix matrix, int highest) {
        StateMatrix identity = new StateMatrix(states, (from, to) -> from == to ? 1 : 0);
        return Stream.iterate(identity, power -> power.times(matrix))
                .limit(highest + 1L)
                .toArray(StateMatrix[]::new);
    }

    private double[][] powersOfDiagonal(StateMatrix matrix, int highest) {
        return IntStream.range(0, states)
                .mapToObj(state -> DoubleStream.iterate(
                                1, power -> power < NEGLIGIBLE ? 0 : power * matrix.get(state, state))
                        .limit(highest + 1L)
                        .toArray())
                .toArray(double[][]::new);
    }
}
