package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;

/**
 * Encodes and decodes runs of codewords, packed with no gaps from the start of an array. Every array
 * needs {@link Bits#SLACK} spare bytes, which may be overwritten. Kernels are thread-safe.
 */
public interface Kernel {
    static Kernel of(Code code, DecoderMode decoder) {
        return Kernels.of(code, decoder);
    }

    /** Encodes {@code codewords} × k bits, and pads the last byte with zeros. */
    void encode(byte[] data, byte[] coded, int codewords, Scratch scratch);

    /** Decodes {@code codewords} × n bits, and pads the last byte with zeros. */
    Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch);
}
