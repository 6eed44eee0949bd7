package dev.noisewire.core.internal.code;

import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a code of a parity-check matrix as a user wrote it, with any rows and any order of columns. */
public final class UserMatrix {
    private UserMatrix() {}

    /** Rows that are sums of earlier ones are dropped. The lightest independent columns take the check bits. */
    public static ParityCheckMatrix of(List<BitSet> rows, int n) {
        if (n > Limits.CODEWORD_BITS) {
            throw new IllegalArgumentException(
                    "the matrix has " + n + " columns, but the limit is " + Limits.CODEWORD_BITS);
        }
        List<BitSet> checks = independent(rows);
        if (checks.isEmpty()) {
            throw new IllegalArgumentException("the matrix is all zeros, so it checks nothing");
        }
        if (checks.size() == n) {
            throw new IllegalArgumentException("the matrix has " + n + " columns and as many independent rows, which"
                    + " leaves no data bits; each row must be one parity check, so is it transposed?");
        }
        int[] columns = new int[n];
        for (int row = 0; row < checks.size(); row++) {
            int bit = 1 << row;
            checks.get(row).stream().forEach(position -> columns[position] |= bit);
        }
        Basis basis = new Basis();
        BitSet isCheck = new BitSet();
        IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(position -> Integer.bitCount(columns[position]))
                        .thenComparing(Comparator.reverseOrder()))
                .forEachOrdered(position -> isCheck.set(position, basis.add(columns[position])));
        return ParityCheckMatrix.of(columns, isCheck::get, Parity.EVEN);
    }

    private static List<BitSet> independent(List<BitSet> rows) {
        List<BitSet> kept = new ArrayList<>();
        Map<Integer, BitSet> byPivot = new HashMap<>();
        for (BitSet row : rows) {
            BitSet rest = (BitSet) row.clone();
            for (BitSet pivot; (pivot = byPivot.get(rest.length())) != null; ) {
                rest.xor(pivot);
            }
            if (!rest.isEmpty()) {
                byPivot.put(rest.length(), rest);
                kept.add(row);
            }
            if (kept.size() > Limits.CHECK_BITS) {
                throw new IllegalArgumentException(
                        "the matrix has more independent rows than the limit of " + Limits.CHECK_BITS + " check bits");
            }
        }
        return kept;
    }
}
