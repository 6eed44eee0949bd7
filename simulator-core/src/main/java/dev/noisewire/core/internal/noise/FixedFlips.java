package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.Seeds;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Flips exactly {@code flips} bits, at random places, in each window of the stream. */
public record FixedFlips(long flips, long window) implements ChannelModel {
    private static final int MAX_FLIPS = 1 << 20;

    public FixedFlips {
        Require.between("window", window, 1, Limits.NOISE_SPAN);
        Require.between("flips", flips, 0, MAX_FLIPS);
        if (flips > window) {
            throw new BadParameterException(
                    "flips", "cannot be more than the window of " + window + " bits, but is " + flips);
        }
    }

    @Override
    public Optional<FixedFlips> fixedFlips() {
        return Optional.of(this);
    }

    @Override
    public Optional<Memory> memory() {
        return Optional.of(Memory.SLIGHT);
    }

    @Override
    public Noise start(long seed, long offset) {
        return new PositionedNoise(offset) {
            private final long[] places = new long[(int) flips];
            private long drawnFor = -1;

            @Override
            long flip(byte[] data, long shift, long from, long to) {
                long count = 0;
                for (long start = from - from % window; flips > 0 && start < to; start += window) {
                    if (drawnFor != start) {
                        // Seeded by the window, so that two stretches which share it draw the same flips.
                        draw(new SplitMix64(Seeds.derive(seed, start)), places);
                        drawnFor = start;
                    }
                    count += flipListed(places, data, shift + start, from - start, to - start);
                }
                return count;
            }
        };
    }

    /** Fills the array with a uniformly random set of positions, in rising order. */
    private void draw(UniformRandomProvider random, long[] places) {
        int found = 0;
        if (window <= 4 * flips) {
            // Selection sampling: Knuth's Algorithm 3.4.2 S.
            for (int place = 0; found < places.length; place++) {
                if (random.nextInt((int) window - place) < places.length - found) {
                    places[found++] = place;
                }
            }
        }
        while (found < places.length) {
            for (int i = found; i < places.length; i++) {
                places[i] = window <= Integer.MAX_VALUE ? random.nextInt((int) window) : random.nextLong(window);
            }
            Arrays.sort(places);
            found = 1;
            for (long place : places) {
                if (place != places[found - 1]) {
                    places[found++] = place;
                }
            }
        }
    }
}
