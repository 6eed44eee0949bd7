package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;

/**
 * Syndrome decoding, for any code that is given by a parity-check matrix H. The encoder adds the check bits that
 * make H·x equal the offset. The decoder computes H·x for each word, and looks the flips behind it up in the
 * {@link SyndromeTable}. A {@link Kernel} that fits the code's shape does both for many codewords at a time.
 */
public final class MatrixCodec implements BlockCodec {

    private final Verdicts verdicts = new Verdicts();
    private final Kernel kernel;
    private final Scratch scratch = new Scratch();

    public MatrixCodec(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords) {
        kernel.encode(data, coded, start, codewords, scratch);
    }

    @Override
    public Verdicts decode(Received received, byte[] data, int codewords) {
        kernel.decode(received.bytes(), received.start(), data, verdicts.reset(codewords), scratch);
        return verdicts;
    }
}
