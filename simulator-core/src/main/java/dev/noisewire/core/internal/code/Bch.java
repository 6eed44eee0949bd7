package dev.noisewire.core.internal.code;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.BadParameterException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Narrow-sense primitive binary BCH codes, shortened when n is less than 2^m − 1, and those with an overall parity bit. */
public final class Bch {
    /** A code of up to this many check bits is kept as a matrix. Its fingerprint depends on that, so this cannot change. */
    public static final int MATRIX_CHECK_BITS = 20;

    public static final int LONGEST = (1 << GaloisField.MOST_BITS) - 1;

    /** A code that is longer than this may have only so many check bits, or decoding one word would take seconds. */
    public static final int MOST_CHECK_BITS = 8192;

    /** With fewer roots, a size that exists only in a larger field is more likely a slip than a standard's code. */
    private static final int STRONG = 8;

    private static final Map<Integer, Map<Integer, Integer>> RUNS = new ConcurrentHashMap<>();

    private Bch() {}

    /** Returns the codes of a family, BCH or EBCH, whose length is n and whose k is nearest, over the least field that fits. */
    static List<CodeName> near(Family family, int n, int k) {
        int extra = family == Family.EBCH ? 1 : 0;
        int length = Math.max(4, Math.min(n - extra, LONGEST));
        return near(family, length + extra, k, GaloisField.leastBits(length));
    }

    private static List<CodeName> near(Family family, int n, int k, int field) {
        int length = length(new CodeName(family, n, k));
        return rootsByCheckBits(field).keySet().stream()
                .filter(checkBits -> checkBits < length && checkBits <= MOST_CHECK_BITS)
                .map(checkBits -> new CodeName(family, n, length - checkBits))
                .sorted(Comparator.comparingInt(name -> Math.abs(name.k() - k)))
                .limit(2)
                .toList();
    }

    /** Returns the bits without the overall parity bit. */
    private static int length(CodeName name) {
        return name.family() == Family.EBCH ? name.n() - 1 : name.n();
    }

    /**
     * Returns the polynomial of the field that a name alone stands for, which is the least that fits. Standards shorten long codes from
     * larger fields, as DVB-S2 does, so for those it is the least that has the code.
     */
    public static int usualPolynomial(CodeName name) {
        int least = GaloisField.leastBits(length(name));
        return Polynomials.primitive(
                name.n() > MOST_CHECK_BITS ? firstFieldWith(name).orElse(least) : least);
    }

    /** Whether {@link #usualPolynomial} had to go past the least field that fits. */
    public static boolean isFieldAGuess(CodeName name) {
        return Polynomials.degree(usualPolynomial(name)) > GaloisField.leastBits(length(name));
    }

    private static OptionalInt firstFieldWith(CodeName name) {
        return IntStream.rangeClosed(GaloisField.leastBits(length(name)), GaloisField.MOST_BITS)
                .filter(field -> roots(name, field) > 0)
                .findFirst();
    }

    private static int roots(CodeName name, int field) {
        return rootsByCheckBits(field).getOrDefault(length(name) - name.k(), 0);
    }

    /** Refuses a size that no field here has, and names the nearest code that is as strong. */
    static void checkLimits(CodeName name) {
        int checkBits = length(name) - name.k();
        if (length(name) > LONGEST) {
            int field = GaloisField.leastBits(length(name));
            int longest = LONGEST + name.n() - length(name);
            throw new IllegalArgumentException(name + " needs the field GF(2^" + field
                    + "), but the largest here is GF(2^" + GaloisField.MOST_BITS + "), so N is at most " + longest
                    + "; did you mean "
                    + near(name.family(), longest, LONGEST - checkBits / field * GaloisField.MOST_BITS)
                            .get(0)
                    + ", the longest that corrects about as many flips?");
        }
        if (checkBits > MOST_CHECK_BITS) {
            throw new IllegalArgumentException(name + " has " + checkBits + " check bits, but the limit is "
                    + MOST_CHECK_BITS + "; the nearest is "
                    + near(name.family(), name.n(), name.k()).get(0));
        }
    }

    /** Whether the name alone stands for a code. */
    static boolean exists(CodeName name) {
        return name.k() >= 1 && length(name) >= 4 && roots(name, Polynomials.degree(usualPolynomial(name))) > 0;
    }

    /** Returns advice for a size that only a larger field has, or nothing. */
    static String inLargerField(CodeName name) {
        return firstFieldWith(name).stream()
                .filter(field -> name.k() >= 1 && roots(name, field) >= STRONG)
                .mapToObj(field -> " For the code over GF(2^" + field + "), give a field-polynomial of degree " + field
                        + ", as your standard has it.")
                .collect(joining());
    }

