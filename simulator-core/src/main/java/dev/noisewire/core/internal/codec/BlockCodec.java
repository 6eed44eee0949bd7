package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.algebraic.AlgebraicCodec;
import dev.noisewire.core.internal.codec.kernel.Kernel;

/**
 * All that frames, the monitor and the handlers know of a code, beside its sizes. Data is packed with no gaps from the start of an array, and codewords from any byte on, so that they can stay in
 * the buffer that carries them. Both need {@link Bits#SLACK} spare bytes after them, which an output's may lose. Not thread-safe.
 */
public interface BlockCodec {
    static BlockCodec of(Code code, DecoderMode decoder) {
        return Codes.algebraic(code)
                .<BlockCodec>map(algebraic -> new AlgebraicCodec(algebraic, decoder))
                .orElseGet(() -> new MatrixCodec(code, decoder, Kernel.of(code, decoder)));
    }

    /** Returns the most wrong symbols in a codeword that {@link #decode} undoes. */
    int corrects();

    /** Encodes the data bits of so many codewords, and pads the last byte with zeros. */
    void encode(byte[] data, byte[] coded, int start, int codewords);

    /** Decodes so many codewords, and pads the last byte with zeros. The verdicts hold until the next call. */
    Verdicts decode(byte[] coded, int start, byte[] data, int codewords);
}
