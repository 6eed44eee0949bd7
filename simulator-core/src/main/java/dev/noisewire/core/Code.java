package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.ParityCheckMatrix;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.UserMatrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A binary linear block code: a parity-check matrix H, the positions that hold the data, and a
 * constant offset. A word x is a codeword when H·x equals the offset.
 *
 * <p>Positions count from 0 in the order sent. A column of H is an {@code int} with row i in bit i.
 * Codes are immutable, and equal when they have the same name and encode alike.
 */
public final class Code {
    private final String name;
    private final ParityCheckMatrix matrix;

    private Code(String name, ParityCheckMatrix matrix) {
        this.name = name;
        this.matrix = matrix;
    }

    /**
     * Returns a code such as {@code hamming-7-4}, under the default conventions.
     *
     * @throws IllegalArgumentException if there is no such code
     */
    public static Code named(String name) {
        return named(name, Conventions.DEFAULT);
    }

    /**
     * Returns a code such as {@code hamming-7-4}.
     *
     * @throws IllegalArgumentException if there is no such code
     */
    public static Code named(String name, Conventions conventions) {
        CodeName parsed = CodeName.parse(name);
        return new Code(parsed.toString(), parsed.matrix(conventions));
    }

    /**
     * Returns the code of a parity-check matrix, given as rows such as {@code "1010101"}. Rows may depend
     * on each other. The check bits go to the lightest independent columns, the later of equals first.
     *
     * @throws IllegalArgumentException if it is no such matrix, or has over 20 independent rows or 8192 columns
     */
    public static Code withParityCheck(String name, List<String> rows) {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("the matrix has no rows of 0 and 1");
        }
        int n = rows.get(0).length();
        List<BitSet> checks = new ArrayList<>();
        for (String row : rows) {
            if (row.length() != n || !row.matches("[01]*")) {
                throw new IllegalArgumentException("row " + (checks.size() + 1) + " is not " + n + " digits of 0 or 1");
            }
            BitSet check = new BitSet(n);
            IntStream.range(0, n)
                    .filter(position -> row.charAt(position) == '1')
                    .forEach(check::set);
            checks.add(check);
        }
        return new Code(requireNonNull(name, "name"), UserMatrix.of(checks, n));
    }

    /** Returns the canonical name. */
    public String name() {
        return name;
    }

    /** Returns the number of bits in a codeword. */
    public int n() {
        return matrix.n();
    }

    /** Returns the number of data bits in a codeword. */
    public int k() {
        return matrix.k();
    }

    /** Returns the least number of bits in which two codewords differ. */
    public int distance() {
        return SyndromeTable.of(this).distance();
    }

    /** Returns a column of H: the syndrome of a single flip at that position. */
    public int column(int position) {
        return matrix.column(position);
    }

    /** Returns the position of a data bit. Positions rise with {@code dataBit}. */
    public int dataPosition(int dataBit) {
        return matrix.dataPosition(dataBit);
    }

    /** Returns H·x for every codeword x: zero, or all ones under odd parity. */
    public int offset() {
        return matrix.offset();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Code code && name.equals(code.name) && matrix.equals(code.matrix);
    }

    @Override
    public int hashCode() {
        return matrix.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