    /** Returns a matrix if a syndrome table can hold the code, since that decodes faster and has more exact theory. */
    public static Structure of(CodeName name, long polynomial) {
        int length = length(name);
        int field = Polynomials.degree(polynomial);
        int least = GaloisField.leastBits(length);
        if (field < least || field > GaloisField.MOST_BITS) {
            throw new BadParameterException(
                    "field-polynomial",
                    "must have a degree from " + least + " to " + GaloisField.MOST_BITS + " for a length of " + length
                            + ", with its top term, but " + Polynomials.hex(polynomial) + " has " + field);
        }
        GaloisField.requirePrimitive((int) polynomial);
        if (name.k() < 1 || roots(name, field) == 0) {
            throw new IllegalArgumentException("there is no " + name + " over GF(2^" + field + ")"
                    + near(name.family(), name.n(), name.k(), field).stream()
                            .limit(1)
                            .map(nearest -> "; did you mean " + nearest + "?")
                            .collect(joining())
                    + inLargerField(name));
        }
        boolean extended = length < name.n();
        AlgebraicCode code =
                new AlgebraicCode(name.n(), name.k(), 1, (int) polynomial, 1, 1, roots(name, field), extended);
        if (name.n() - name.k() > MATRIX_CHECK_BITS) {
            return code;
        }
        ParityCheckMatrix matrix = ParityCheckMatrix.cyclic(
                IntStream.of(code.generator()).reduce(0, (high, bit) -> high << 1 | bit), length);
        return extended ? matrix.extended(OverallParity.LAST, Parity.EVEN) : matrix;
    }

    /** Returns the codes with so many data bits, each over the least field that fits it, from the weakest on. */
    public static Stream<AlgebraicCode> withDataBits(int k) {
        return IntStream.rangeClosed(
                        GaloisField.leastBits(k), Math.min(GaloisField.MOST_BITS, GaloisField.leastBits(k) + 3))
                .boxed()
                .flatMap(field -> rootsByCheckBits(field).entrySet().stream()
                        .filter(run -> GaloisField.leastBits(k + run.getKey()) == field)
                        .map(run -> new AlgebraicCode(
                                k + run.getKey(), k, 1, Polynomials.primitive(field), 1, 1, run.getValue(), false)));
    }

    /** Returns the polynomial of the field over which this generates a BCH code of length n, if there is one. */
    public static OptionalInt fieldOf(BigInteger generator, int n) {
        int degree = generator.bitLength() - 1;
        for (int bits = GaloisField.leastBits(n); bits <= GaloisField.MOST_BITS; bits++) {
            int run = rootsByCheckBits(bits).getOrDefault(degree, 0);
            GaloisField field = GaloisField.of(Polynomials.primitive(bits), 1);
            int order = field.order();
            BitSet tried = new BitSet();
            // Any primitive element may be the one whose first powers are the roots. Its minimal polynomial then
            // defines the field.
            for (int first = 1; run > 0 && first < order; first = tried.nextClearBit(first)) {
                long step = first;
                addConjugates(tried, first, order);
                if (GaloisField.sharedFactor(first, order) == 1
                        && IntStream.rangeClosed(1, run)
                                .allMatch(i -> isRoot(generator, field, (int) (step * i % order)))) {
                    BitSet conjugates = new BitSet();
                    addConjugates(conjugates, first, order);
                    return IntStream.of(field.withRoots(conjugates.stream().toArray()))
                            .reduce((high, bit) -> high << 1 | bit);
                }
            }
        }
        return OptionalInt.empty();
    }

    private static boolean isRoot(BigInteger polynomial, GaloisField field, int exponent) {
        int value = 0;
        for (int power = polynomial.bitLength() - 1; power >= 0; power--) {
            value = field.power(field.log(value) + exponent) ^ (polynomial.testBit(power) ? 1 : 0);
        }
        return value == 0;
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
    private static Map<Integer, Integer> rootsByCheckBits(int field) {
        return RUNS.computeIfAbsent(field, Bch::findRuns);
    }

    private static Map<Integer, Integer> findRuns(int field) {
        int order = (1 << field) - 1;
        Map<Integer, Integer> runs = new TreeMap<>();
        BitSet exponents = new BitSet();
        for (int root = 1, degree = 0; root < order && degree <= MOST_CHECK_BITS; root = exponents.nextClearBit(root)) {
            addConjugates(exponents, root, order);
            degree = exponents.cardinality();
            runs.put(degree, exponents.nextClearBit(1) - 1);
        }
        return runs;
    }
}
