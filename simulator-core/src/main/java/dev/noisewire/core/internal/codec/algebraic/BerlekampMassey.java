package dev.noisewire.core.internal.codec.algebraic;

import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.GaloisField;
import java.util.Arrays;

/**
 * Finds the errors in a word of a BCH or Reed-Solomon code from its remainder: the syndromes, then the error locator by
 * the Berlekamp-Massey algorithm (Massey, IEEE Trans. Inf. Theory 15, 1969), its roots by Chien's search, and the error
 * values by Forney's formula. With erasures, the search starts from their locator (Blahut, Theory and Practice of Error Control Codes, 1983). Not thread-safe.
 */
final class BerlekampMassey {
    static final int FAILED = -1;

    private final AlgebraicCode code;
    private final GaloisField field;
    private final int order;
    private final int[] syndromes;
    private int[] locator;
    private int[] previous;
    private int[] spare;
    private final int[] terms;

    /** For each error found, the power of x at which it lies, and what to add to that symbol. */
    private final int[] powers;

    private final int[] values;

    /** The powers of x at which symbols are erased, as far as there is any hope. */
    private final int[] erased;

    private int erasures;

    BerlekampMassey(AlgebraicCode code) {
        this.code = code;
        field = code.field();
        order = field.order();
        syndromes = new int[code.roots()];
        locator = new int[code.roots() + 2];
        previous = new int[locator.length];
        spare = new int[locator.length];
        terms = new int[locator.length];
        powers = new int[locator.length];
        values = new int[locator.length];
        erased = new int[code.roots()];
    }

    void forgetErasures() {
        erasures = 0;
    }

    /** Takes the position of a symbol in the order sent. */
    void erase(int position) {
        if (erasures < erased.length) {
            erased[erasures] = code.cyclicLength() - 1 - position;
        }
        erasures++;
    }

    int erasures() {
        return erasures;
    }

    /** Returns the number of wrong or erased symbols, or {@link #FAILED} if no codeword is near enough. */
    int solve(long[] remainder) {
        if (erasures > code.roots()) {
            return FAILED;
        }
        findSyndromes(remainder);
        int errors = findLocator();
        if (2 * errors - erasures > code.roots() || !findRoots(errors)) {
            return FAILED;
        }
        findValues(errors);
        return errors;
    }

    /** Returns the position of an error in the order sent. */
    int position(int error) {
        return code.cyclicLength() - 1 - powers[error];
    }

    int value(int error) {
        return values[error];
    }

    /** The word and its remainder agree at the generator's roots, and the remainder is far shorter. */
    private void findSyndromes(long[] remainder) {
        int bits = code.symbolBits();
        int symbols = code.cyclicLength() - code.k();
        Arrays.fill(syndromes, 0);
        for (int symbol = 0, at = 0; symbol < symbols; symbol++, at += bits) {
            int value = (int) ((remainder[at >>> 6] << at | remainder[(at >>> 6) + 1] >>> 1 >>> ~at) >>> -bits);
            if (value != 0) {
                int power = symbols - 1 - symbol;
                addPowers((field.log(value) + power * code.firstRoot()) % order, power);
            }
        }
    }

    private void addPowers(int first, int step) {
        int exponent = first;
        for (int i = 0; i < syndromes.length; i++) {
            syndromes[i] ^= field.power(exponent);
            exponent = wrap(exponent + step - order);
        }
    }

    /** Returns the length of the shortest shift register that gives the syndromes. The locator is its polynomial. */
    private int findLocator() {
        Arrays.fill(locator, 0);
        locator[0] = 1;
        for (int degree = 1; degree <= erasures; degree++) {
            for (int i = degree; i > 0; i--) {
                locator[i] ^= field.power(field.log(locator[i - 1]) + erased[degree - 1]);
            }
        }
        System.arraycopy(locator, 0, previous, 0, erasures + 1);
        int length = erasures;
        int previousLength = erasures;
        int previousDiscrepancy = 1;
        for (int step = erasures, shift = 1; step < syndromes.length; step++, shift++) {
            int discrepancy = syndromes[step];
            for (int i = 1; i <= length; i++) {
                discrepancy ^= field.times(locator[i], syndromes[step - i]);
            }
            if (discrepancy == 0) {
                continue;
            }
            boolean grows = 2 * length <= step + erasures;
            if (grows) {
                System.arraycopy(locator, 0, spare, 0, length + 1);
            }
            int factor = field.over(discrepancy, previousDiscrepancy);
            for (int i = 0; i <= previousLength; i++) {
                locator[i + shift] ^= field.times(factor, previous[i]);
            }
            if (grows) {
                int[] free = previous;
                previous = spare;
                spare = free;
                previousLength = length;
                previousDiscrepancy = discrepancy;
                length = step + 1 + erasures - length;
                shift = 0;
            }
        }
        return length;
    }

    /** Each root is divided out as it is found, so the search speeds up, and the last root needs none. */
    private boolean findRoots(int errors) {
        if (locator[errors] == 0) {
            return false;
        }
        System.arraycopy(locator, 0, spare, 0, errors + 1);
        int power = -1;
        for (int degree = errors; degree > 0; degree--) {
            int next = degree == 1 ? field.log(spare[1]) : nextRoot(degree, power + 1);
            if (next <= power || next >= code.cyclicLength()) {
                return false;
            }
            power = next;
            powers[errors - degree] = power;
            for (int i = 1; i < degree; i++) {
                spare[i] ^= field.power(field.log(spare[i - 1]) + power);
            }
        }
        return true;
    }

    /** Returns the first power from here on whose inverse is a root of what is left of the locator, or the code's length. */
    private int nextRoot(int degree, int from) {
        // Only nonzero terms have a logarithm. Each is listed with its step in the high half.
        int count = 0;
        for (int i = 1; i <= degree; i++) {
            if (spare[i] != 0) {
                terms[count++] = i << 16 | Math.floorMod(field.log(spare[i]) - i * from, order);
            }
        }
        int length = code.cyclicLength();
        for (int power = from; power < length; power += 2) {
            int here = 1;
            int next = 1;
            for (int i = 0; i < count; i++) {
                int step = terms[i] >>> 16;
                int exponent = terms[i] & 0xFFFF;
                int following = wrap(exponent - step);
                here ^= field.power(exponent);
                next ^= field.power(following);
                terms[i] = step << 16 | wrap(following - step);
            }
            if (here == 0 || next == 0) {
                return here == 0 ? power : power + 1;
            }
        }
        return length;
    }

    private void findValues(int errors) {
        if (code.symbolBits() == 1) {
            Arrays.fill(values, 0, errors, 1);
            return;
        }
        int[] evaluator = spare;
        for (int i = 0; i < errors; i++) {
            evaluator[i] = 0;
            for (int j = 0; j <= i; j++) {
                evaluator[i] ^= field.times(locator[j], syndromes[i - j]);
            }
        }
        for (int error = 0; error < errors; error++) {
            int inverse = order - powers[error];
            int numerator = 0;
            int derivative = 0;
            for (int i = errors - 1; i >= 0; i--) {
                numerator = field.power(field.log(numerator) + inverse) ^ evaluator[i];
                derivative = field.power(field.log(derivative) + inverse) ^ (i % 2 == 0 ? locator[i + 1] : 0);
            }
            int scale = field.power(Math.floorMod(powers[error] * (1 - code.firstRoot()), order));
            values[error] = field.times(scale, field.over(numerator, derivative));
        }
    }

    /** Brings an exponent that has just gone below 0 back into range. */
    private int wrap(int exponent) {
        return exponent + (exponent >> 31 & order);
    }
}
