package dev.noisewire.core.internal.noise;

import dev.noisewire.core.NoiseModel;
import java.util.Optional;

/** A built-in noise model: it also tells theory and the intervals what they need to know. */
public interface ChannelModel extends NoiseModel {
    /** Returns the same channel as a Markov chain, if it is one. Only those have exact theory. */
    default Optional<MarkovChannel> markov() {
        return Optional.empty();
    }

    /** Returns nothing where it is not known how flips cluster. Such noise gets no intervals. */
    Optional<Memory> memory();
}
