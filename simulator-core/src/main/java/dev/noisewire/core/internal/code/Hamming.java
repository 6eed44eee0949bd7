package dev.noisewire.core.internal.code;

import dev.noisewire.core.Conventions;
import dev.noisewire.core.Parity;
import java.util.stream.IntStream;

/** Hamming codes (Bell System Technical Journal 29, 1950), shortened to any number of data bits. */
public final class Hamming {
    private Hamming() {}

    /** Returns the least r with 2^r ≥ k + r + 1. */
    public static int checkBits(int k) {
        int r = 2;
        while (1 << r < k + r + 1) {
            r++;
        }
        return r;
    }

    static ParityCheckMatrix matrix(int k, Conventions conventions) {
        int r = checkBits(k);
        IntStream positions = IntStream.rangeClosed(1, k + r);
        Parity parity = conventions.parity();
        return switch (conventions.layout()) {
            case POSITIONAL -> ParityCheckMatrix.of(positions.toArray(), index -> isPowerOfTwo(index + 1), parity);
            case DATA_FIRST -> ParityCheckMatrix.dataFirst(positions.filter(p -> !isPowerOfTwo(p)), r, parity);
            case CYCLIC ->
                ParityCheckMatrix.of(
                        Polynomials.powersOfX(Polynomials.primitive(r), k + r), index -> index < r, parity);
        };
    }

    private static boolean isPowerOfTwo(int position) {
        return Integer.bitCount(position) == 1;
    }
}
