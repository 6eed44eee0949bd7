package dev.noisewire.core.internal.noise;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.UserFailure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A user's noise model, of which nothing is known but whether it gives reliabilities. Its failures name it.
 *
 * @param isSoft whether it is or wraps soft noise
 * @param passesReliabilities whether those go on to the decoder
 */
public record UserNoise(String name, NoiseModel model, boolean isSoft, boolean passesReliabilities)
        implements ChannelModel {
    private static final int PROBED_BYTES = 1 << 13;

    public static UserNoise of(String name, NoiseModel model) {
        byte[] probe = new byte[PROBED_BYTES + Bits.SLACK];
        Runnable exposure =
                () -> new UserNoise(name, model, false, true).start(0).corrupt(probe, 0, PROBED_BYTES * 8L);
        try {
            SoftOutput output = new SoftOutput(probe, 0, PROBED_BYTES, float[]::new);
            return new UserNoise(name, model, output.collect(exposure).isPresent(), false);
        } catch (UserFailure again) {
            // Assume soft noise, so that the run reports this failure instead of refusing a soft decoder.
            return new UserNoise(name, model, true, false);
        }
    }

    /** One of noisewire's own models still declares what it offers. */
    private Optional<ChannelModel> known() {
        return model instanceof ChannelModel known ? Optional.of(known) : Optional.empty();
    }

    @Override
    public Optional<Memory> memory() {
        return known().flatMap(ChannelModel::memory);
    }

    @Override
    public Optional<MarkovChannel> markov() {
        return known().flatMap(ChannelModel::markov);
    }

    @Override
    public Optional<Trace> recording() {
        return known().flatMap(ChannelModel::recording);
    }

    @Override
    public Optional<ChannelModel> soft() {
        return isSoft ? Optional.of(new UserNoise(name, model, true, true)) : Optional.empty();
    }

    @Override
    public IdleNoise startIdling(long seed, long offset) {
        return markov().isPresent()
                ? known().orElseThrow().startIdling(seed, offset)
                : ChannelModel.super.startIdling(seed, offset);
    }

    /** Counts the flips itself, since a wrong count would go unnoticed. A hard link discards any reliabilities. */
    @Override
    public Noise start(long seed, long offset) {
        Noise noise = UserFailure.guard(
                "the noise", name, "start", () -> requireNonNull(model.start(seed, offset), "it returned null"));
        return (data, fromBit, toBit) -> UserFailure.guard("the noise", name, "flip bits", () -> {
            int first = (int) (fromBit >>> 3);
            byte[] before = Arrays.copyOfRange(data, first, Bits.bytesFor(toBit));
            if (passesReliabilities) {
                SoftOutput.of(data).filter(any -> isSoft).ifPresent(SoftOutput::reliabilities);
                noise.corrupt(data, fromBit, toBit);
            } else {
                new SoftOutput(before, 0, 0, float[]::new).collect(() -> noise.corrupt(data, fromBit, toBit));
            }
            return IntStream.range(0, before.length)
                    .mapToLong(i -> Integer.bitCount((before[i] ^ data[first + i]) & 0xFF))
                    .sum();
        });
    }
}
