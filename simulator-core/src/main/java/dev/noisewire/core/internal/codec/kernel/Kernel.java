package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;

/** The inner loops of a {@link BlockCodec} for a matrix code. Kernels are thread-safe, and shared between links. */
public interface Kernel {

    void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch);

    /** Decodes {@code verdicts.codewords()} codewords. The verdicts must have been reset. */
    void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch);

    /** Whether it can be quick here at all. It gives the right answers anyway. */
    default boolean fitsProcessor() {
        return true;
    }

    /** Hears that each thread is likely to code so many more frames of this length. */
    default void expect(int codewords, double frames) {}
}
