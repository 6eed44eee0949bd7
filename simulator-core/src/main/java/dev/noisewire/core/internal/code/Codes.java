package dev.noisewire.core.internal.code;

import dev.noisewire.core.Code;
import java.util.Optional;
import java.util.stream.Stream;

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

    public static Optional<ConvolutionalCode> convolutional(AbstractCode code) {
        return code.structure instanceof ConvolutionalCode register ? Optional.of(register) : Optional.empty();
    }

    public static Optional<Chain> chain(AbstractCode code) {
        return code.structure instanceof Chain chain ? Optional.of(chain) : Optional.empty();
    }

    /** Returns the code that meets the line: a chain's inner one, or else this. */
    public static Code onLine(Code code) {
        return chain(code).map(Chain::inner).orElse(code);
    }

    /** Returns a chain's two codes, the outer one first, or else this. */
    public static Stream<Code> parts(Code code) {
        return chain(code).map(chain -> Stream.of(chain.outer(), chain.inner())).orElseGet(() -> Stream.of(code));
    }

    /** Whether it cuts data into codewords of one size, and codes each on its own. */
    public static boolean isBlock(AbstractCode code) {
        return chain(code).isEmpty() && convolutional(code).isEmpty();
    }

    /** Whether it has a matrix with so few syndromes that going through them all takes no time to speak of. */
    public static boolean hasFewSyndromes(AbstractCode code) {
        return code.structure instanceof ParityCheckMatrix matrix && matrix.n() - matrix.k() <= Bch.MATRIX_CHECK_BITS;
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
