package dev.noisewire.core.internal.code;

import dev.noisewire.core.Code;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A code solved for its check bits: which of them each data bit feeds. Check bit i is bit i. */
public final class SystematicForm {
    private final Code code;
    private final int[] dataBitAt;
    private final int[] checkPositions;
    private final Basis checkColumns = new Basis();

    public SystematicForm(Code code) {
        this.code = code;
        dataBitAt = new int[code.n()];
        Arrays.fill(dataBitAt, -1);
        for (int bit = 0; bit < code.k(); bit++) {
            dataBitAt[code.dataPosition(bit)] = bit;
        }
        checkPositions = IntStream.range(0, code.n())
                .filter(position -> dataBitAt[position] < 0)
                .toArray();
        for (int position : checkPositions) {
            checkColumns.add(code.column(position));
        }
    }

    /** Returns the data bit at a position, or -1 where a check bit is. */
    public int dataBitAt(int position) {
        return dataBitAt[position];
    }

    public boolean isData(int position) {
        return dataBitAt[position] >= 0;
    }

    public int checkPosition(int checkBit) {
        return checkPositions[checkBit];
    }

    /** Returns the check bits that change when this data bit does. */
    public int checksFedBy(int dataBit) {
        return checkColumns.coordinates(code.column(code.dataPosition(dataBit)));
    }

    /** Returns the check bits of all-zero data. */
    public int checksOfZero() {
        return checkColumns.coordinates(code.offset());
    }
}
