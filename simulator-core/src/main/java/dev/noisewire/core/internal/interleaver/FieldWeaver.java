package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * Moves short fields eight blocks at a time, since those are whole bytes, and so every shift within them is a constant. Long fields, and the
 * blocks that are left over, are copied one by one. One of the {@link Templates}.
 */
final class FieldWeaver implements Weaver {
    private static final Plan PLAN = Templates.constants(MethodHandles.lookup(), Plan.class);
    private static final int BITS = PLAN.bits();
    private static final int[] STARTS = PLAN.starts();
    private static final int PLANES = STARTS.length;
    private static final int BLOCK = PLANES * BITS;

    /** So many bits fit in a word after two shifts, each of under a byte. A field is read in two such pieces at most, and written in one. */
    private static final int PIECE = Long.SIZE - 2 * (Byte.SIZE - 1);

    private static final int IN_WORD = Integer.highestOneBit(Math.max(1, Bits.WINDOW / BITS));

    @Override
    public void weave(byte[] planes, byte[] blocks, int start, int count) {
        int groups = BITS <= PIECE ? count / Byte.SIZE : 0;
        if (groups > 0) {
            Arrays.fill(blocks, start, start + groups * BLOCK, (byte) 0);
            for (int plane = 0; plane < PLANES; plane++) {
                spread(planes, STARTS[plane], blocks, start + (plane * BITS >>> 3), plane * BITS & 7, groups);
            }
        }
        copyBlocks(planes, groups * Byte.SIZE, count, blocks, start + groups * BLOCK);
    }

    private static void spread(byte[] plane, int first, byte[] blocks, int start, int phase, int groups) {
        for (int to = start, from = first; to < start + groups * BLOCK; to += BLOCK, from += BITS) {
            putFour(4, plane, from, blocks, to, phase);
            putFour(0, plane, from, blocks, to, phase);
        }
    }

    /** Reads before it writes, so that fields which share a word share its read. */
    private static void putFour(int block, byte[] plane, int from, byte[] blocks, int to, int phase) {
        long first = field(block, plane, from);
        long second = field(block + 1, plane, from);
        long third = field(block + 2, plane, from);
        long fourth = field(block + 3, plane, from);
        Bits.orLong(blocks, to + (block + 3) * BLOCK / Byte.SIZE, fourth >>> phase);
        Bits.orLong(blocks, to + block * BLOCK / Byte.SIZE, first >>> phase);
        Bits.orLong(blocks, to + (block + 1) * BLOCK / Byte.SIZE, second >>> phase);
        Bits.orLong(blocks, to + (block + 2) * BLOCK / Byte.SIZE, third >>> phase);
    }

    /** Returns a block's field, as far into a word as the block starts into a byte. */
    private static long field(int block, byte[] plane, int from) {
        int first = block - block % IN_WORD;
        int place = first * BITS % Byte.SIZE + (block - first) * BITS;
        int shift = block * BLOCK % Byte.SIZE;
        return Long.rotateLeft(Bits.getLong(plane, from + first * BITS / Byte.SIZE), place - shift)
                & -1L << -BITS >>> shift;
    }

    private static void copyBlocks(byte[] planes, int done, int end, byte[] blocks, int start) {
        BitWriter out = new BitWriter(blocks, start);
        for (int block = done; block < end; block++) {
            int index = block * BITS >>> 3;
            int phase = BITS % Byte.SIZE == 0 ? 0 : block * BITS & 7;
            for (int first : STARTS) {
                copy(planes, first + index, phase, out);
            }
        }
    }

    @Override
    public void unweave(byte[] blocks, int start, byte[] planes, int count) {
        int groups = BITS <= 2 * PIECE ? count / Byte.SIZE : 0;
        for (int plane = 0; plane < PLANES; plane++) {
            if (groups > 0) {
                gather(blocks, start + (plane * BITS >>> 3), plane * BITS & 7, planes, STARTS[plane], groups);
            }
            copyFields(
                    blocks,
                    start + groups * BLOCK,
                    plane * BITS,
                    count - groups * Byte.SIZE,
                    planes,
                    STARTS[plane] + groups * BITS);
        }
    }

    private static void gather(byte[] blocks, int start, int phase, byte[] plane, int first, int groups) {
        for (int from = start, to = first; from < start + groups * BLOCK; from += BLOCK, to += BITS) {
            long word = take(0, 0, blocks, from, phase, plane, to);
            word = take(1, word, blocks, from, phase, plane, to);
            word = take(2, word, blocks, from, phase, plane, to);
            word = take(3, word, blocks, from, phase, plane, to);
            word = take(4, word, blocks, from, phase, plane, to);
            word = take(5, word, blocks, from, phase, plane, to);
            word = take(6, word, blocks, from, phase, plane, to);
            word = take(7, word, blocks, from, phase, plane, to);
            Bits.setLong(plane, to + (BITS & ~7), word);
        }
    }

    /** Adds a field to the open word. If that fills it, writes it and returns the next. */
    private static long take(int block, long word, byte[] blocks, int from, int phase, byte[] plane, int to) {
        long open = takePiece(word, block * BLOCK, Math.min(BITS, PIECE), block * BITS, blocks, from, phase, plane, to);
        return BITS <= PIECE
                ? open
                : takePiece(
                        open,
                        block * BLOCK + PIECE,
                        BITS - PIECE,
                        block * BITS + PIECE,
                        blocks,
                        from,
                        phase,
                        plane,
                        to);
    }

    private static long takePiece(
            long word, int fromBit, int bits, int toBit, byte[] blocks, int from, int phase, byte[] plane, int to) {
        int used = toBit % Long.SIZE;
        long placed =
                Long.rotateRight(Bits.getLong(blocks, from + fromBit / Byte.SIZE) << phase, used - fromBit % Byte.SIZE);
        long joined = word | placed & -1L << -bits >>> used;
        if (used + bits < Long.SIZE) {
            return joined;
        }
        Bits.setLong(plane, to + toBit / Long.SIZE * Long.BYTES, joined);
        return placed & ~(-1L >>> used + bits - Long.SIZE);
    }

    private static void copyFields(byte[] blocks, int start, int firstBit, int count, byte[] plane, int to) {
        BitWriter out = new BitWriter(plane, to);
        for (int bit = firstBit; bit < firstBit + count * BLOCK; bit += BLOCK) {
            copy(blocks, start + (bit >>> 3), BITS % Byte.SIZE == 0 ? 0 : bit & 7, out);
        }
    }

    private static void copy(byte[] from, int index, int phase, BitWriter out) {
        int step = BITS % Byte.SIZE == 0 ? Long.SIZE : Bits.WINDOW;
        int whole = BITS / step * (step / Byte.SIZE);
        out.startItem(BITS);
        for (int at = 0; at < whole; at += step / Byte.SIZE) {
            out.write(Bits.getLong(from, index + at) << phase & -1L << -step, step);
        }
        if (BITS % step > 0) {
            out.write(Bits.getLong(from, index + whole) << phase & -1L << -(BITS % step), BITS % step);
        }
    }
}
