package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.RecentCache;

/** GF(2^m), by tables of the powers of α = x and their logarithms. */
public final class GaloisField {
    private static final RecentCache<Integer, GaloisField> FIELDS = new RecentCache<>();

    private final int polynomial;
    private final int order;

    /** Two periods of the powers, then zeros where the logarithm given to 0 points. So a product needs no branch and no modulo. */
    private final char[] powers;

    private final char[] logs;

    private GaloisField(int polynomial) {
        this.polynomial = polynomial;
        order = Integer.highestOneBit(polynomial) - 1;
        powers = new char[4 * order + 1];
        logs = new char[order + 1];
        int[] cycle = Polynomials.powersOfX(polynomial, order);
        for (int exponent = 0; exponent < order; exponent++) {
            powers[exponent] = (char) cycle[exponent];
            powers[exponent + order] = (char) cycle[exponent];
            logs[cycle[exponent]] = (char) exponent;
        }
        logs[0] = (char) (2 * order);
    }

    /** The polynomial must be primitive. */
    static GaloisField of(int polynomial) {
        return FIELDS.get(polynomial, () -> new GaloisField(polynomial));
    }

    static boolean isPrimitive(int polynomial) {
        int order = Integer.highestOneBit(polynomial) - 1;
        return polynomial % 2 == 1 && new Modulus(polynomial).periodUpTo(order).orElse(0) == order;
    }

    public int polynomial() {
        return polynomial;
    }

    /** Returns the number of elements other than 0. */
    public int order() {
        return order;
    }

    /** Takes an exponent below twice the order, or a sum of two logarithms. */
    public int power(int exponent) {
        return powers[exponent];
    }

    public int log(int element) {
        return logs[element];
    }

    public int times(int first, int second) {
        return powers[logs[first] + logs[second]];
    }

    /** The divisor must not be 0. */
    public int over(int dividend, int divisor) {
        return powers[logs[dividend] + order - logs[divisor]];
    }

    /** Returns the product of x − α^e over these exponents, with the highest power's coefficient first. */
    int[] withRoots(int[] exponents) {
        int[] product = new int[exponents.length + 1];
        product[0] = 1;
        for (int degree = 0; degree < exponents.length; degree++) {
            int root = power(exponents[degree] % order);
            for (int i = degree + 1; i > 0; i--) {
                product[i] ^= times(product[i - 1], root);
            }
        }
        return product;
    }
}
