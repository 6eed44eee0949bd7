package dev.noisewire.core.internal.code;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A code solved for its check bits: which of them each data bit feeds. Check bit i is bit i. */
public final class SystematicForm {
    private final ParityCheckMatrix code;
    private final int[] dataBitAt;
    private final int[] checkPositions;
    private final Basis checkColumns = new Basis();

    public SystematicForm(AbstractCode code) {
        this(Codes.matrix(code));
    }

    SystematicForm(ParityCheckMatrix code) {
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

    /** Returns the data bit at a position as a bit of a word, counted from the left, or 0 where a check bit is. */
    public long dataAt(int position) {
        return bit(dataBitAt(position));
    }

    /** Returns the bits of a codeword that change when this data bit does, from the left of a word in which it fits. */
    public long codewordOf(int dataBit) {
        return bit(code.dataPosition(dataBit)) | placed(checksFedBy(dataBit));
    }

    /** Returns the codeword of all-zero data, likewise. */
    public long codewordOfZero() {
        return placed(checksOfZero());
    }

    private long placed(int checks) {
        long codeword = 0;
        for (int rest = checks; rest != 0; rest &= rest - 1) {
            codeword |= bit(checkPosition(Integer.numberOfTrailingZeros(rest)));
        }
        return codeword;
    }

    private static long bit(int index) {
        return index < 0 ? 0 : Long.MIN_VALUE >>> index;
    }
}
