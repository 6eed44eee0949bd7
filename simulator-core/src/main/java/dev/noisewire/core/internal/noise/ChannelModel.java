package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import java.util.Optional;

/** A noise model that declares what it offers to theory, sampling, intervals and decoders. By default it offers nothing. */
public interface ChannelModel extends NoiseModel {
    /** Returns nothing where it is not known how flips cluster. Such noise gets no intervals. */
    default Optional<Memory> memory() {
        return markov().flatMap(MarkovChannel::memory);
    }

    /** Returns the same channel as a Markov chain, which gives it exact theory and importance sampling. */
    default Optional<MarkovChannel> markov() {
        return Optional.empty();
    }

    /** Returns the same channel as a fixed number of flips in each window, which gives it exact theory too. */
    default Optional<FixedFlips> fixedFlips() {
        return Optional.empty();
    }

    /** Returns the same channel with a reliability beside each bit. */
    default Optional<ChannelModel> soft() {
        return Optional.empty();
    }

    /** Returns the recording that it replays, which has an end. */
    default Optional<Trace> recording() {
        return Optional.empty();
    }

    /** Returns the noise on a line that is sometimes idle. By default, noise with memory is restarted at the end of each pause. */
    default IdleNoise startIdling(long seed, long offset) {
        boolean remembers = memory().filter(Memory::isNone).isEmpty();
        return new IdleNoise() {
            private Noise noise = start(seed, offset);
            private long position = offset;

            @Override
            public long corrupt(byte[] data, long fromBit, long toBit) {
                position += toBit - fromBit;
                return noise.corrupt(data, fromBit, toBit);
            }

            @Override
            public void idle(long bits) {
                position += bits;
                noise = remembers ? start(seed, position) : noise;
            }
        };
    }
}
