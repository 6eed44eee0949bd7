package dev.noisewire.core.internal.code;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.Code;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what stands behind a public {@link Code}, which does not show it. */
public final class Codes {
    private static volatile @Nullable Function<Code, Structure> access;

    private Codes() {}

    /** {@link Code} calls this as it loads, and so before there is any code to ask about. */
    public static void grant(Function<Code, Structure> structures) {
        access = structures;
    }

    /** Returns nothing for a code that is given by a matrix. */
    public static Optional<AlgebraicCode> algebraic(Code code) {
        return requireNonNull(access).apply(code) instanceof AlgebraicCode algebraic
                ? Optional.of(algebraic)
                : Optional.empty();
    }

    /** The code must be given by a matrix. */
    public static SyndromeTable syndromeTable(Code code) {
        return SyndromeTable.of((ParityCheckMatrix) requireNonNull(access).apply(code));
    }
}
