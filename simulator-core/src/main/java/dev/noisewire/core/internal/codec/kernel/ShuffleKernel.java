package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Optional;

/** For tiny codes that correct one flip at most, by the Vector API. Its time does not depend on the noise. */
record ShuffleKernel(Shuffler encoder, Shuffler decoder) implements Kernel {
    /** Maps each codeword's bits by a {@link ShufflePlan}. A decoder also writes the marks of its {@link Verdicts}. */
    interface Shuffler {
        void apply(byte[] input, int from, byte[] output, int to, byte[] marks, int codewords, Scratch scratch);

        boolean fitsProcessor();
    }

    private static final byte[] NO_MARKS = {};

    /** A syndrome must fit in a nibble, and leave room for the mark that takes its place. */
    static boolean suits(Code code, DecoderMode mode) {
        int r = code.n() - code.k();
        return code.n() <= Short.SIZE
                && r >= Verdicts.MARK_BITS
                && r <= ShufflePlan.NIBBLE
                && Codes.syndromeTable(code).radius(mode) <= 1;
    }

    /** Returns nothing if the Vector API is not available. */
    static Optional<Kernel> of(Code code, DecoderMode mode) {
        return VectorApi.load(ShuffleKernel.class.getPackageName() + ".VectorShuffler")
                .map(template -> template.asSubclass(Shuffler.class))
                .map(template -> new ShuffleKernel(
                        Templates.instantiate(template, Shuffler.class, ShufflePlan.encoder(code)),
                        Templates.instantiate(template, Shuffler.class, ShufflePlan.decoder(code, mode))));
    }

    @Override
    public boolean fitsProcessor() {
        return encoder.fitsProcessor();
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        encoder.apply(data, 0, coded, start, NO_MARKS, codewords, scratch);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        decoder.apply(coded, start, data, 0, verdicts.marks(), verdicts.codewords(), scratch);
        verdicts.countMarks();
    }
}
