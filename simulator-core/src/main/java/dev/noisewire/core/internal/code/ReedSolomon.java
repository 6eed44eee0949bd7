package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Require;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;

/** Reed-Solomon codes (J. SIAM 8, 1960), over symbols of 3 to 12 bits. */
public final class ReedSolomon {
    public static final int LEAST_BITS = 3;
    public static final int MOST_BITS = 12;
    static final int LONGEST = (1 << MOST_BITS) - 1;

    private ReedSolomon() {}

    /** Returns m for a length of 2^m − 1. Any other length is shortened from bytes, or from the least symbol that fits. */
    public static int usualSymbolBits(int n) {
        return Integer.bitCount(n + 1) == 1 && leastSymbolBits(n) >= LEAST_BITS
                ? leastSymbolBits(n)
                : Math.max(Byte.SIZE, leastSymbolBits(n));
    }

    /** Whether n leaves the symbol size in doubt. Full lengths, 128 to 255, and those of QR, CD and Ethernet do not. */
    public static boolean isSymbolSizeAGuess(int n) {
        return leastSymbolBits(n) != Byte.SIZE
                && n != (1 << usualSymbolBits(n)) - 1
                && !Set.of(26, 28, 32, 528, 544).contains(n);
    }

    public static int usualPolynomial(int symbolBits) {
        return Polynomials.primitive(symbolBits);
    }

    private static int leastSymbolBits(int n) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(n);
    }

    public static AlgebraicCode of(int n, int k, int symbolBits, long polynomial, int firstRoot) {
        Require.between("symbol-bits", symbolBits, LEAST_BITS, MOST_BITS);
        int order = (1 << symbolBits) - 1;
        if (n > order) {
            throw new BadParameterException(
                    "symbol-bits",
                    "of " + symbolBits + " allow a length of at most " + order + ", but N is " + n
                            + "; the least that fits is " + leastSymbolBits(n));
        }
        if (Polynomials.degree(polynomial) != symbolBits) {
            boolean lacksTop =
                    polynomial < 1 << symbolBits && GaloisField.isPrimitive((int) polynomial | 1 << symbolBits);
            throw new BadParameterException(
                    "field-polynomial",
                    "must have degree " + symbolBits + " for symbols of " + symbolBits
                            + " bits, with its top term, but is " + Polynomials.hex(polynomial)
                            + "; the nearest that works is "
                            + Polynomials.hex(lacksTop ? polynomial | 1 << symbolBits : usualPolynomial(symbolBits)));
        }
        if (!GaloisField.isPrimitive((int) polynomial)) {
            int nearest = IntStream.rangeClosed(order + 1, 2 * order + 1)
                    .boxed()
                    .sorted(Comparator.comparingLong(other -> Math.abs(other - polynomial)))
                    .filter(GaloisField::isPrimitive)
                    .findFirst()
                    .orElseThrow();
            throw new BadParameterException(
                    "field-polynomial",
                    Polynomials.hex(polynomial) + " is not primitive; the nearest that works is "
                            + Polynomials.hex(nearest));
        }
        Require.between("first-root", firstRoot, 0, order - 1L);
        return new AlgebraicCode(n, k, symbolBits, (int) polynomial, firstRoot, n - k, false);
    }
}
