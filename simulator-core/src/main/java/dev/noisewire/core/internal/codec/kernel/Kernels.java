package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.code.Codes;
import java.util.List;
import java.util.Optional;

/** Picks the kernel for a code, and shares it between links. */
public final class Kernels {

    private static final RecentCache<List<Object>, Kernel> KERNELS = new RecentCache<>();

    private Kernels() {}

    public static Kernel of(Code code, DecoderMode decoder) {
        return KERNELS.get(List.of(code, decoder), () -> make(code, decoder));
    }

    /**
     * Returns a kernel that interleaves as it encodes, or nothing if that is better left to an interleaver.
     *
     * @param many whether frames have at least as many codewords as a word has bits
     */
    public static Optional<Kernel> interleaving(Code code, DecoderMode decoder, int depth, boolean many) {
        if (!Templates.AVAILABLE || code.n() == code.k()) {
            return Optional.empty();
        }
        boolean inWord = Codes.hasFewSyndromes(code) && depth <= ShortCodePlan.mostLanes(code);
        // Planes correct single flips together, but several only one codeword at a time.
        boolean sliced = many && depth > Byte.SIZE && Codes.syndromeTable(code).radius(decoder) <= 1;
        return inWord || sliced
                ? Optional.of(KERNELS.get(
                        List.of(code, decoder, depth),
                        () -> inWord ? tables(code, decoder, depth) : new SlicedKernel(code, decoder, depth)))
                : Optional.empty();
    }

    private static Kernel tables(Code code, DecoderMode decoder, int depth) {
        return Templates.instantiate(ShortCodeKernel.class, Kernel.class, ShortCodePlan.of(code, decoder, depth));
    }

    /** Returns each kernel that {@link #of} may switch to, so that tests need not wait for the switch. */
    public static List<Kernel> every(Code code, DecoderMode decoder) {
        Kernel kernel = of(code, decoder);
        return kernel instanceof WarmingKernel warming ? warming.choices() : List.of(kernel);
    }

    private static Kernel make(Code code, DecoderMode decoder) {
        if (code.n() == code.k()) {
            return new UncodedKernel(code.n());
        }
        // A short code's kernel has a table of repairs by syndrome, which would be huge.
        if (!Templates.AVAILABLE || (code.n() <= Long.SIZE && !Codes.hasFewSyndromes(code))) {
            return new PlainKernel(code, decoder);
        }
        if (code.n() > Long.SIZE) {
            Kernel tables = new LongCodeKernel(code, decoder);
            return LaneKernel.suits(code)
                    ? new WarmingKernel(code.k(), tables, () -> LaneKernel.of(code, decoder))
                    : tables;
        }
        Kernel tables = tables(code, decoder, 1);
        return ShuffleKernel.suits(code, decoder)
                ? new WarmingKernel(code.k(), tables, () -> ShuffleKernel.of(code, decoder))
                : tables;
    }
}
