package dev.noisewire.core.internal.code;

import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What defines a code: the columns of H, which of them hold data, and the value of H·x. */
public final class ParityCheckMatrix implements Structure {
    private final int[] columns;
    private final int[] dataPositions;
    private final int offset;
    private final int hash;

    private ParityCheckMatrix(int[] columns, int[] dataPositions, int offset) {
        this.columns = columns;
        this.dataPositions = dataPositions;
        this.offset = offset;
        hash = Objects.hash(Arrays.hashCode(columns), Arrays.hashCode(dataPositions), offset);
    }

    /** The columns at the check positions must be independent, and as many as H has rows. */
    static ParityCheckMatrix of(int[] columns, IntPredicate isCheck, Parity parity) {
        int[] data = IntStream.range(0, columns.length).filter(isCheck.negate()).toArray();
        int everyRow = (1 << (columns.length - data.length)) - 1;
        return new ParityCheckMatrix(columns, data, parity == Parity.ODD ? everyRow : 0);
    }

    /** Returns H = [P | I] for the columns of P: the data bits, then the check bits. */
    static ParityCheckMatrix dataFirst(IntStream dataColumns, int checkBits, Parity parity) {
        int[] columns = IntStream.concat(
                        dataColumns, IntStream.range(0, checkBits).map(row -> 1 << row))
                .toArray();
        return of(columns, position -> position >= columns.length - checkBits, parity);
    }

    /** Returns the cyclic code of a generator polynomial, with the highest power, and so the data, sent first. */
    static ParityCheckMatrix cyclic(int generator, int n) {
        int[] powers = Polynomials.powersOfX(generator, n);
        int[] columns =
                IntStream.range(0, n).map(position -> powers[n - 1 - position]).toArray();
        return of(columns, position -> position >= n - Polynomials.degree(generator), Parity.EVEN);
    }

    ParityCheckMatrix withOffset(int otherOffset) {
        return new ParityCheckMatrix(columns, dataPositions, otherOffset);
    }

    /** Returns this code with one more check bit, which covers the whole word in a new last row. */
    ParityCheckMatrix extended(OverallParity place, Parity parity) {
        int row = 1 << (n() - k());
        int shift = place == OverallParity.FIRST ? 1 : 0;
        int[] longer = new int[n() + 1];
        System.arraycopy(columns, 0, longer, shift, n());
        Arrays.setAll(longer, position -> longer[position] | row);
        return of(longer, position -> Arrays.binarySearch(dataPositions, position - shift) < 0, parity);
    }

    @Override
    public boolean flagsAny(DecoderMode decoder) {
        return SyndromeTable.of(this).flagsAny(decoder);
    }

    @Override
    public byte[] fingerprint() {
        SystematicForm form = new SystematicForm(this);
        ByteBuffer description = ByteBuffer.allocate(Integer.BYTES * (3 + 2 * k()))
                .putInt(n())
                .putInt(k())
                .putInt(form.checksOfZero());
        IntStream.range(0, k())
                .forEach(bit -> description.putInt(dataPosition(bit)).putInt(form.checksFedBy(bit)));
        return description.array();
    }

    @Override
    public int distance() {
        return SyndromeTable.of(this).distance();
    }

    @Override
    public int n() {
        return columns.length;
    }

    @Override
    public int k() {
        return dataPositions.length;
    }

    public int column(int position) {
        return columns[position];
    }

    @Override
    public int dataPosition(int dataBit) {
        return dataPositions[dataBit];
    }

    public int offset() {
        return offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof ParityCheckMatrix matrix
                        && offset == matrix.offset
                        && Arrays.equals(columns, matrix.columns)
                        && Arrays.equals(dataPositions, matrix.dataPositions));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
