package dev.noisewire.core.internal.stats;

/** A measured rate and its 95% interval. */
public record Estimate(double value, double low, double high) {}
