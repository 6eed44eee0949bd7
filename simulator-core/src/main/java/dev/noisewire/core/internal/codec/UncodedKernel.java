package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;

/** For a code with no check bits. */
record UncodedKernel(int n) implements Kernel {
    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        System.arraycopy(data, 0, coded, 0, Bits.bytesFor((long) codewords * n));
        Bits.clearFrom(coded, codewords * n);
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords, VerdictLog log) {
        encode(coded, data, codewords);
        return log.verdicts(0, codewords);
    }
}
