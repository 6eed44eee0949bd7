package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.Seeds;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The binary symmetric channel: each bit flips independently, with probability p.
 *
 * @param soft the channel of which these are the hard decisions, if there is one
 */
public record Bsc(double p, Optional<ChannelModel> soft) implements ChannelModel {
    /** From here up, drawing 64 bits at a time is quicker than drawing each gap. */
    private static final double DENSE = 0.03;

    public Bsc {
        Require.probability("p", p);
    }

    public Bsc(double p) {
        this(p, Optional.empty());
    }

    @Override
    public Noise start(long seed, long offset) {
        UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, offset));
        return p < DENSE ? new SparseFlips(p, random) : new DenseFlips(p, random);
    }

    @Override
    public Optional<MarkovChannel> markov() {
        return Optional.of(new MarkovChannel(new double[] {1}, new double[][] {{1}}, new double[] {p}));
    }
}
