package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.RecentCache;
import java.util.List;
import java.util.stream.IntStream;

/** GF(2^m), by tables of the powers of a primitive element α and their logarithms. */
public final class GaloisField {
    static final int LEAST_BITS = 3;
    static final int MOST_BITS = 16;

    private static final RecentCache<List<Integer>, GaloisField> FIELDS = new RecentCache<>();

    private final int polynomial;
    private final int order;

    /** Two periods of the powers, then zeros where the logarithm given to 0 points. So a product needs no branch and no modulo. */
    private final char[] powers;

    private final int[] logs;

    private GaloisField(int polynomial, int step) {
        this.polynomial = polynomial;
        order = Integer.highestOneBit(polynomial) - 1;
        powers = new char[4 * order + 1];
        logs = new int[order + 1];
        int[] cycle = Polynomials.powersOfX(polynomial, order);
        for (int exponent = 0; exponent < order; exponent++) {
            int element = cycle[(int) ((long) exponent * step % order)];
            powers[exponent] = (char) element;
            powers[exponent + order] = (char) element;
            logs[element] = exponent;
        }
        logs[0] = 2 * order;
    }

    /** Takes x to the power {@code step} as α. The polynomial must be primitive, and the step must share no factor with the order. */
    static GaloisField of(int polynomial, int step) {
        return FIELDS.get(List.of(polynomial, step), () -> new GaloisField(polynomial, step));
    }

    /** Returns the greatest common divisor, which is 1 just if x to this power is primitive too. */
    static int sharedFactor(int step, int order) {
        return step == 0 ? order : sharedFactor(order % step, step);
    }

    /** Returns the m of the least field here that has room for a code of this length. */
    static int leastBits(int length) {
        return Math.max(LEAST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(length));
    }

    /** Refuses a polynomial that is not primitive, and names the nearest of its degree that is. */
    static void requirePrimitive(int polynomial) {
        if (!isPrimitive(polynomial)) {
            int nearest = IntStream.iterate(1, i -> i + 1)
                    .map(i -> polynomial + (i % 2 == 1 ? -(i + 1) : i) / 2)
                    .filter(other -> Polynomials.degree(other) == Polynomials.degree(polynomial) && isPrimitive(other))
                    .findFirst()
                    .orElseThrow();
            throw new BadParameterException(
                    "field-polynomial",
                    Polynomials.hex(polynomial) + " is not primitive; the nearest that works is "
                            + Polynomials.hex(nearest));
        }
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
