package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;

/**
 * Encodes and decodes the codewords of a block code. Data is packed with no gaps from the start of an array, and codewords from any
 * byte on, so that they can stay in the buffer that carries them. Both arrays need {@link Bits#SLACK} spare bytes at the end, which may
 * be overwritten in the output. Not thread-safe.
 */
public interface BlockCodec {
    /** Encodes the data, and pads the last byte with zeros. */
    void encode(byte[] data, byte[] coded, int start, int codewords);

    /** Decodes the codewords, and pads the last byte with zeros. The verdicts are valid until the next call. */
    Verdicts decode(Received received, byte[] data, int codewords);

    default Verdicts decode(byte[] coded, int start, byte[] data, int codewords) {
        return decode(new Received(coded, start, Reliabilities.NONE), data, codewords);
    }
}
