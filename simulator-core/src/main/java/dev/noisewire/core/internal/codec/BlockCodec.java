package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;

/**
 * All that frames, the monitor and the handlers know of a code. Codewords are packed with no gaps from the
 * start of an array, and every array needs {@link Bits#SLACK} spare bytes, which may be overwritten. Not thread-safe.
 */
public interface BlockCodec {
    static BlockCodec of(Code code, DecoderMode decoder) {
        return new MatrixCodec(code, decoder);
    }

    /** Returns the bits in a codeword. */
    int n();

    /** Returns the data bits in a codeword. */
    int k();

    /** Returns the most flips in a codeword that {@link #decode} undoes. */
    int corrects();

    /** Encodes {@code codewords} × k bits, and pads the last byte with zeros. */
    void encode(byte[] data, byte[] coded, int codewords);

    /** Decodes {@code codewords} × n bits, and pads the last byte with zeros. */
    Verdicts decode(byte[] coded, byte[] data, int codewords);
}
