package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;

/** Noise with a state that must be carried across a stretch of line that holds no data. */
public interface IdleNoise extends Noise {
    /** Advances the noise over idle bits. */
    void idle(long bits);
}
