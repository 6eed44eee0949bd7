package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.code.Codes;
import java.util.List;

/** Picks the kernel for a code, and shares it between links. */
public final class Kernels {

    private static final RecentCache<List<Object>, Kernel> KERNELS = new RecentCache<>();

    private Kernels() {}

    public static Kernel of(Code code, DecoderMode decoder) {
        return KERNELS.get(List.of(code, decoder), () -> make(code, decoder));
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
            return new LongCodeKernel(code, decoder);
        }
        Kernel tables = Templates.instantiate(ShortCodeKernel.class, Kernel.class, ShortCodePlan.of(code, decoder));
        return ShuffleKernel.suits(code, decoder)
                ? new WarmingKernel(tables, () -> ShuffleKernel.of(code, decoder))
                : tables;
    }
}
