package dev.noisewire.core.internal.stats;

/** The importance weight of each frame in a stretch whose noise was biased. */
public interface Weights {
    /** The frame must have met the noise. */
    double ofFrame(int frame);

    WeightBounds bounds();
}
