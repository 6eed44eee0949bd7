package dev.noisewire.core.internal.stats;

/** What weights cannot exceed. It is known before a run, and lets an interval allow for frames that the run has not met. */
public interface WeightBounds {
    /** Returns the most that any frame weighs. */
    double heaviest();

    /** Returns the most that a frame's weight, times its own value of a rate, can be. */
    double ceiling(Rate rate);
}
