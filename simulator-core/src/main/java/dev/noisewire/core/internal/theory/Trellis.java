package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A code as a graph, whose state is the syndrome of the bits so far (Wolf, IEEE Trans. Inf. Theory
 * 24, 1978). A 1 at a position adds that position's column to the state.
 *
 * @param closing for each position, the state bits that must be 0 after it, because their checks end there
 */
@SuppressWarnings("ArrayRecordComponent")
record Trellis(int states, int[] columns, int[] closing) {

    /** Every word is a path, and ends at its syndrome. */
    static Trellis ofAllWords(Code code) {
        int[] columns = IntStream.range(0, code.n()).map(code::column).toArray();
        return new Trellis(1 << code.n() - code.k(), columns, new int[code.n()]);
    }

    /**
     * Only codewords are paths, and they end at 0. Each check holds a bit of the state only from its
     * first position to its last, so a code of low rate needs far fewer states than syndromes.
     */
    static Trellis ofCodewords(Code code) {
        int[] columns = new int[code.n()];
        int[] closing = new int[code.n()];
        int width = 0;
        List<BitSet> checks = shortestChecks(code);
        checks.sort(Comparator.comparingInt(check -> check.nextSetBit(0)));
        int[] busyUntil = new int[checks.size()];
        for (BitSet check : checks) {
            int slot = 0;
            while (busyUntil[slot] > check.nextSetBit(0)) {
                slot++;
            }
            busyUntil[slot] = check.length();
            width = Math.max(width, slot + 1);
            int bit = 1 << slot;
            check.stream().forEach(position -> columns[position] |= bit);
            closing[check.length() - 1] |= bit;
        }
        return new Trellis(1 << width, columns, closing);
    }

    /** Adds rows of H to each other until no two start or end at the same position. */
    private static List<BitSet> shortestChecks(Code code) {
        List<BitSet> checks = new ArrayList<>();
        for (int row = 0; row < code.n() - code.k(); row++) {
            BitSet check = new BitSet();
            for (int position = 0; position < code.n(); position++) {
                check.set(position, (code.column(position) >>> row & 1) != 0);
            }
            checks.add(check);
        }
        for (boolean shortened = true; shortened; ) {
            shortened = false;
            for (int i = 0; i < checks.size(); i++) {
                for (int j = 0; j < checks.size(); j++) {
                    if (i != j && shortens(checks.get(j), checks.get(i))) {
                        checks.get(i).xor(checks.get(j));
                        shortened = true;
                    }
                }
            }
        }
        return checks;
    }

    private static boolean shortens(BitSet inner, BitSet outer) {
        int startsLater = inner.nextSetBit(0) - outer.nextSetBit(0);
        int endsSooner = outer.length() - inner.length();
        return Math.min(startsLater, endsSooner) == 0;
    }
}
