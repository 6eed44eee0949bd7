package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.ParityCheckMatrix;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.UserMatrix;
import java.util.List;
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
        return withParityCheck(name, rows, "0".repeat(rows.size()));
    }

    /**
     * Returns the code of the words x for which H·x equals an offset, as where some checks are odd or inverted.
     *
     * @param offset a 0 or a 1 for each row, the first row's first
     * @throws IllegalArgumentException as for the matrix alone, or if no word has this offset
     */
    public static Code withParityCheck(String name, List<String> rows, String offset) {
        return new Code(requireNonNull(name, "name"), UserMatrix.ofChecks(rows, offset));
    }

    /**
     * Returns the code that the rows of a generator matrix span. The encoder is that matrix if its columns hold
     * an identity matrix, in order, and otherwise its reduced row echelon form.
     *
     * @throws IllegalArgumentException if the rows depend on each other, or leave over 20 check bits or none
     */
    public static Code withGenerator(String name, List<String> rows) {
        return new Code(requireNonNull(name, "name"), UserMatrix.ofGenerator(rows));
    }

    /**
     * Returns the cyclic code of a generator polynomial, shortened to n bits, with the data first.
     *
     * @param polynomial the coefficient of x^i in bit i, the top term too
     * @throws IllegalArgumentException if its degree is over 20, or leaves no data bits
     */
    public static Code withPolynomial(long polynomial, int n) {
        ParityCheckMatrix matrix = UserMatrix.ofPolynomial(polynomial, n);
        return new Code("cyclic-" + n + "-" + matrix.k() + ":" + Polynomials.hex(polynomial), matrix);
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
        return SyndromeTable.of(matrix).distance();
    }

    /** Returns a column of H: the syndrome of a single flip at that position. */
    public int column(int position) {
        return matrix.column(position);
    }

    /** Returns the position of a data bit. Positions rise with {@code dataBit}. */
    public int dataPosition(int dataBit) {
        return matrix.dataPosition(dataBit);
    }

    /** Returns H·x for every codeword x: zero, with a one for each check that is odd. */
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
