package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Seeds;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws a Markov channel's flips, one stay in a state at a time. */
final class MarkovNoise implements IdleNoise {
    private final MarkovChannel chain;
    private final UniformRandomProvider random;
    private final Noise[] flips;
    private final Gaps[] stays;
    private final RecentCache<Long, MarkovChannel> pauses = new RecentCache<>();
    private int state;
    private long stay;

    MarkovNoise(MarkovChannel chain, long seed) {
        this.chain = chain;
        random = Seeds.generator(seed);
        flips = new Noise[chain.states()];
        stays = new Gaps[chain.states()];
        Arrays.setAll(flips, in -> new Bsc(chain.flip(in)).start(seed, in));
        Arrays.setAll(stays, in -> new Gaps(chain.leave(in), random));
        enter(chain.draw(chain::stationary, random));
    }

    private void enter(int next) {
        state = next;
        stay = 1 + stays[state].next();
    }

    @Override
    public long corrupt(byte[] data, long fromBit, long toBit) {
        long count = 0;
        for (long bit = fromBit; bit < toBit; ) {
            long bits = Math.min(stay, toBit - bit);
            count += flips[state].corrupt(data, bit, bit + bits);
            bit += bits;
            stay -= bits;
            if (stay == 0) {
                enter(chain.other(state, to -> chain.step(state, to), random));
            }
        }
        return count;
    }

    @Override
    public void idle(long bits) {
        MarkovChannel across = pauses.get(bits, () -> chain.every(bits));
        enter(chain.draw(to -> across.step(state, to), random));
    }
}
