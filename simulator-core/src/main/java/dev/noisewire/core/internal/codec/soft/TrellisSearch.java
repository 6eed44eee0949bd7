package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
import java.util.Arrays;

/** Maximum likelihood for a code with few check bits, by the Viterbi algorithm over syndromes (Wolf, IEEE Trans. Inf. Theory 24, 1978). */
final class TrellisSearch implements Search {
    private final Code code;

    /** For each syndrome, the cost of the cheapest flips so far that give it. */
    private final double[] costs;

    /** For each position and syndrome, whether those flips include that position. */
    private final boolean[] flipped;

    TrellisSearch(Code code) {
        this.code = code;
        costs = new double[1 << code.n() - code.k()];
        flipped = new boolean[code.n() * costs.length];
    }

    @Override
    public boolean find(long[] received, float[] reliabilities, long[] flips) {
        Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
        int syndrome = code.offset();
        for (int position = 0; position < code.n(); position++) {
            syndrome ^= received[position >>> 6] << position < 0 ? code.column(position) : 0;
            extend(position * costs.length, code.column(position), reliabilities[position]);
        }
        Arrays.fill(flips, 0);
        for (int position = code.n() - 1; position >= 0; position--) {
            if (flipped[position * costs.length + syndrome]) {
                flips[position >>> 6] |= Long.MIN_VALUE >>> position;
                syndrome ^= code.column(position);
            }
        }
        return true;
    }

    private void extend(int row, int column, double cost) {
        int half = Integer.highestOneBit(column);
        for (int s = 0; s < costs.length; s = (s + half + 1) & ~half) {
            int t = s ^ column;
            double atS = costs[s];
            double atT = costs[t];
            flipped[row + s] = atT + cost < atS;
            flipped[row + t] = atS + cost < atT;
            costs[s] = Math.min(atS, atT + cost);
            costs[t] = Math.min(atT, atS + cost);
        }
    }
}
