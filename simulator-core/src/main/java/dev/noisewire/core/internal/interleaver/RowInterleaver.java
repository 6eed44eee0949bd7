package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;

/**
 * Cuts one long codeword into rows, and sends the columns. It adds no filler: if the bits do not divide evenly, the first rows have one
 * more each. Arrays need {@link Bits#SLACK}.
 */
public record RowInterleaver(int rows, int bits) {
    /** Returns the first bit of a row in the codeword. On the wire, the row starts at its own number, and its bits lie {@link #rows} apart. */
    public int start(int row) {
        return row * (bits / rows) + Math.min(row, bits % rows);
    }

    public void interleave(byte[] codeword, byte[] wire, int start) {
        BitWriter out = new BitWriter(wire, start);
        int length = bits / rows;
        int longer = bits % rows;
        for (int column = 0; column <= length; column++) {
            gather(codeword, column, length + 1, longer, out);
            gather(codeword, (long) start(longer) + column, length, column < length ? rows - longer : 0, out);
        }
    }

    public void deinterleave(byte[] wire, int start, byte[] codeword) {
        BitWriter out = new BitWriter(codeword, 0);
        for (int row = 0; row < Math.min(rows, bits); row++) {
            gather(wire, start * 8L + row, rows, start(row + 1) - start(row), out);
        }
    }

    private static void gather(byte[] from, long first, int stride, int count, BitWriter out) {
        long bit = first;
        for (int done = 0; done < count; done += Bits.WINDOW) {
            int some = Math.min(Bits.WINDOW, count - done);
            long word = 0;
            for (int i = 0; i < some; i++, bit += stride) {
                word = word << 1 | Bits.get(from, bit);
            }
            out.write(word << -some, some);
        }
    }
}
