package dev.noisewire.core.internal.code;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A cyclic code, shortened as needed, whose generator polynomial has a run of powers of α among its roots: a
 * Reed-Solomon code or a binary BCH code. The data comes first, and the highest power is sent first.
 *
 * @param fieldPolynomial defines the field in which the roots lie
 * @param rootStep the roots are powers of x to this power, which stands for α wherever the {@link #field} is used
 * @param firstRoot the exponent of the run's first root
 * @param roots the length of the run
 * @param extended whether one more bit, at the end, makes the parity of the whole word even
 */
public record AlgebraicCode(
        int n, int k, int symbolBits, int fieldPolynomial, int rootStep, int firstRoot, int roots, boolean extended)
        implements Structure {
    public GaloisField field() {
        return GaloisField.of(fieldPolynomial, rootStep);
    }

    /** Returns the distance that the roots guarantee. A BCH code's true distance may be larger. */
    @Override
    public int distance() {
        return roots + (extended ? 2 : 1);
    }

    @Override
    public int dataPosition(int dataSymbol) {
        return Objects.checkIndex(dataSymbol, k);
    }

    /** Returns the symbols without the overall parity bit. */
    public int cyclicLength() {
        return extended ? n - 1 : n;
    }

    /** Returns the generator polynomial's coefficients, the highest power's first. */
    public int[] generator() {
        GaloisField field = field();
        return field.withRoots(
                symbolBits == 1
                        ? Bch.conjugates(field.order(), roots).stream().toArray()
                        : IntStream.range(firstRoot, firstRoot + roots).toArray());
    }

    @Override
    public byte[] fingerprint() {
        int numbers = rootStep == 1 ? 6 : 7;
        ByteBuffer description = ByteBuffer.allocate(numbers * Integer.BYTES);
        IntStream.of(n, k, symbolBits, fieldPolynomial, firstRoot, extended ? 1 : 0, rootStep)
                .limit(numbers)
                .forEach(description::putInt);
        return description.array();
    }

    /**
     * Returns a bound on the share of failed words that a decoder of this radius takes for other codewords: the volume
     * of its sphere over the number of syndromes (McEliece and Swanson, IEEE Trans. Inf. Theory 32, 1986).
     */
    public double miscorrectedShare(int radius) {
        double values = Math.log((1 << symbolBits) - 1.0);
        // The overall parity bit is not counted, since the decoder can always flip it to fit.
        double term = -(cyclicLength() - k) * (symbolBits == 1 ? Math.log(2) : values);
        double share = Math.exp(term);
        for (int hits = 1; hits <= radius; hits++) {
            term += Math.log((n - hits + 1.0) / hits) + values;
            share += Math.exp(term);
        }
        return Math.min(1, share);
    }
}
