package dev.noisewire.config.internal.settings;

/** How a point's noise is drawn: as the channel gives it, or tilted toward failures, with a weight for each frame. */
public enum Sampling {
    PLAIN,
    IMPORTANCE
}
