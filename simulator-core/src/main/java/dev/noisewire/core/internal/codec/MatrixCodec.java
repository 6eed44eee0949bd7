package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.codec.kernel.Kernel;
import dev.noisewire.core.internal.codec.kernel.Scratch;

/**
 * Syndrome decoding, for any code that is given by a parity-check matrix H. The encoder adds the check bits that
 * make H·x equal the offset. The decoder computes H·x for each word, and looks the flips behind it up in the
 * {@link SyndromeTable}. A {@link Kernel} that fits the code's shape does both for many codewords at a time.
 */
final class MatrixCodec implements BlockCodec {
    private final Code code;
    private final DecoderMode decoder;
    private final Kernel kernel;
    private final Scratch scratch = new Scratch();

    MatrixCodec(Code code, DecoderMode decoder) {
        this.code = code;
        this.decoder = decoder;
        kernel = Kernel.of(code, decoder);
    }

    @Override
    public int corrects() {
        return Codes.syndromeTable(code).radius(decoder);
    }

    @Override
    public void encode(byte[] data, byte[] coded, int codewords) {
        kernel.encode(data, coded, codewords, scratch);
    }

    @Override
    public Verdicts decode(byte[] coded, byte[] data, int codewords) {
        return kernel.decode(coded, data, codewords, scratch);
    }
}
