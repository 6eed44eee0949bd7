package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Structure;
import dev.noisewire.core.internal.code.UserCode;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.UserCodec;
import dev.noisewire.core.internal.codec.algebraic.AlgebraicCodec;
import dev.noisewire.core.internal.codec.kernel.Kernels;
import dev.noisewire.core.internal.codec.kernel.MatrixCodec;
import dev.noisewire.core.internal.codec.soft.SoftCodec;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the codec for each kind of code and decoder. */
public final class Codecs {
    public static final List<String> DECODERS = Stream.concat(
                    Stream.of("correct", "detect", "soft"),
                    IntStream.rangeClosed(1, 8).mapToObj(bits -> "chase-" + bits))
            .toList();

    private Codecs() {}

    public static BlockCodec of(LinkSettings link) {
        return link.softDecoder()
                .<BlockCodec>map(soft -> new SoftCodec(link.code(), soft, decoder -> of(link.code(), decoder)))
                .orElseGet(() -> of(link.code(), link.decoder()));
    }

    public static BlockCodec of(Code code, DecoderMode decoder) {
        Structure structure = Codes.structure(code);
        return structure instanceof AlgebraicCode algebraic
                ? new AlgebraicCodec(algebraic, decoder)
                : structure instanceof UserCode user
                        ? new UserCodec(user)
                        : new MatrixCodec(code, decoder, Kernels.of(code, decoder));
    }

    /** Returns the value of the {@code decoder} column. */
    public static String decoderName(LinkSettings link) {
        return link.softDecoder().map(SoftDecoder::toString).orElse(Names.of(link.decoder()));
    }
}
