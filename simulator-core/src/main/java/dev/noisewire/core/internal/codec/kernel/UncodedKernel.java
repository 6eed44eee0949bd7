package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;

/** For a code with no check bits. */
record UncodedKernel(int n) implements Kernel {
    @Override
    public void encode(byte[] data, byte[] coded, int codewords, Scratch scratch) {
        copy(data, coded, codewords * n);
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch) {
        copy(coded, data, codewords * n);
        return new Verdicts(Verdicts.marks(codewords, false), codewords);
    }

    private static void copy(byte[] from, byte[] to, int bits) {
        System.arraycopy(from, 0, to, 0, Bits.bytesFor(bits));
        Bits.clearFrom(to, bits);
    }
}
