package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Narrow-sense primitive binary BCH codes, shortened when n is less than 2^m − 1. */
final class Bch {
    private static final int MIN_FIELD = 3;
    private static final int MAX_FIELD = 13;

    private Bch() {}

    /** Returns the codes of length n whose k is nearest. */
    static List<CodeName> near(int n, int k) {
        int length = Math.max(4, Math.min(n, Limits.DATA_BITS + MAX_FIELD));
        return generators(length).stream()
                .map(generator -> new CodeName(Family.BCH, length, length - Polynomials.degree(generator)))
                .filter(name -> name.k() >= 1 && name.k() <= Limits.DATA_BITS)
                .sorted(Comparator.comparingInt(name -> Math.abs(name.k() - k)))
                .limit(2)
                .toList();
    }

    static ParityCheckMatrix matrix(int n, int k) {
        return generators(n).stream()
                .filter(generator -> Polynomials.degree(generator) == n - k)
                .map(generator -> ParityCheckMatrix.cyclic(generator, n))
                .findAny()
                .orElseThrow();
    }

    /** Returns the polynomials with the roots α, α², … α^2t and their conjugates, for t = 1, 2, and so on. */
    private static List<Integer> generators(int n) {
        int field = Math.max(MIN_FIELD, Integer.SIZE - Integer.numberOfLeadingZeros(n));
        int order = (1 << field) - 1;
        int[] powers = Polynomials.powersOfX(Polynomials.primitive(field), order);
        List<Integer> generators = new ArrayList<>();
        Set<Integer> factors = new HashSet<>();
        long generator = 1;
        for (int root = 1; root < order; root += 2) {
            int factor = minimalPolynomial(powers, root);
            if (factors.add(factor)) {
                generator = Polynomials.multiply(generator, factor);
                if (Polynomials.degree(generator) > Limits.CHECK_BITS) {
                    break;
                }
                generators.add((int) generator);
            }
        }
        return generators;
    }

    /** Finds the first power of α^root that is a sum of the lower ones. */
    private static int minimalPolynomial(int[] powers, int root) {
        Basis lower = new Basis();
        int degree = 0;
        while (lower.add(powers[degree * root % powers.length])) {
            degree++;
        }
        return 1 << degree | lower.coordinates(powers[degree * root % powers.length]);
    }
}
