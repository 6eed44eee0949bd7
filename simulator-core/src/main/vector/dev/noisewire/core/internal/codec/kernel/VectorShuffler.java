package dev.noisewire.core.internal.codec.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Looks up a whole vector of nibbles with each byte shuffle. One of the {@link Templates}, for a {@link ShufflePlan}. */
final class VectorShuffler implements ShuffleKernel.Shuffler {
    private static final ShufflePlan PLAN = Templates.constants(MethodHandles.lookup(), ShufflePlan.class);
    private static final int LANE_BITS = PLAN.laneBits();
    private static final int LANES = PLAN.lanes();
    private static final boolean WIDE = LANE_BITS > Byte.SIZE;
    private static final boolean ONE_NIBBLE = !WIDE && PLAN.inputBits() <= ShufflePlan.NIBBLE;
    private static final boolean DECODES = PLAN.inputBits() > PLAN.outputBits();
    private static final Packer INPUT = Packer.of(LANES * PLAN.inputBits());
    private static final Packer OUTPUT = Packer.of(LANES * PLAN.outputBits());
    private static final int MARKS_STRIDE = LANES * Verdicts.MARK_BITS / Byte.SIZE;
    private static final long[] TO_LANES = PLAN.inputBits() == LANE_BITS ? new long[0] : PLAN.rounds(LANE_BITS);
    private static final long[] JOIN_OUTPUT = PLAN.rounds(PLAN.outputBits());
    private static final long[] JOIN_MARKS = PLAN.rounds(Verdicts.MARK_BITS);
    private static final long NIBBLES = 0x0F0F_0F0F_0F0F_0F0FL;
    private static final long SYNDROMES = ((1L << PLAN.inputBits() - PLAN.outputBits()) - 1)
            * (WIDE ? 0x0001_0001_0001_0001L : 0x0101_0101_0101_0101L);

    /** Sends each lane's first byte to the second half of a table. */
    private static final long HALVES = WIDE ? 0x1000_1000_1000_1000L : 0;

    /** With shorter vectors, the shuffles are slower than the tables. */
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_512;

    private static final VectorShuffle<Byte> FROM_INPUT =
            VectorShuffle.fromArray(BYTES, ShufflePlan.toWords(INPUT.stride(), BYTES.length()), 0);
    private static final VectorShuffle<Byte> TO_OUTPUT =
            VectorShuffle.fromArray(BYTES, ShufflePlan.toSlots(OUTPUT.stride(), BYTES.length()), 0);
    private static final VectorShuffle<Byte> TO_MARKS =
            VectorShuffle.fromArray(BYTES, ShufflePlan.toSlots(MARKS_STRIDE, BYTES.length()), 0);

    @Override
    public boolean fitsProcessor() {
        return ByteVector.SPECIES_PREFERRED.length() >= BYTES.length();
    }

    @Override
    public void apply(byte[] input, int from, byte[] output, int to, byte[] marks, int codewords, Scratch scratch) {
        int steps = (codewords + LANES - 1) / LANES;
        byte[] slots = OUTPUT.slotsFor(output, steps, scratch);
        shuffle(
                INPUT.unpack(input, from, steps, scratch),
                INPUT.firstSlot(from),
                slots,
                OUTPUT.firstSlot(to),
                marks,
                steps);
        OUTPUT.pack(slots, steps, output, to);
        Bits.clearFrom(output, to * 8L + (long) codewords * PLAN.outputBits());
    }

    /** Kept as one method, because a vector that is passed to a call which the JIT does not inline is boxed. */
    private static void shuffle(byte[] input, int from, byte[] output, int to, byte[] marks, int steps) {
        if (steps == 0) {
            return;
        }
        ByteVector byLow = ByteVector.fromArray(BYTES, PLAN.images().get(0), 0);
        ByteVector byHigh = ByteVector.fromArray(BYTES, PLAN.images().get(1), 0);
        ByteVector otherByLow = ByteVector.fromArray(BYTES, PLAN.images().get(2), 0);
        ByteVector otherByHigh = ByteVector.fromArray(BYTES, PLAN.images().get(3), 0);
        ByteVector repairs = ByteVector.fromArray(BYTES, PLAN.repairs(), 0);
        for (int step = 0; step < steps; step += BYTES.length() / Long.BYTES) {
            LongVector words = ByteVector.fromArray(BYTES, input, from + step * INPUT.stride())
                    .rearrange(FROM_INPUT)
                    .reinterpretAsLongs();
            for (int round = TO_LANES.length - 1; round >= 0; round--) {
                words = words.bitwiseBlend(
                        words.lanewise(LSHR, LANE_BITS - PLAN.inputBits() << round), TO_LANES[round]);
            }

            LongVector lows = words.and(NIBBLES);
            LongVector highs = words.lanewise(LSHR, 4).and(NIBBLES);
            ByteVector low = (WIDE ? lows.or(HALVES) : lows).reinterpretAsBytes();
            ByteVector high = (WIDE ? highs.or(HALVES) : highs).reinterpretAsBytes();
            ByteVector image = high.selectFrom(byHigh);
            words = (ONE_NIBBLE ? image : image.lanewise(XOR, low.selectFrom(byLow))).reinterpretAsLongs();
            if (WIDE) {
                LongVector other = low.selectFrom(otherByLow)
                        .lanewise(XOR, high.selectFrom(otherByHigh))
                        .reinterpretAsLongs();
                words = words.lanewise(
                        XOR, other.lanewise(LSHL, 8).bitwiseBlend(other.lanewise(LSHR, 8), 0x00FF_00FF_00FF_00FFL));
            }
            if (DECODES) {
                LongVector syndromes = words.and(SYNDROMES);
                if (WIDE) {
                    syndromes = syndromes.or(syndromes.lanewise(LSHL, 8)).or(HALVES);
                }
                words = words.lanewise(
                        XOR, syndromes.reinterpretAsBytes().selectFrom(repairs).reinterpretAsLongs());
                LongVector marked = words.lanewise(LSHL, LANE_BITS - Verdicts.MARK_BITS);
                for (int round = 0; round < JOIN_MARKS.length; round++) {
                    marked = marked.bitwiseBlend(
                            marked.lanewise(LSHL, LANE_BITS - Verdicts.MARK_BITS << round), JOIN_MARKS[round]);
                }
                marked.reinterpretAsBytes().rearrange(TO_MARKS).intoArray(marks, step * MARKS_STRIDE);
            }

            for (int round = 0; round < JOIN_OUTPUT.length; round++) {
                words = words.bitwiseBlend(
                        words.lanewise(LSHL, LANE_BITS - PLAN.outputBits() << round), JOIN_OUTPUT[round]);
            }
            words.reinterpretAsBytes().rearrange(TO_OUTPUT).intoArray(output, to + step * OUTPUT.stride());
        }
    }
}
