package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** Wrappers around a {@link Noise}. */
public final class Noises {
    private Noises() {}

    /** Leaves the stream's first bits free of noise. */
    public static Noise skipping(long bits, Noise noise) {
        return new PositionedNoise(0) {
            @Override
            long flip(byte[] data, long shift, long from, long to) {
                return to <= bits ? 0 : noise.corrupt(data, Math.max(from, bits) + shift, to + shift);
            }
        };
    }

    /** Reports each flip's offset in the stream, in order. */
    public static Noise recorded(Noise noise, LongConsumer flips) {
        return new PositionedNoise(0) {
            @Override
            long flip(byte[] data, long shift, long from, long to) {
                int first = (int) (from + shift >>> 3);
                byte[] before = Arrays.copyOfRange(data, first, Bits.bytesFor(to + shift));
                long count = noise.corrupt(data, from + shift, to + shift);
                for (int i = 0; count > 0 && i < before.length; i++) {
                    for (int rest = (before[i] ^ data[first + i]) << 24;
                            rest != 0;
                            rest ^= Integer.highestOneBit(rest)) {
                        flips.accept(8L * (first + i) + Integer.numberOfLeadingZeros(rest) - shift);
                    }
                }
                return count;
            }
        };
    }
}
