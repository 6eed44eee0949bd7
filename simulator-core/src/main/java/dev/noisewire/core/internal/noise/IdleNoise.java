package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;

/** Noise with a state that must be carried across a stretch of line that holds no data. */
public interface IdleNoise extends Noise {
    /** Lets so many bits pass unseen. */
    void idle(long bits);
}
