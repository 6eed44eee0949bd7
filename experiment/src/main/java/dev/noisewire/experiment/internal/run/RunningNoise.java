package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.IdleNoise;

/** A point's noise on a line that is sometimes idle. The noise runs on meanwhile. Not thread-safe. */
final class RunningNoise {
    private final NoiseModel model;
    private final boolean memoryless;
    private final long seed;
    private Noise noise;
    private long position;
    /** The part of a bit by which the noise is behind the line. */
    private double behind;

    RunningNoise(Point point, long seed, long position) {
        this.seed = seed;
        this.position = position;
        model = point.channel();
        memoryless = point.noise().model() instanceof Bsc;
        noise = model.start(seed, position);
    }

    /** Returns what flips the bits of the frames. */
    Noise line() {
        return memoryless
                ? noise
                : (data, fromBit, toBit) -> {
                    position += toBit - fromBit;
                    return noise.corrupt(data, fromBit, toBit);
                };
    }

    long position() {
        return position;
    }

    void idle(double bits) {
        behind += bits;
        long whole = (long) behind;
        behind -= (double) whole;
        if (memoryless || whole == 0) {
            return;
        }
        position += whole;
        if (noise instanceof IdleNoise chain) {
            chain.idle(whole);
        } else {
            noise = model.start(seed, position);
        }
    }
}
