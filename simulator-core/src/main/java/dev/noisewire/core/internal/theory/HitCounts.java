package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The chance that a word has more wrong symbols than a code corrects. It needs no code, only sizes, and one pass serves a word at every
 * length, so it is cheap enough for a search. Not thread-safe.
 */
public final class HitCounts {

    private final MarkovChannel chain;
    private final int symbolBits;
    private final int dataSymbols;

    /** By a symbol's first state, then by that of the next, and then by its damage. */
    private final PathSums[] symbol;

    /** By state, and then {@link ByCount by the count} of hits. */
    private double[][] chances = {{}};

    private double[][] next = {};
    private double[] raised = {};

    private int length;

    /** Counts only the words that have a hit in their first {@code dataSymbols}. */
    public HitCounts(MarkovChannel chain, int symbolBits, int depth, int dataSymbols) {
        this.chain = chain;
        this.symbolBits = symbolBits;
        this.dataSymbols = dataSymbols;
        symbol = new Symbols.OnLine(chain, symbolBits, depth).outcomes(0, 0);
    }

    /** Returns the chance of more than so many hits in n symbols. It is quickest if n rises from call to call. */
    public double moreThan(int hits, int n) {
        return sumBeyond(hits, n, count -> 1);
    }

    /** Returns about the least mean number of flips that lie in such words, over all words. */
    public double flipsInMoreThan(int hits, int n) {
        double hit = 0;
        for (int from = 0; from < chain.states(); from++) {
            for (double[] onward : symbol[from].chance) {
                hit += chain.stationary(from) * onward[Symbols.WRONG];
            }
        }
        return hit == 0 ? 0 : sumBeyond(hits, n, count -> count) * symbolBits * chain.bitErrorRate() / hit;
    }

    private double sumBeyond(int hits, int n, IntToDoubleFunction weight) {
        if (hits >= n) {
            return 0;
        }
        if (chain.states() == 1) {
            double p = Math.min(1, symbol[0].chance[0][Symbols.WRONG]);
            double inChecksAlone = n <= dataSymbols
                    ? 0
                    : Math.pow(1 - p, dataSymbols)
                            * BinomialDistribution.of(n - dataSymbols, p).survivalProbability(hits);
            return weight.applyAsDouble(Math.max(hits + 1, (int) (n * p)))
                    * Math.max(0, BinomialDistribution.of(n, p).survivalProbability(hits) - inChecksAlone);
        }
        if (n < length || hits + 2 > raised.length) {
            raised = new double[Math.max(raised.length, Math.min(n + 2, 3 * hits + 6))];
            chances = new double[chain.states()][raised.length];
            next = new double[chain.states()][raised.length];
            IntStream.range(0, chain.states()).forEach(state -> chances[state][0] = chain.stationary(state));
            length = 0;
        }
        Cancellation.check();
        while (length < n) {
            extend();
        }
        double sum = 0;
        for (double[] inState : chances) {
            for (int count = hits + 1; count < inState.length; count++) {
                sum += inState[count] * weight.applyAsDouble(count);
            }
        }
        return sum;
    }

    private void extend() {
        for (double[] inState : next) {
            Arrays.fill(inState, 0);
        }
        for (int from = 0; from < chances.length; from++) {
            ByCount.dropNegligible(chances[from]);
            ByCount.raise(chances[from], 1, raised);
            for (int to = 0; to < chances.length; to++) {
                ByCount.add(next[to], chances[from], symbol[from].chance[to][Symbols.RIGHT]);
                ByCount.add(next[to], raised, symbol[from].chance[to][Symbols.WRONG]);
            }
        }
        double[][] old = chances;
        chances = next;
        next = old;
        if (++length == dataSymbols) {
            Stream.of(chances).forEach(inState -> inState[0] = 0);
        }
    }
}
