package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.UserFailure;
import dev.noisewire.core.internal.code.AbstractCode;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.ParityCheckMatrix;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.ReedSolomon;
import dev.noisewire.core.internal.code.Structure;
import dev.noisewire.core.internal.code.UserCode;
import dev.noisewire.core.internal.code.UserMatrix;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A block code, a convolutional code, or a chain of two codes. Most block codes are binary, and given by a parity-check matrix H, the positions that hold the data, and a constant
 * offset: a word x is a codeword when H·x equals the offset. Reed-Solomon codes, and BCH codes of over 20 check bits, are
 * given by a polynomial instead, and {@linkplain #hasMatrix have no matrix} here.
 *
 * <p>A convolutional code's n and k are the bits that one period of its puncturing sends and takes, and its distance is the free
 * distance. A chain's sizes, distance and positions are those of its outer code. Neither has a matrix.
 *
 * <p>Positions count from 0 in the order sent. A column of H is an {@code int} with row i in bit i.
 * Codes are immutable, and equal when they have the same name and encode alike.
 */
public final class Code extends AbstractCode {

    private final String name;
    private final Structure structure;

    private Code(String name, Structure structure) {
        super(structure);
        this.name = name;
        this.structure = structure;
    }

    /**
     * Returns a code such as {@code hamming-7-4}, {@code conv-1/2} or {@code rs-255-223+conv-1/2}, under the default conventions.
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
        List<String> parts = Chain.split(name);
        if (parts.size() > 1) {
            return chain(named(parts.get(0), conventions), named(parts.get(1), conventions));
        }
        if (ConvolutionalCode.isMeant(name)) {
            ConvolutionalCode code = ConvolutionalCode.named(name);
            return new Code(code.name(), code);
        }
        CodeName parsed = CodeName.parse(name);
        return new Code(parsed.toString(), parsed.structure(conventions));
    }

    /**
     * Returns a convolutional code, which makes one codeword of each frame, with a tail that leads back to the zero state.
     *
     * @param generators two or three in octal, as in {@code List.of("171", "133")}, of constraint length 3 to 9; the top bit taps the newest input
     * @param puncture an empty list, or for each generator a row such as {@code "101"}, with a 1 for each output that is sent
     * @throws IllegalArgumentException if there is no such code, or it is catastrophic
     */
    public static Code convolutional(List<String> generators, List<String> puncture) {
        ConvolutionalCode code =
                ConvolutionalCode.of(requireNonNull(generators, "generators"), requireNonNull(puncture, "puncture"));
        return new Code(code.name(), code);
    }

    /**
     * Returns a chain, in which a binary or convolutional code protects the codewords of a block code. A link's interleaver lies between
     * the two, and its decoder is the inner code's.
     *
     * @throws IllegalArgumentException if the codes are not of those kinds
     */
    public static Code chain(Code outer, Code inner) {
        return new Code(outer.name + "+" + inner.name, new Chain(outer, inner));
    }

    /**
     * Returns a BCH code over a field of your choice, up to GF(2^16).
     *
     * @param name such as {@code bch-3240-3072} or {@code ebch-256-239}
     * @param fieldPolynomial a primitive polynomial with its top term, such as 0x402B
     * @throws IllegalArgumentException if there is no such code
     */
    public static Code bch(String name, int fieldPolynomial) {
        CodeName parsed = CodeName.parse(name, OptionalLong.of(fieldPolynomial));
        if (!parsed.family().isBch()) {
            throw new IllegalArgumentException(parsed + " is no BCH code");
        }
        return new Code(parsed.toString(), Bch.of(parsed, fieldPolynomial));
    }

    /**
     * Returns a Reed-Solomon code over a field of your choice. {@code named("rs-255-239")} gives the usual one.
     *
     * @param fieldPolynomial a primitive polynomial with its top term, such as 0x11D, whose degree is the bits in a symbol
     * @param firstRoot the exponent of the generator polynomial's first root
     * @throws IllegalArgumentException if there is no such code
     */
    public static Code reedSolomon(int n, int k, int fieldPolynomial, int firstRoot) {
        return reedSolomon(n, k, fieldPolynomial, firstRoot, 1);
    }

    /**
     * Returns a Reed-Solomon code whose roots' exponents start at {@code firstRoot} times {@code rootStep}, and lie that step apart.
     * CCSDS has {@code reedSolomon(255, 223, 0x187, 112, 11)}.
     *
     * @throws IllegalArgumentException if there is no such code
     */
    public static Code reedSolomon(int n, int k, int fieldPolynomial, int firstRoot, int rootStep) {
        String name = CodeName.parse("rs-" + Require.between("n", n, 0, Integer.MAX_VALUE) + "-"
                        + Require.between("k", k, 0, Integer.MAX_VALUE))
                .toString();
        return new Code(
                name, ReedSolomon.of(n, k, Polynomials.degree(fieldPolynomial), fieldPolynomial, firstRoot, rootStep));
    }

    /**
     * Returns the code of a parity-check matrix, given as rows such as {@code "1010101"}. Rows may depend
     * on each other. The check bits go to the lightest independent columns, the later of equals first.
     *
     * @throws IllegalArgumentException if it is no such matrix, or has over 24 independent rows or 8192 columns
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
     * @throws IllegalArgumentException if the rows depend on each other, or leave over 24 check bits or none
     */
    public static Code withGenerator(String name, List<String> rows) {
        return new Code(requireNonNull(name, "name"), UserMatrix.ofGenerator(rows));
    }

    /**
     * Returns the cyclic code of a generator polynomial, shortened to n bits, with the data first.
     *
     * @param polynomial the coefficient of x^i in bit i, the top term too
     * @throws IllegalArgumentException if it leaves no data bits, or its degree is over 24 and it generates no BCH code
     */
    public static Code withPolynomial(long polynomial, int n) {
        return withPolynomial(new BigInteger(Long.toUnsignedString(polynomial)), n);
    }

    /**
     * Does the same for a polynomial of any length. One of a degree over 20 that generates a narrow-sense BCH code gives that code, under
     * its {@code bch} name.
     */
    public static Code withPolynomial(BigInteger polynomial, int n) {
        int degree = polynomial.abs().bitLength() - 1;
        if (degree > Bch.MATRIX_CHECK_BITS) {
            Require.between("the polynomial's degree", degree, 1, Bch.MOST_CHECK_BITS);
            OptionalInt field = Bch.fieldOf(polynomial, (int) Require.between("n", n, degree + 1L, Bch.LONGEST));
            if (field.isPresent()) {
                return bch("bch-" + n + "-" + (n - degree), field.getAsInt());
            }
            if (degree > Limits.CHECK_BITS) {
                throw new IllegalArgumentException(
                        "the polynomial has degree " + degree + ", which is over the limit of "
                                + Limits.CHECK_BITS
                                + " for any but a narrow-sense BCH code, and it generates none of length " + n
                                + "; check n, and that the top term is there");
            }
        }
        ParityCheckMatrix matrix = UserMatrix.ofPolynomial(polynomial.longValue(), n);
        return new Code("cyclic-" + n + "-" + matrix.k() + ":" + Polynomials.hex(polynomial.longValue()), matrix);
    }

    /**
     * Returns a code of your own. It runs wherever a named code does, with {@link DecoderMode#CORRECT} standing for its decoder. It
     * has no {@link #distance}, {@link #dataPosition} or {@link #column}. If it fails, an {@link IllegalStateException} names it.
     *
     * @throws IllegalArgumentException if its sizes are out of range
     */
    public static Code of(String name, BlockCode code) {
        return new Code(
                requireNonNull(name, "name"),
                new UserCode(
                        name,
                        UserFailure.guard("the code", name, "give its n", code::n),
                        UserFailure.guard("the code", name, "give its k", code::k),
                        code));
    }

    /** Returns the canonical name. */
    public String name() {
        return name;
    }

    /** Returns the number of symbols in a codeword. A binary code's symbols are bits. */
    public int n() {
        return structure.n();
    }

    /** Returns the number of data symbols in a codeword. */
    public int k() {
        return structure.k();
    }

    /** Returns the bits in a symbol, which is 1 unless this is a Reed-Solomon code. */
    public int symbolBits() {
        return structure.symbolBits();
    }

    /** Returns the number of bits in a codeword. */
    public int codewordBits() {
        return n() * symbolBits();
    }

    /** Returns the number of data bits in a codeword. */
    public int dataBits() {
        return k() * symbolBits();
    }

    /** Returns the least number of symbols in which two codewords differ or, for a BCH code with no matrix, the designed distance. */
    public int distance() {
        return structure.distance();
    }

    /** Whether {@link #column} can be called. */
    public boolean hasMatrix() {
        return structure instanceof ParityCheckMatrix;
    }

    /**
     * Returns a column of H: the syndrome of a single flip at that position.
     *
     * @throws UnsupportedOperationException if the code has no matrix
     */
    public int column(int position) {
        if (!(structure instanceof ParityCheckMatrix matrix)) {
            throw new UnsupportedOperationException(name + " has no matrix here");
        }
        return matrix.column(position);
    }

    /** Returns the position of a data symbol. Positions rise with {@code dataBit}. */
    public int dataPosition(int dataBit) {
        return structure.dataPosition(dataBit);
    }

    /** Returns H·x for every codeword x: zero, with a one for each check that is odd. */
    public int offset() {
        return structure instanceof ParityCheckMatrix matrix ? matrix.offset() : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Code code && name.equals(code.name) && structure.equals(code.structure);
    }

    @Override
    public int hashCode() {
        return structure.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
