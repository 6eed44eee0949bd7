package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.List;

/** The inner loops of a {@link BlockCodec} for a matrix code. Kernels are thread-safe, and shared between links. */
public interface Kernel {
    static Kernel of(Code code, DecoderMode decoder) {
        return Kernels.of(code, decoder);
    }

    /** Returns each kernel that {@link #of} may come to use, so that tests need not wait for it. */
    static List<Kernel> every(Code code, DecoderMode decoder) {
        Kernel kernel = of(code, decoder);
        return kernel instanceof WarmingKernel warming ? warming.choices() : List.of(kernel);
    }

    void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch);

    /** Decodes as many codewords as there are verdicts, which come all clean. */
    void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch);
}
