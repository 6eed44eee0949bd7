package dev.noisewire.core.internal.codec;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;

/** Picks the kernel for a code, and shares its tables between links. */
final class Kernels {
    private record Key(Code code, DecoderMode decoder) {}

    private static final RecentCache<Key, Kernel> KERNELS = new RecentCache<>(key -> key.code.n() <= Bits.WINDOW
            ? new ShortCodeKernel(key.code, key.decoder)
            : new LongCodeKernel(key.code, key.decoder));

    private Kernels() {}

    static Kernel of(Code code, DecoderMode decoder) {
        return KERNELS.get(new Key(code, decoder));
    }
}
