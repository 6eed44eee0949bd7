package dev.noisewire.core.internal.code;

import dev.noisewire.core.Code;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.RecentCache;
import java.util.stream.IntStream;

/** Finds what stands behind a public {@link Code}. */
public final class Codes {
    private static final RecentCache<Code, SyndromeTable> TABLES =
            new RecentCache<>(code -> SyndromeTable.of(matrix(code)));

    private Codes() {}

    public static SyndromeTable syndromeTable(Code code) {
        return TABLES.get(code);
    }

    private static ParityCheckMatrix matrix(Code code) {
        SystematicForm form = new SystematicForm(code);
        int[] columns = IntStream.range(0, code.n()).map(code::column).toArray();
        return ParityCheckMatrix.of(columns, position -> !form.isData(position), Parity.EVEN)
                .withOffset(code.offset());
    }
}
