package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A chain's matrices for the gaps between flips, so that a pass over a recording costs by the flip and not by the bit (Sivaprakasam and
 * Shanmugan, IEEE Transactions on Communications 43, 1995). A gap is spelt as its digits in base 64, and each digit is a symbol with
 * one matrix. Each matrix is the product of two earlier ones, scaled to keep it from underflowing.
 */
final class GapMatrices {
    private static final int BASE = 64;

    /** One flip. The symbols up to 63 stand for so many right bits and then a flip. */
    static final int FLIP = 0;

    /** One right bit. The later symbols stand for 2 to 63 right bits, then for 1 to 63 times 64, and so on. */
    static final int KEEP = BASE;

    final double[][] matrices;

    /** The logarithm of what each matrix must be multiplied by. */
    final double[] logScales;

    /** The derivative of the recording's log-likelihood by each entry. A pass adds to it. */
    final double[][] slopes;

    private final double[] divisors;
    private final int states;

    GapMatrices(MarkovChannel chain, int symbols) {
        states = chain.states();
        matrices = new double[symbols][states * states];
        slopes = new double[symbols][states * states];
        logScales = new double[symbols];
        divisors = new double[symbols];
        Arrays.setAll(matrices[FLIP], i -> chain.flip(i / states) * chain.step(i / states, i % states));
        Arrays.setAll(matrices[KEEP], i -> (1 - chain.flip(i / states)) * chain.step(i / states, i % states));
        for (int symbol = 1; symbol < symbols; symbol++) {
            if (symbol != KEEP) {
                multiply(symbol);
            }
        }
    }

    /** Gives the symbols for so many right bits, and for the flip after them if there is one. */
    static void spell(long gap, boolean thenFlip, IntConsumer symbols) {
        int place = 0;
        for (long rest = gap; rest > 0; rest /= BASE, place++) {
            if (rest % BASE > 0 && !(thenFlip && place == 0)) {
                symbols.accept(KEEP + (BASE - 1) * place + (int) (rest % BASE) - 1);
            }
        }
        if (thenFlip) {
            symbols.accept((int) (gap % BASE));
        }
    }

    /** A symbol's matrix is this one's times that of the symbol before it. */
    private static int firstFactor(int symbol) {
        return symbol < KEEP ? KEEP : symbol - 1 - (symbol - 1 - KEEP) % (BASE - 1);
    }

    private void multiply(int symbol) {
        double[] first = matrices[firstFactor(symbol)];
        double[] second = matrices[symbol - 1];
        double[] product = matrices[symbol];
        double largest = 0;
        for (int i = 0; i < product.length; i++) {
            for (int via = 0; via < states; via++) {
                product[i] += first[i - i % states + via] * second[via * states + i % states];
            }
            largest = Math.max(largest, product[i]);
        }
        for (int i = 0; i < product.length; i++) {
            product[i] /= largest;
        }
        divisors[symbol] = largest;
        logScales[symbol] = logScales[firstFactor(symbol)] + logScales[symbol - 1] + StrictMath.log(largest);
    }

    /** Carries the slopes back through the products, by the chain rule, until they rest on {@link #FLIP} and {@link #KEEP}. */
    void collectSlopes() {
        for (int symbol = matrices.length - 1; symbol > FLIP; symbol--) {
            int first = firstFactor(symbol);
            for (int i = 0; symbol != KEEP && i < states * states; i++) {
                double slope = slopes[symbol][i] / divisors[symbol];
                for (int via = 0, left = i - i % states, right = i % states;
                        via < states;
                        via++, left++, right += states) {
                    slopes[first][left] += slope * matrices[symbol - 1][right];
                    slopes[symbol - 1][right] += slope * matrices[first][left];
                }
            }
        }
    }

    /** Returns how often the recording is expected to have gone from one state to another with this symbol, once the slopes are collected. */
    double expected(int symbol, int from, int to) {
        return matrices[symbol][from * states + to] * slopes[symbol][from * states + to];
    }
}
