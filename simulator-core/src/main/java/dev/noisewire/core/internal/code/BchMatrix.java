package dev.noisewire.core.internal.code;

import dev.noisewire.core.Conventions;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a user's matrix of many rows as a BCH code, which needs no syndrome table. */
public final class BchMatrix {
    private BchMatrix() {}

    /** Returns the code that has this generator or parity-check matrix, whichever end its polynomial and its parity bit start from. */
    public static Optional<CodeName> recognise(List<String> written, boolean generates) {
        List<BitSet> rows = UserMatrix.rows(written);
        int n = written.get(0).length();
        int rank = UserMatrix.independent(rows, n).size();
        int k = generates ? rank : n - rank;
        return candidates(n, k)
                .filter(name -> name.structure(Conventions.DEFAULT) instanceof AlgebraicCode code
                        && IntStream.range(0, 4)
                                .mapToObj(order -> basis(code, order % 2 == 1, order / 2 == 1))
                                .anyMatch(basis ->
                                        generates ? spanAlike(rows, basis) : UserMatrix.areOrthogonal(rows, basis)))
                .findFirst();
    }

    static Stream<CodeName> candidates(int n, int k) {
        return Stream.of(Family.BCH, Family.EBCH)
                .map(family -> new CodeName(family, n, k))
                .filter(name -> k > 0
                        && n - k > Bch.MATRIX_CHECK_BITS
                        && name.family().near(n, k).contains(name));
    }

    /** The shifts of the generator polynomial span the code. */
    private static List<BitSet> basis(AlgebraicCode code, boolean reversed, boolean parityFirst) {
        int[] generator = code.generator();
        int start = code.extended() && parityFirst ? 1 : 0;
        return IntStream.range(0, code.k())
                .mapToObj(shift -> {
                    BitSet word = new BitSet();
                    for (int i = 0; i < generator.length; i++) {
                        word.set(start + shift + i, generator[reversed ? generator.length - 1 - i : i] != 0);
                    }
                    if (code.extended()) {
                        word.set(parityFirst ? 0 : code.n() - 1, word.cardinality() % 2 == 1);
                    }
                    return word;
                })
                .toList();
    }

    private static boolean spanAlike(List<BitSet> rows, List<BitSet> basis) {
        List<BitSet> both = Stream.concat(basis.stream(), rows.stream()).toList();
        return UserMatrix.independent(both, basis.size() + 1).size() == basis.size();
    }
}
