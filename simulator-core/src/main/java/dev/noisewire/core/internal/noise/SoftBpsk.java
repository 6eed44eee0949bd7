package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Seeds;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Coherent BPSK as a soft receiver sees it. Each bit's sample is its amplitude plus Gaussian noise. The bit flips if the
 * sample has changed sign, and its reliability is the sample's size times the amplitude.
 *
 * @param fades whether the amplitude is Rayleigh distributed, independently for each bit, or else 1
 */
public record SoftBpsk(double esn0Db, boolean fades) implements ChannelModel {
    @Override
    public Optional<Memory> memory() {
        return Optional.of(Memory.NONE);
    }

    @Override
    public Optional<ChannelModel> soft() {
        return Optional.of(this);
    }

    @Override
    public Noise start(long seed, long offset) {
        UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, offset));
        ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler energy = ZigguratSampler.Exponential.of(random);
        double deviation = StrictMath.sqrt(0.5 / StrictMath.pow(10, esn0Db / 10));
        return (data, fromBit, toBit) -> {
            Optional<SoftOutput> output = SoftOutput.of(data);
            float[] reliabilities = output.map(SoftOutput::reliabilities).orElse(null);
            long shift = -output.map(SoftOutput::firstBit).orElse(fromBit);
            long flips = 0;
            for (int index = (int) (fromBit + shift), end = (int) (toBit + shift); index < end; index++) {
                double amplitude = fades ? Math.sqrt(energy.sample()) : 1;
                double sample = amplitude * (amplitude + deviation * gaussian.sample());
                if (reliabilities != null) {
                    // A bit that meets several noises is as doubtful as the worst of them makes it.
                    reliabilities[index] = Math.min(reliabilities[index], (float) Math.abs(sample));
                }
                if (sample < 0) {
                    Bits.flip(data, index - shift);
                    flips++;
                }
            }
            return flips;
        };
    }
}
