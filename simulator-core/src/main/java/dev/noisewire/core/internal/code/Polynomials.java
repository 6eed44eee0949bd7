package dev.noisewire.core.internal.code;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Require;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Polynomials over GF(2), with the coefficient of x^i in bit i. */
public final class Polynomials {
    /** By degree. These are the defaults of MATLAB and Octave, so that cyclic codes match theirs. */
    private static final int[] PRIMITIVE = {
        0, 3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643
    };

    /** x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1, which generates the Golay code. */
    public static final int GOLAY = 0xC75;

    private static final int MAX_DEGREE = 62;

    private Polynomials() {}

    public static long multiply(long a, int b) {
        long product = 0;
        for (int rest = b; rest != 0; rest &= rest - 1) {
            product ^= a << Integer.numberOfTrailingZeros(rest);
        }
        return product;
    }

    static int primitive(int degree) {
        return PRIMITIVE[degree];
    }

    public static String hex(long polynomial) {
        return "0x" + Long.toHexString(polynomial).toUpperCase(Locale.ROOT);
    }

    /** Returns the terms, highest first: {@code x^4+x+1}. */
    public static String terms(long polynomial) {
        return IntStream.iterate(degree(polynomial), power -> power >= 0, power -> power - 1)
                .filter(power -> (polynomial >>> power & 1) != 0)
                .mapToObj(power -> power == 0 ? "1" : power == 1 ? "x" : "x^" + power)
                .collect(joining("+"));
    }

    /**
     * Reads a polynomial that is written out, as terms or as bits, and returns nothing for other text.
     *
     * @throws IllegalArgumentException if a term comes twice, or the degree is over 62
     */
    public static OptionalLong parse(String text) {
        return parse(text, MAX_DEGREE).stream().mapToLong(BigInteger::longValue).findAny();
    }

    /** Does the same up to any degree. */
    public static Optional<BigInteger> parse(String text, int mostDegree) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_{}]", "")
                .replace("**", "^");
        if (plain.matches("(0b)?1[01]*")) {
            String bits = plain.replace("0b", "");
            Require.between("the polynomial's degree", bits.length() - 1L, 0, mostDegree);
            return Optional.of(new BigInteger(bits, 2));
        }
        BigInteger polynomial = BigInteger.ZERO;
        for (String term : plain.split("\\+", -1)) {
            if (!term.matches("1|x(\\^?\\d{1,9})?")) {
                return Optional.empty();
            }
            long power = term.equals("1") ? 0 : term.equals("x") ? 1 : Long.parseLong(term.replaceAll("\\D", ""));
            if (polynomial.testBit((int) Require.between("the polynomial's degree", power, 0, mostDegree))) {
                throw new IllegalArgumentException("the polynomial has the term " + term + " twice");
            }
            polynomial = polynomial.setBit((int) power);
        }
        return Optional.of(polynomial);
    }

    public static int degree(long polynomial) {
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
