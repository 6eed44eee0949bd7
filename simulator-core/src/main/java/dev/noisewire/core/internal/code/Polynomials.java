package dev.noisewire.core.internal.code;

import java.util.stream.IntStream;

/** Polynomials over GF(2), with the coefficient of x^i in bit i. */
public final class Polynomials {
    /** By degree. These are the defaults of MATLAB and Octave, so that cyclic codes match theirs. */
    private static final int[] PRIMITIVE = {0, 3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219};

    /** x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1, which generates the Golay code. */
    public static final int GOLAY = 0xC75;

    private Polynomials() {}

    static long multiply(long a, int b) {
        long product = 0;
        for (int rest = b; rest != 0; rest &= rest - 1) {
            product ^= a << Integer.numberOfTrailingZeros(rest);
        }
        return product;
    }

    static int primitive(int degree) {
        return PRIMITIVE[degree];
    }

    static int degree(long polynomial) {
        return 63 - Long.numberOfLeadingZeros(polynomial);
    }

    /** Returns x^0, x^1, and so on, each modulo the given polynomial. */
    public static int[] powersOfX(int modulus, int count) {
        int top = Integer.highestOneBit(modulus);
        return IntStream.iterate(1, power -> power << 1 >= top ? (power << 1) ^ modulus : power << 1)
                .limit(count)
                .toArray();
    }
}
