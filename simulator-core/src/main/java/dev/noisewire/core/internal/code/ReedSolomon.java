package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Require;
import java.util.Set;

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

    public static AlgebraicCode of(int n, int k, int symbolBits, long polynomial, int firstRoot, int rootStep) {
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
        GaloisField.requirePrimitive((int) polynomial);
        Require.between("first-root", firstRoot, 0, order - 1L);
        int shared = GaloisField.sharedFactor((int) Require.between("root-step", rootStep, 1, order - 1L), order);
        if (shared > 1) {
            throw new BadParameterException(
                    "root-step",
                    "must share no factor with " + order + ", or the roots would repeat, but " + rootStep + " shares "
                            + shared);
        }
        return new AlgebraicCode(n, k, symbolBits, (int) polynomial, rootStep, firstRoot, n - k, false);
    }
}
