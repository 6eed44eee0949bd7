package dev.noisewire.core.internal.code;

import java.util.Optional;

/** Gives internal code the {@link Structure} of a public code. */
public final class Codes {
    private Codes() {}

    public static Structure structure(AbstractCode code) {
        return code.structure;
    }

    /** Returns nothing for a code of another kind. */
    public static Optional<AlgebraicCode> algebraic(AbstractCode code) {
        return code.structure instanceof AlgebraicCode algebraic ? Optional.of(algebraic) : Optional.empty();
    }

    public static boolean isUsers(AbstractCode code) {
        return code.structure instanceof UserCode;
    }

    static ParityCheckMatrix matrix(AbstractCode code) {
        return (ParityCheckMatrix) code.structure;
    }

    /** The code must be given by a matrix. */
    public static SyndromeTable syndromeTable(AbstractCode code) {
        return SyndromeTable.of(matrix(code));
    }
}
