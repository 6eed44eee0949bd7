package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The kernel for codes that guard a 64-bit word with a byte of check bits, as memories do. Each codeword's first word has a lane of a
 * {@code long[]}, and its parities are folded by plain loops, which the JIT turns into vector instructions. Each loop is small, as it
 * would not do so otherwise.
 */
final class LaneKernel implements Kernel {
    private static final int BYTES = Long.BYTES + 1;
    private static final int RUNS = 6;

    private static final int BATCH = 256;
    private static final long ODD = 0x5555_5555_5555_5555L;
    private static final long PAIRS = 0x3333_3333_3333_3333L;
    private static final long NIBBLES = 0x0F0F_0F0F_0F0F_0F0FL;

    /**
     * What one direction does to a word.
     *
     * @param parities the bits that each of eight parities covers
     * @param runs the bits that come from each rotation of the word
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Moves(long[] parities, int[] rotations, long[] runs) {
        /** Takes each bit's parities, and where it goes, which may be nowhere in the word. Bits count from the left. */
        static Optional<Moves> of(IntUnaryOperator paritiesFed, IntUnaryOperator target) {
            long[] parities = new long[Byte.SIZE];
            Map<Integer, Long> runs = new TreeMap<>();
            for (int bit = 0; bit < Long.SIZE; bit++) {
                for (int parity = 0; parity < Byte.SIZE; parity++) {
                    parities[parity] |= (long) (paritiesFed.applyAsInt(bit) >>> parity & 1) << 63 - bit;
                }
                int to = target.applyAsInt(bit);
                if (to >= 0 && to < Long.SIZE) {
                    runs.merge(bit - to, Long.MIN_VALUE >>> to, Long::sum);
                }
            }
            return Optional.of(new Moves(
                            parities,
                            Arrays.copyOf(
                                    runs.keySet().stream()
                                            .mapToInt(Integer::intValue)
                                            .toArray(),
                                    RUNS),
                            Arrays.copyOf(
                                    runs.values().stream()
                                            .mapToLong(Long::longValue)
                                            .toArray(),
                                    RUNS)))
                    .filter(any -> runs.size() <= RUNS);
        }
    }

    private final Corrector corrector;
    private final Moves encoding;
    private final Moves decoding;

    // By the check bits, or by the last byte of the data or of the codeword: their share of the rest.
    private final long[] wordOfChecks;
    private final long[] lastOfChecks;
    private final long[] lastOfData;
    private final long[] dataOfLast;
    private final long[] syndromeOfLast;

    private LaneKernel(Corrector corrector, Moves encoding, Moves decoding) {
        this.corrector = corrector;
        this.encoding = encoding;
        this.decoding = decoding;

        Code code = corrector.code();
        SystematicForm form = corrector.form();
        wordOfChecks = table(bit -> inWord(form.checkPosition(7 - bit)), form.checksOfZero(), 0);
        lastOfChecks = table(bit -> inLast(form.checkPosition(7 - bit)), form.checksOfZero(), 0);
        lastOfData = table(bit -> inLast(code.dataPosition(Bits.WINDOW + bit)), 0, 0);
        dataOfLast = table(bit -> form.dataAt(Long.SIZE + bit), 0, 0);
        syndromeOfLast = table(bit -> code.column(Long.SIZE + bit), 0, code.offset());
    }

    /** The codeword's last byte may hold only data from the word's last byte. */
    static boolean suits(Code code) {
        return code.k() == Long.SIZE
                && code.n() == BYTES * Byte.SIZE
                && IntStream.range(0, Bits.WINDOW).allMatch(bit -> code.dataPosition(bit) < Long.SIZE);
    }

    /** Returns nothing if the check bits cut the data into too many runs. */
    static Optional<Kernel> of(Code code, DecoderMode mode) {
        Corrector corrector = new Corrector(code, mode);
        SystematicForm form = corrector.form();
        return Moves.of(form::checksFedBy, code::dataPosition)
                .flatMap(encoding -> Moves.of(code::column, form::dataBitAt)
                        .<Kernel>map(decoding -> new LaneKernel(corrector, encoding, decoding)));
    }

    private static long inWord(int position) {
        return position < Long.SIZE ? Long.MIN_VALUE >>> position : 0;
    }

    private static long inLast(int position) {
        return position < Long.SIZE ? 0 : 0x80 >>> position - Long.SIZE;
    }

    /** Tabulates a linear map of a byte, with constants added before it and after it. */
    private static long[] table(IntToLongFunction image, int before, long after) {
        long[] images = LinearMap.images(Byte.SIZE, image);
        return IntStream.range(0, images.length)
                .mapToLong(value -> images[value ^ before] ^ after)
                .toArray();
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {

        long[][] lanes = scratch.lanes(3, BATCH);
        for (int first = 0; first < codewords; first += BATCH) {
            int count = Math.min(BATCH, codewords - first);
            readData(data, first * Long.BYTES, lanes[0], count);
            apply(encoding, lanes, count);
            writeCodewords(lanes[0], lanes[1], lanes[2], coded, start + first * BYTES, count);
        }
    }

    private static void readData(byte[] data, int start, long[] words, int count) {
        for (int i = 0; i < count; i++) {
            words[i] = Bits.getLong(data, start + i * Long.BYTES);
        }
    }

    private void writeCodewords(long[] words, long[] checks, long[] moved, byte[] coded, int start, int count) {
        for (int i = 0, to = start; i < count; i++, to += BYTES) {
            int check = (int) checks[i] & 0xFF;
            coded[to + Long.BYTES] = (byte) (lastOfChecks[check] | lastOfData[(int) words[i] & 0xFF]);
            Bits.setLong(coded, to, moved[i] | wordOfChecks[check]);
        }
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        int codewords = verdicts.codewords();

        long[][] lanes = scratch.lanes(3, BATCH);
        for (int first = 0; first < codewords; first += BATCH) {
            int count = Math.min(BATCH, codewords - first);
            readCodewords(coded, start + first * BYTES, lanes[0], count);
            apply(decoding, lanes, count);
            int damaged = writeData(coded, start + first * BYTES, lanes[1], lanes[2], data, first, count);
            for (int i = 0; i < damaged; i++) {
                corrector.repair(
                        data, SyndromeList.place(lanes[1][i]), (int) SyndromeList.syndromes(lanes[1][i]), verdicts);
            }
        }
    }

    private static void readCodewords(byte[] coded, int start, long[] words, int count) {
        for (int i = 0, from = start; i < count; i++, from += BYTES) {
            words[i] = Bits.getLong(coded, from);
        }
    }

    /** Leaves a {@link SyndromeList} in place of the parities, and returns its length. */
    private int writeData(byte[] coded, int start, long[] parities, long[] moved, byte[] data, int first, int count) {
        int damaged = 0;
        for (int i = 0, from = start + Long.BYTES; i < count; i++, from += BYTES) {
            int last = coded[from] & 0xFF;
            long syndrome = (parities[i] ^ syndromeOfLast[last]) & 0xFF;
            Bits.setLong(data, (first + i) * Long.BYTES, moved[i] | dataOfLast[last]);
            if (syndrome != 0) {
                damaged = SyndromeList.add(parities, damaged, first + i, syndrome);
            }
        }
        return damaged;
    }

    /** From the words in the first array, puts their parities in the low bytes of the second, and their runs in the third. */
    private static void apply(Moves moves, long[][] lanes, int count) {
        long[] masks = moves.parities;
        foldToNibbles(lanes[0], lanes[1], count, masks[0], masks[1], masks[2], masks[3]);
        foldToNibbles(lanes[0], lanes[2], count, masks[4], masks[5], masks[6], masks[7]);
        foldToByte(lanes[1], lanes[2], count);
        moveRuns(lanes[0], lanes[2], count, moves.rotations, moves.runs);
    }

    /** Bit i of every nibble gets that nibble's share of parity i. */
    private static void foldToNibbles(
            long[] words, long[] out, int count, long mask0, long mask1, long mask2, long mask3) {
        for (int i = 0; i < count; i++) {
            long word = words[i];
            out[i] = fold(fold(word & mask0, word & mask1, 1, ODD), fold(word & mask2, word & mask3, 1, ODD), 2, PAIRS);
        }
    }

    private static void foldToByte(long[] low, long[] high, int count) {
        for (int i = 0; i < count; i++) {
            long sum = fold(low[i], high[i], 4, NIBBLES);
            sum ^= sum >>> 32;
            sum ^= sum >>> 16;
            low[i] = sum ^ sum >>> 8;
        }
    }

    /** Adds neighbouring fields up in each of two words, and interleaves the sums. */
    private static long fold(long low, long high, int bits, long lowFields) {
        return (low ^ low >>> bits) & lowFields | (high ^ high << bits) & ~lowFields;
    }

    private static void moveRuns(long[] words, long[] out, int count, int[] by, long[] runs) {
        int by0 = by[0];
        int by1 = by[1];
        int by2 = by[2];
        int by3 = by[3];
        int by4 = by[4];
        int by5 = by[5];
        long run0 = runs[0];
        long run1 = runs[1];
        long run2 = runs[2];
        long run3 = runs[3];
        long run4 = runs[4];
        long run5 = runs[5];
        for (int i = 0; i < count; i++) {
            long word = words[i];
            out[i] = Long.rotateLeft(word, by0) & run0
                    | Long.rotateLeft(word, by1) & run1
                    | Long.rotateLeft(word, by2) & run2
                    | Long.rotateLeft(word, by3) & run3
                    | Long.rotateLeft(word, by4) & run4
                    | Long.rotateLeft(word, by5) & run5;
        }
    }
}
