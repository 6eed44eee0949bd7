package dev.noisewire.core.internal.stats;

/** How much each frame of a stretch counts, where its noise was not drawn from the true channel. */
public interface Weights {
    /** The frame must have met the noise. */
    double ofFrame(int frame);

    WeightBounds bounds();
}
