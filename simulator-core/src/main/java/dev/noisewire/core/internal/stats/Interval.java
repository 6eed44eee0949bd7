package dev.noisewire.core.internal.stats;

/** The bounds that hold a rate's true value in 95 of 100 runs. */
public record Interval(double low, double high) {}
