package dev.noisewire.core.internal.stats;

/** Upper bounds on importance weights. They are known before a run, so an interval can allow for frames that it has not met. */
public interface WeightBounds {
    /** Returns the most that any frame weighs. */
    double heaviest();

    /** Returns the most that a frame's weight, times its own value of a rate, can be. */
    double ceiling(Rate rate);
}
