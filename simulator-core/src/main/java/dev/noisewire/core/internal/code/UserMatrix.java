package dev.noisewire.core.internal.code;

import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a code of a matrix or a polynomial as a user wrote it, with any rows and any order of columns. */
public final class UserMatrix {
    private UserMatrix() {}

    /** Rows that are sums of earlier ones are dropped. The lightest independent columns take the check bits. */
    public static ParityCheckMatrix ofChecks(List<String> written, String offset) {
        List<BitSet> rows = rows(written);
        int n = written.get(0).length();
        if (offset.length() != rows.size() || !offset.matches("[01]*")) {
            throw new IllegalArgumentException(
                    "the offset must be " + rows.size() + " digits of 0 or 1, one for each row of the matrix");
        }
        List<Integer> kept = independent(rows, Limits.CHECK_BITS + 1);
        if (kept.size() > Limits.CHECK_BITS) {
            throw new IllegalArgumentException(
                    "the matrix has more independent rows than the limit of " + Limits.CHECK_BITS + " check bits"
                            + asBch(n, n - independent(rows, n).size()));
        }
        if (kept.isEmpty()) {
            throw new IllegalArgumentException("the matrix is all zeros, so it checks nothing");
        }
        if (kept.size() == n) {
            throw new IllegalArgumentException("the matrix has " + n + " columns and as many independent rows, which"
                    + " leaves no data bits; each row must be one parity check, so is it transposed?");
        }
        int[] columns = new int[n];
        int keptOffset = 0;
        for (int row = 0; row < kept.size(); row++) {
            int bit = 1 << row;
            rows.get(kept.get(row)).stream().forEach(position -> columns[position] |= bit);
            keptOffset |= offset.charAt(kept.get(row)) == '1' ? bit : 0;
        }
        IntStream.range(0, rows.size()).forEach(row -> rows.get(row).set(n, offset.charAt(row) == '1'));
        if (independent(rows, kept.size() + 1).size() > kept.size()) {
            throw new IllegalArgumentException("no word has the offset " + offset
                    + ": a row that is a sum of others needs the sum of their offsets");
        }
        Basis basis = new Basis();
        BitSet isCheck = new BitSet();
        IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(position -> Integer.bitCount(columns[position]))
                        .thenComparing(Comparator.reverseOrder()))
                .forEachOrdered(position -> isCheck.set(position, basis.add(columns[position])));
        return ParityCheckMatrix.of(columns, isCheck::get, Parity.EVEN).withOffset(keptOffset);
    }

    public static ParityCheckMatrix ofGenerator(List<String> written) {
        List<BitSet> rows = rows(written);
        int n = written.get(0).length();
        int k = rows.size();
        if (k >= n) {
            throw new IllegalArgumentException("a generator matrix needs more columns than rows, but this has " + n
                    + " columns and " + k + " rows; is it transposed?");
        }
        if (n - k > Limits.CHECK_BITS) {
            throw new IllegalArgumentException("the generator matrix leaves " + (n - k)
                    + " check bits, but the limit is " + Limits.CHECK_BITS + asBch(n, k));
        }
        if (independent(rows, k).size() < k) {
            throw new IllegalArgumentException(
                    "the rows of a generator matrix must be independent, but one of these is a sum of others");
        }
        int[] data = identityColumns(rows, n).orElseGet(() -> reduce(rows, n));
        int[] checks = IntStream.range(0, n)
                .filter(position -> Arrays.binarySearch(data, position) < 0)
                .toArray();
        int[] columns = new int[n];
        for (int check = 0; check < checks.length; check++) {
            columns[checks[check]] = 1 << check;
            for (int row = 0; row < k; row++) {
                columns[data[row]] |= rows.get(row).get(checks[check]) ? 1 << check : 0;
            }
        }
        return ParityCheckMatrix.of(columns, position -> Arrays.binarySearch(data, position) < 0, Parity.EVEN);
    }

    public static ParityCheckMatrix ofPolynomial(long polynomial, int n) {
        int degree =
                (int) Require.between("the polynomial's degree", Polynomials.degree(polynomial), 1, Limits.CHECK_BITS);
        if (polynomial % 2 == 0) {
            throw new IllegalArgumentException("the polynomial " + Polynomials.terms(polynomial)
                    + " has no term 1, so it generates no cyclic code; write every"
                    + " term, the highest first. In Koopman's notation it would stand for "
                    + Polynomials.hex(2 * polynomial + 1));
        }
        Require.between("n", n, degree + 1L, Limits.CODEWORD_BITS);
        return ParityCheckMatrix.cyclic((int) polynomial, n);
    }

    /** Whether the rows of one matrix span the dual code of the other's, as G and H do. */
    public static boolean areDual(List<String> first, List<String> second) {
        List<BitSet> rows = rows(first);
        List<BitSet> others = rows(second);
        return rows.size() + others.size() == first.get(0).length() && areOrthogonal(rows, others);
    }

    static boolean areOrthogonal(List<BitSet> rows, List<BitSet> others) {
        return rows.stream()
                .allMatch(row -> others.stream()
                        .allMatch(other -> row.stream().filter(other::get).count() % 2 == 0));
    }

    private static String asBch(int n, int k) {
        return BchMatrix.candidates(n, k)
                .findFirst()
                .map(name -> "; for the BCH code of this size, write " + name + ", which has no such limit")
                .orElse("");
    }

    static List<BitSet> rows(List<String> written) {
        if (written.isEmpty()) {
            throw new IllegalArgumentException("the matrix has no rows of 0 and 1");
        }
        int n = written.get(0).length();
        if (n > Limits.CODEWORD_BITS) {
            throw new IllegalArgumentException(
                    "the matrix has " + n + " columns, but the limit is " + Limits.CODEWORD_BITS);
        }
        List<BitSet> rows = new ArrayList<>();
        for (String text : written) {
            if (text.length() != n || !text.matches("[01]*")) {
                throw new IllegalArgumentException("row " + (rows.size() + 1) + " is not " + n + " digits of 0 or 1");
            }
            BitSet row = new BitSet(n);
            IntStream.range(0, n)
                    .filter(position -> text.charAt(position) == '1')
                    .forEach(row::set);
            rows.add(row);
        }
        return rows;
    }

    /** Returns the indexes of up to {@code most} rows that are linearly independent of the rows before them. */
    static List<Integer> independent(List<BitSet> rows, int most) {
        List<Integer> kept = new ArrayList<>();
        Map<Integer, BitSet> byPivot = new HashMap<>();
        for (int row = 0; row < rows.size() && kept.size() < most; row++) {
            BitSet rest = (BitSet) rows.get(row).clone();
            for (BitSet pivot; (pivot = byPivot.get(rest.length())) != null; ) {
                rest.xor(pivot);
            }
            if (!rest.isEmpty()) {
                byPivot.put(rest.length(), rest);
                kept.add(row);
            }
        }
        return kept;
    }

    /** Returns rising columns that make an identity matrix: the first ones, the last ones, or else the earliest. */
    private static Optional<int[]> identityColumns(List<BitSet> rows, int n) {
        int[] ones = new int[n];
        rows.forEach(row -> row.stream().forEach(position -> ones[position]++));
        int[] earliest = new int[rows.size()];
        Arrays.setAll(
                earliest,
                row -> rows.get(row).stream()
                        .filter(position -> ones[position] == 1 && (row == 0 || position > earliest[row - 1]))
                        .findFirst()
                        .orElse(n));
        return Stream.of(
                        IntStream.range(0, rows.size()).toArray(),
                        IntStream.range(n - rows.size(), n).toArray(),
                        earliest)
                .filter(columns -> IntStream.range(0, columns.length)
                        .allMatch(row -> rows.get(row).get(columns[row]) && ones[columns[row]] == 1))
                .findFirst();
    }

    /** Brings independent rows to reduced row echelon form, and returns the pivots. */
    private static int[] reduce(List<BitSet> rows, int n) {
        int[] pivots = new int[rows.size()];
        for (int done = 0, position = 0; done < pivots.length && position < n; position++) {
            int column = position;
            OptionalInt found = IntStream.range(done, pivots.length)
                    .filter(row -> rows.get(row).get(column))
                    .findFirst();
            if (found.isPresent()) {
                Collections.swap(rows, done, found.getAsInt());
                for (int row = 0; row < pivots.length; row++) {
                    if (row != done && rows.get(row).get(column)) {
                        rows.get(row).xor(rows.get(done));
                    }
                }
                pivots[done++] = column;
            }
        }
        return pivots;
    }
}
