package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Structure;
import dev.noisewire.core.internal.code.UserCode;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.UserCodec;
import dev.noisewire.core.internal.codec.algebraic.AlgebraicCodec;
import dev.noisewire.core.internal.codec.kernel.Kernel;
import dev.noisewire.core.internal.codec.kernel.Kernels;
import dev.noisewire.core.internal.codec.kernel.MatrixCodec;
import dev.noisewire.core.internal.codec.soft.SoftCodec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the codec for each kind of block code and decoder. */
public final class Codecs {
    public static final List<String> DECODERS = Stream.concat(
                    Stream.of("correct", "detect", "soft"),
                    IntStream.rangeClosed(1, 8).mapToObj(bits -> "chase-" + bits))
            .toList();

    private Codecs() {}

    public static BlockCodec of(Code code, Decoding decoding) {
        return decoding.soft()
                .<BlockCodec>map(soft -> new SoftCodec(code, soft, decoder -> of(code, decoder)))
                .orElseGet(() -> of(code, decoding.mode()));
    }

    public static BlockCodec of(Code code, DecoderMode decoder) {
        Structure structure = Codes.structure(code);
        return structure instanceof AlgebraicCode algebraic
                ? new AlgebraicCodec(algebraic, decoder)
                : structure instanceof UserCode user ? new UserCodec(user) : new MatrixCodec(Kernels.of(code, decoder));
    }

    /** Returns a codec that interleaves as well, for the codes and decoders that have one. */
    static Optional<BlockCodec> interleaving(Code code, Decoding decoding, int depth, boolean many) {
        return usesKernel(code, decoding)
                ? Kernels.interleaving(code, decoding.mode(), depth, many).map(MatrixCodec::new)
                : Optional.empty();
    }

    /** Returns the kernel that does all of a codec's work, if one does. */
    static Optional<Kernel> kernel(Code code, Decoding decoding) {
        return usesKernel(code, decoding) ? Optional.of(Kernels.of(code, decoding.mode())) : Optional.empty();
    }

    private static boolean usesKernel(Code code, Decoding decoding) {
        Structure structure = Codes.structure(code);
        return decoding.soft().isEmpty() && !(structure instanceof AlgebraicCode) && !(structure instanceof UserCode);
    }

    /** Returns the value of the {@code decoder} column. */
    public static String decoderName(LinkSettings link) {
        return Decoding.of(link).name();
    }
}
