package dev.noisewire.core.internal.code;

import dev.noisewire.core.Conventions;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import java.util.List;
import java.util.stream.IntStream;

/** The families of codes that have names. Each is a small factory. */
public enum Family {
    NONE,
    HAMMING,
    SECDED,
    HSIAO,
    PARITY,
    REPETITION,
    GOLAY,
    BCH,
    EBCH,
    RS;

    static final int MOST_REPEATS = 21;

    public boolean isBch() {
        return this == BCH || this == EBCH;
    }

    /** Whether its codes are decoded by algebra, and so are free of the limits on check bits and data bits. */
    boolean isAlgebraic() {
        return compareTo(BCH) >= 0;
    }

    public boolean hasParity() {
        return hasLayout() || this == PARITY;
    }

    public boolean hasLayout() {
        return this == HAMMING || this == SECDED;
    }

    public boolean hasOverallParity() {
        return this == SECDED;
    }

    /** Returns the (n, k) pairs in this family that a user who wrote these two may have meant. */
    List<CodeName> near(int n, int k) {
        return switch (this) {
            case NONE -> List.of(new CodeName(this, 1, 1));
            case HAMMING -> {
                // Many books call SECDED a Hamming code too.
                CodeName plain = new CodeName(this, k + Hamming.checkBits(k), k);
                yield n == plain.n() + 1 ? List.of(new CodeName(SECDED, n, k), plain) : List.of(plain);
            }
            case SECDED, HSIAO -> List.of(new CodeName(this, k + Hamming.checkBits(k) + 1, k));
            case PARITY -> List.of(new CodeName(this, k + 1, k));
            case REPETITION -> List.of(new CodeName(this, Math.max(2, Math.min(n, MOST_REPEATS)), 1));
            case GOLAY -> List.of(new CodeName(this, 23, 12), new CodeName(this, 24, 12));
            case BCH, EBCH -> Bch.near(this, n, k);
            case RS -> {
                int length = Math.max(2, Math.min(n, ReedSolomon.LONGEST));
                yield List.of(new CodeName(this, length, Math.max(1, length - Math.max(1, n - k))));
            }
        };
    }

    Structure structure(int n, int k, Conventions conventions) {
        return switch (this) {
            case NONE -> ParityCheckMatrix.dataFirst(IntStream.of(0), 0, Parity.EVEN);
            case HAMMING -> Hamming.matrix(k, conventions);
            case SECDED -> Hamming.matrix(k, conventions).extended(conventions.overallParity(), conventions.parity());
            case HSIAO -> Hsiao.matrix(k, n - k);
            case PARITY ->
                ParityCheckMatrix.dataFirst(IntStream.generate(() -> 1).limit(k), 1, conventions.parity());
            case REPETITION -> ParityCheckMatrix.dataFirst(IntStream.of((1 << n - 1) - 1), n - 1, Parity.EVEN);
            case GOLAY -> {
                ParityCheckMatrix golay = ParityCheckMatrix.cyclic(Polynomials.GOLAY, 23);
                yield n == 23 ? golay : golay.extended(OverallParity.LAST, Parity.EVEN);
            }
            case BCH, EBCH -> Bch.of(new CodeName(this, n, k), Bch.usualPolynomial(new CodeName(this, n, k)));
            case RS -> {
                int bits = ReedSolomon.usualSymbolBits(n);
                yield ReedSolomon.of(n, k, bits, ReedSolomon.usualPolynomial(bits), 0, 1);
            }
        };
    }
}
