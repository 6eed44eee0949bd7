package dev.noisewire.core.internal.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.BlockCode;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;

/** A code that only its author's program can encode and decode. Nothing is known of it but its sizes. */
public record UserCode(String name, int n, int k, BlockCode code) implements Structure {
    public UserCode {
        Require.between("the n of " + name, n, 1, Limits.CODEWORD_BITS);
        Require.between("the k of " + name, k, 1, n);
    }

    @Override
    public int distance() {
        throw new UnsupportedOperationException("the distance of " + name + " is not known");
    }

    @Override
    public int dataPosition(int dataSymbol) {
        throw new UnsupportedOperationException("it is not known where " + name + " puts its data");
    }

    /** It is not sure to correct anything. */
    @Override
    public int radius(DecoderMode decoder) {
        return 0;
    }

    @Override
    public byte[] fingerprint() {
        return (name + "," + n + "," + k).getBytes(UTF_8);
    }
}
