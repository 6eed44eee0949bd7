package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The constants of a {@link VectorKernel}. Every mask repeats in each lane.
 *
 * @param ends each lane's last bit
 * @param rows the rows of H, and then zeros
 * @param offset the syndrome of all-zero bits, at the end of the lane
 * @param repairable the positions that the decoder may flip
 */
record VectorPlan(
        ShortCodePlan steps,
        Kernel encoder,
        long ends,
        List<Long> rows,
        long offset,
        long repairable,
        boolean flagsAny,
        Compress data,
        Compress starts) {
    static final int LANES = 8;
    static final int MAX_ROWS = 6;

    /** With narrower vectors, or fewer codewords in a word, tables are quicker. */
    static boolean suits(Code code, DecoderMode mode, ShortCodePlan steps) {
        return Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))
                && steps.lanes() == LANES
                && code.n() - code.k() <= MAX_ROWS
                && Codes.syndromeTable(code).radius(mode) <= 1;
    }

    static VectorPlan of(Code code, DecoderMode mode, ShortCodePlan steps, Kernel encoder) {
        int n = code.n();
        SyndromeTable table = Codes.syndromeTable(code);
        Function<IntPredicate, Long> mask = positions -> IntStream.range(0, steps.lanes() * n)
                .filter(bit -> positions.test(bit % n))
                .mapToLong(bit -> Long.MIN_VALUE >>> bit)
                .sum();
        long ends = mask.apply(position -> position == n - 1);
        return new VectorPlan(
                steps,
                encoder,
                ends,
                List.copyOf(IntStream.range(0, MAX_ROWS)
                        .mapToObj(row -> mask.apply(position -> (code.column(position) >>> row & 1) != 0))
                        .toList()),
                ends * code.offset(),
                mask.apply(position -> table.radius(mode) == 1),
                IntStream.range(0, 1 << n - code.k())
                        .anyMatch(syndrome -> table.verdict(syndrome, mode) == Verdict.UNCORRECTABLE),
                Compress.of(mask.apply(new SystematicForm(code)::isData)),
                Compress.of(mask.apply(position -> position == 0)));
    }
}
