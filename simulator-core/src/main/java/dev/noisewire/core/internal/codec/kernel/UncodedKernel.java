package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;

/** For a code with no check bits. */
record UncodedKernel(int n) implements Kernel {
    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        copy(data, 0, coded, start, codewords * n);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        copy(coded, start, data, 0, verdicts.codewords() * n);
    }

    private static void copy(byte[] from, int fromIndex, byte[] to, int toIndex, int bits) {
        System.arraycopy(from, fromIndex, to, toIndex, Bits.bytesFor(bits));
        Bits.clearFrom(to, toIndex * 8L + bits);
    }
}
