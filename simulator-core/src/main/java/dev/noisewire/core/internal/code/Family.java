package dev.noisewire.core.internal.code;

import dev.noisewire.core.Conventions;
import dev.noisewire.core.Parity;
import java.util.List;
import java.util.stream.IntStream;

/** The families of codes that have names. Each is a small factory of parity-check matrices. */
public enum Family {
    NONE,
    HAMMING,
    SECDED;

    public boolean hasParity() {
        return hasLayout();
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
            case HAMMING -> List.of(new CodeName(this, k + Hamming.checkBits(k), k));
            case SECDED -> List.of(new CodeName(this, k + Hamming.checkBits(k) + 1, k));
        };
    }

    ParityCheckMatrix matrix(int n, int k, Conventions conventions) {
        return switch (this) {
            case NONE -> ParityCheckMatrix.dataFirst(IntStream.of(0), 0, Parity.EVEN);
            case HAMMING -> Hamming.matrix(k, conventions);
            case SECDED -> Hamming.matrix(k, conventions).extended(conventions.overallParity(), conventions.parity());
        };
    }
}
