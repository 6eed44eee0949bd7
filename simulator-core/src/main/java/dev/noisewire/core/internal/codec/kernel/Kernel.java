package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;

/** The inner loops of a {@link BlockCodec} for a matrix code. Kernels are thread-safe, and shared between links. */
public interface Kernel {
    static Kernel of(Code code, DecoderMode decoder) {
        return Kernels.of(code, decoder);
    }

    void encode(byte[] data, byte[] coded, int codewords, Scratch scratch);

    Verdicts decode(byte[] coded, byte[] data, int codewords, Scratch scratch);
}
