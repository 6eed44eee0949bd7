package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The constants of a {@code ShuffleKernel}. Each codeword gets a lane of one byte or two, and a word of lanes is a step.
 *
 * <p>A lane's image has the data on the left and the syndrome on the right. Each table holds 16 entries for a lane's last byte,
 * and then 16 for its first.
 *
 * @param images by a byte's low nibble, and then by its high one: its share of the image's same byte, and then of the other byte
 * @param repairs by syndrome: what puts the data right, and turns the syndrome into the codeword's mark
 */
@SuppressWarnings("ArrayRecordComponent")
record ShufflePlan(int n, int k, int laneBits, Kernel encoder, List<byte[]> images, byte[] repairs) {
    private static final int NIBBLE = 4;

    /** The longest vector on any processor. */
    private static final int TABLE_BYTES = 256;

    static boolean suits(Code code, DecoderMode mode) {
        int r = code.n() - code.k();
        return code.n() <= Short.SIZE
                && r >= Verdicts.MARK_BITS
                && r <= NIBBLE
                && Codes.syndromeTable(code).radius(mode) <= 1;
    }

    static ShufflePlan of(Code code, DecoderMode mode, Kernel encoder) {
        int laneBits = code.n() <= Byte.SIZE ? Byte.SIZE : Short.SIZE;
        SystematicForm form = new SystematicForm(code);
        SyndromeTable syndromes = Codes.syndromeTable(code);
        IntUnaryOperator image = lane -> IntStream.range(0, code.n())
                .filter(position -> (lane >>> laneBits - 1 - position & 1) != 0)
                .map(position -> (int) (form.dataAt(position) >>> -laneBits) | code.column(position))
                .reduce(0, (a, b) -> a ^ b);
        List<byte[]> images = new ArrayList<>();
        for (int other : new int[] {0, Byte.SIZE}) {
            for (int nibble : new int[] {0, NIBBLE}) {
                images.add(table((place, value) ->
                        (image.applyAsInt(value << nibble + place) ^ (nibble + place == 0 ? code.offset() : 0))
                                >>> (place ^ other)));
            }
        }
        return new ShufflePlan(code.n(), code.k(), laneBits, encoder, List.copyOf(images), table((place, value) -> {
            int syndrome = value % (1 << code.n() - code.k());
            Verdict verdict = syndromes.verdict(syndrome, mode);
            long flips = verdict == Verdict.CORRECTED ? Repairs.flips(syndromes, form, syndrome) : 0;
            return ((int) (flips >>> -laneBits) ^ syndrome ^ verdict.ordinal()) >>> place;
        }));
    }

    /** Takes an entry by its byte's place in the lane, in bits from the right, and by a nibble's value. */
    private static byte[] table(IntBinaryOperator entry) {
        byte[] table = new byte[TABLE_BYTES];
        for (int i = 0; i < 2 << NIBBLE; i++) {
            table[i] = (byte) entry.applyAsInt((i >>> NIBBLE) * Byte.SIZE, i & 0xF);
        }
        return table;
    }

    /** Returns nothing where the Vector API is not to be had. */
    Optional<Kernel> compile() {
        return VectorApi.load("dev.noisewire.core.internal.codec.kernel.ShuffleKernel")
                .map(template -> Templates.instantiate(template.asSubclass(Kernel.class), Kernel.class, this));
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

    /** Returns, for each byte of a vector of little-endian words, which byte it takes of slots that lie so far apart. */
    static int[] toWords(int stride, int length) {
        return IntStream.range(0, length)
                .map(i -> i / Long.BYTES * stride + (~i & 7))
                .toArray();
    }

    /** Returns the way back. */
    static int[] toSlots(int stride, int length) {
        return IntStream.range(0, length)
                .map(i -> (i / stride * Long.BYTES + 7 - i % stride) % length)
                .toArray();
    }
}
