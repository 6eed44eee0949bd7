package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The constants of a {@code VectorShuffler}. Each codeword gets a lane of one byte or two, and a word of lanes is a step. Input and output
 * lie at the left of a lane, and a decoder's syndrome at the right. Each table holds 16 entries for a lane's last byte, and then 16
 * for its first.
 *
 * @param images by a byte's low nibble, and then by its high one: its share of the output's same byte, and then of the other byte
 * @param repairs by syndrome: what puts the data right, and turns the syndrome into the codeword's mark
 */
@SuppressWarnings("ArrayRecordComponent")
record ShufflePlan(int inputBits, int outputBits, int laneBits, List<byte[]> images, byte[] repairs) {
    static final int NIBBLE = 4;

    /** The longest vector that is used. */
    private static final int TABLE_BYTES = 64;

    static ShufflePlan encoder(Code code) {
        int laneBits = laneBits(code);
        SystematicForm form = new SystematicForm(code);
        List<byte[]> images = images(
                laneBits, code.k(), form.codewordOfZero() >>> -laneBits, bit -> form.codewordOf(bit) >>> -laneBits);
        return new ShufflePlan(code.k(), code.n(), laneBits, images, new byte[TABLE_BYTES]);
    }

    static ShufflePlan decoder(Code code, DecoderMode mode) {
        int laneBits = laneBits(code);
        SystematicForm form = new SystematicForm(code);
        SyndromeTable syndromes = Codes.syndromeTable(code);
        List<byte[]> images = images(
                laneBits,
                code.n(),
                code.offset(),
                position -> form.dataAt(position) >>> -laneBits | code.column(position));
        return new ShufflePlan(code.n(), code.k(), laneBits, images, table((place, value) -> {
            int syndrome = value % (1 << code.n() - code.k());
            Verdict verdict = syndromes.verdict(syndrome, mode);
            long flips = verdict == Verdict.CORRECTED ? Repairs.flips(syndromes, form, syndrome) : 0;
            return ((int) (flips >>> -laneBits) ^ syndrome ^ verdict.ordinal()) >>> place;
        }));
    }

    private static int laneBits(Code code) {
        return code.n() <= Byte.SIZE ? Byte.SIZE : Short.SIZE;
    }

    private static List<byte[]> images(int laneBits, int inputBits, long ofZero, IntToLongFunction image) {
        // Treats every lane as two bytes wide, so that both halves of a table exist for one-byte lanes too.
        int first = Short.SIZE - laneBits;
        long[] byByte = LinearMap.images(
                Short.SIZE, bit -> bit >= first && bit < first + inputBits ? image.applyAsLong(bit - first) : 0);
        List<byte[]> images = new ArrayList<>();
        for (int other : new int[] {0, Byte.SIZE}) {
            for (int nibble : new int[] {0, NIBBLE}) {
                images.add(table((place, value) -> (int) (byByte[(place == 0 ? 256 : 0) + (value << nibble)]
                                ^ (nibble > 0 && place == 0 ? ofZero : 0))
                        >>> (place ^ other)));
            }
        }
        return List.copyOf(images);
    }

    /** Builds a table from a function of a byte's place in the lane (0 or 8 bits from the right) and of a nibble's value. */
    private static byte[] table(IntBinaryOperator entry) {
        byte[] table = new byte[TABLE_BYTES];
        for (int i = 0; i < 2 << NIBBLE; i++) {
            table[i] = (byte) entry.applyAsInt((i >>> NIBBLE) * Byte.SIZE, i & 0xF);
        }
        return table;
    }

    int lanes() {
        return Long.SIZE / laneBits;
    }

    /**
     * Returns a mask for each round of packing fields of so many bits, or of unpacking them. Round i joins two groups of 2^i lanes,
     * and its mask covers what lies behind the first group's fields.
     */
    long[] rounds(int bits) {
        return IntStream.iterate(1, size -> size < lanes(), size -> 2 * size)
                .mapToLong(size -> ~IntStream.iterate(0, lane -> lane < lanes(), lane -> lane + 2 * size)
                        .mapToLong(lane -> Bits.first(size * bits) >>> lane * laneBits)
                        .sum())
                .toArray();
    }

    /** Returns the byte shuffle that gathers slots, {@code stride} bytes apart, into little-endian longs. */
    static int[] toWords(int stride, int length) {
        return IntStream.range(0, length)
                .map(i -> i / Long.BYTES * stride + (~i & 7))
                .toArray();
    }

    /** Returns the inverse of {@link #toWords}. */
    static int[] toSlots(int stride, int length) {
        return IntStream.range(0, length)
                .map(i -> (i / stride * Long.BYTES + 7 - i % stride) % length)
                .toArray();
    }
}
