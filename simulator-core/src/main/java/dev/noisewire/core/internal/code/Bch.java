package dev.noisewire.core.internal.code;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.Limits;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Narrow-sense primitive binary BCH codes, shortened when n is less than 2^m − 1, and those with an overall parity bit. */
final class Bch {
    private static final int MIN_FIELD = 3;
    private static final int LONGEST = (1 << 13) - 1;

    private Bch() {}

    /** Returns the codes of a family, BCH or EBCH, whose length is n and whose k is nearest. */
    static List<CodeName> near(Family family, int n, int k) {
        int extra = family == Family.EBCH ? 1 : 0;
        int length = Math.max(4, Math.min(n - extra, LONGEST));
        return rootsByCheckBits(length).keySet().stream()
                .map(checkBits -> new CodeName(family, length + extra, length - checkBits))
                .filter(name -> name.k() >= 1)
                .sorted(Comparator.comparingInt(name -> Math.abs(name.k() - k)))
                .limit(2)
                .toList();
    }

    /** Refuses a length that needs a larger field than any here, and names the longest code that is as strong. */
    static void checkLength(CodeName name) {
        int extra = name.family() == Family.EBCH ? 1 : 0;
        int longest = LONGEST + extra;
        if (name.n() > longest) {
            int field = field(name.n() - extra);
            int flips = (name.n() - extra - name.k()) / field;
            throw new IllegalArgumentException(
                    name + " needs the field GF(2^" + field + "), but the largest here is GF(2^"
                            + field(LONGEST) + "), so N is at most " + longest + "; did you mean "
                            + near(name.family(), longest, LONGEST - field(LONGEST) * flips)
                                    .get(0)
                            + ", the longest that corrects about as many flips?");
        }
    }

    /** Returns a matrix if a syndrome table can hold the code, since that decodes faster and has more exact theory. */
    static Structure of(int n, int k, boolean extended) {
        int length = extended ? n - 1 : n;
        int roots = requireNonNull(rootsByCheckBits(length).get(length - k));
        AlgebraicCode code = new AlgebraicCode(n, k, 1, Polynomials.primitive(field(length)), 1, roots, extended);
        if (n - k > Limits.CHECK_BITS) {
            return code;
        }
        ParityCheckMatrix matrix = ParityCheckMatrix.cyclic(
                IntStream.of(code.generator()).reduce(0, (high, bit) -> high << 1 | bit), length);
        return extended ? matrix.extended(OverallParity.LAST, Parity.EVEN) : matrix;
    }

    /** Returns the exponents of α, α², and so on, and of all their conjugates. */
    static BitSet conjugates(int order, int roots) {
        BitSet exponents = new BitSet();
        IntStream.rangeClosed(1, roots).forEach(root -> addConjugates(exponents, root, order));
        return exponents;
    }

    private static void addConjugates(BitSet exponents, int root, int order) {
        for (int exponent = root; !exponents.get(exponent); exponent = 2 * exponent % order) {
            exponents.set(exponent);
        }
    }

    /** Returns, for each degree that a generator can have, its longest run of roots from α on. */
    private static Map<Integer, Integer> rootsByCheckBits(int n) {
        int order = (1 << field(n)) - 1;
        Map<Integer, Integer> runs = new TreeMap<>();
        BitSet exponents = new BitSet();
        for (int root = 1; root < order; root = exponents.nextClearBit(root)) {
            addConjugates(exponents, root, order);
            runs.put(exponents.cardinality(), exponents.nextClearBit(1) - 1);
        }
        return runs;
    }

    private static int field(int n) {
        return Math.max(MIN_FIELD, Integer.SIZE - Integer.numberOfLeadingZeros(n));
    }
}
