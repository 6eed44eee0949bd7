package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.algebraic.AlgebraicCodec;

/**
 * All that frames, the monitor and the handlers know of a code, beside its sizes. Codewords are packed with no gaps from the
 * start of an array, and every array needs {@link Bits#SLACK} spare bytes, which may be overwritten. Not thread-safe.
 */
public interface BlockCodec {
    static BlockCodec of(Code code, DecoderMode decoder) {
        return Codes.algebraic(code)
                .<BlockCodec>map(algebraic -> new AlgebraicCodec(algebraic, decoder))
                .orElseGet(() -> new MatrixCodec(code, decoder));
    }

    /** Returns the most wrong symbols in a codeword that {@link #decode} undoes. */
    int corrects();

    /** Encodes the data bits of so many codewords, and pads the last byte with zeros. */
    void encode(byte[] data, byte[] coded, int codewords);

    /** Decodes so many codewords, and pads the last byte with zeros. */
    Verdicts decode(byte[] coded, byte[] data, int codewords);
}
