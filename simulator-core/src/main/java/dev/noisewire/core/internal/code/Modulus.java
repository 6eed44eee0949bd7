package dev.noisewire.core.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Arithmetic modulo a polynomial over GF(2) of degree 1 to 32, which has the term 1. */
public record Modulus(long polynomial) {
    public int degree() {
        return Polynomials.degree(polynomial);
    }

    public long timesX(long value) {
        return value << 1 ^ -(value >>> degree() - 1) & polynomial;
    }

    public long times(long first, long second) {
        long product = 0;
        for (int bit = degree() - 1; bit >= 0; bit--) {
            product = timesX(product) ^ -(second >>> bit & 1) & first;
        }
        return product;
    }

    public long power(long base, long exponent) {
        long result = 1;
        for (int bit = Polynomials.degree(exponent); bit >= 0; bit--) {
            result = times(times(result, result), (exponent >>> bit & 1) == 0 ? 1 : base);
        }
        return result;
    }

    public long powerOfX(long exponent) {
        return power(timesX(1), exponent);
    }

    /** Returns the least e with x^e = 1, or nothing if it is above a limit. Two flips that far apart pass this CRC. */
    public OptionalInt periodUpTo(int limit) {
        long power = 1;
        for (int exponent = 1; exponent <= limit; exponent++) {
            power = timesX(power);
            if (power == 1) {
                return OptionalInt.of(exponent);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the quotient by a divisor, or 0 if that leaves a remainder. */
    public long dividedBy(long divisor) {
        long rest = polynomial;
        long quotient = 0;
        for (int shift; (shift = Polynomials.degree(rest) - Polynomials.degree(divisor)) >= 0; ) {
            rest ^= divisor << shift;
            quotient |= 1L << shift;
        }
        return rest == 0 ? quotient : 0;
    }

    /** Returns the irreducible factors, rising, each as often as it divides. */
    public List<Long> factors() {
        List<Long> factors = new ArrayList<>();
        long rest = polynomial;
        for (long trial = 3; 2 * Polynomials.degree(trial) <= Polynomials.degree(rest); trial += 2) {
            for (long quotient; (quotient = new Modulus(rest).dividedBy(trial)) != 0; rest = quotient) {
                factors.add(trial);
            }
        }
        if (rest != 1) {
            factors.add(rest);
        }
        return factors;
    }
}
