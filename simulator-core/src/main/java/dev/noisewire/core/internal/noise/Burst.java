package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import java.util.List;
import java.util.Optional;

/** Flips {@code length} adjacent bits, starting at bit 0 and then every {@code every} bits. */
public record Burst(long length, long every) implements ChannelModel {
    public Burst {
        Require.between("every", every, 1, Limits.NOISE_SPAN);
        if (length < 0 || length > every) {
            throw new BadParameterException("length", "must be from 0 to every (" + every + "), but is " + length);
        }
    }

    @Override
    public Optional<Memory> memory() {
        Memory.Sojourn burst = new Memory.Sojourn((double) length, (double) every, 1, 0);
        return Optional.of(
                length == 0 || length == every ? Memory.SLIGHT : new Memory((double) length, List.of(burst)));
    }

    @Override
    public Noise start(long seed, long offset) {
        return new PositionedNoise(offset) {
            @Override
            long flip(byte[] data, long shift, long from, long to) {
                long count = 0;
                for (long start = from - from % every; length > 0 && start < to; start += every) {
                    for (long bit = Math.max(from, start); bit < Math.min(to, start + length); bit++, count++) {
                        Bits.flip(data, bit + shift);
                    }
                }
                return count;
            }
        };
    }
}
