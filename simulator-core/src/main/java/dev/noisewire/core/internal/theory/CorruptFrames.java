package dev.noisewire.core.internal.theory;

/**
 * The errors that the receiver's check misses.
 *
 * @param corrupt the chance that a frame is accepted though wrong
 * @param wrongBits the mean number of wrong payload bits that a frame delivers
 */
record CorruptFrames(double corrupt, double wrongBits) {}
