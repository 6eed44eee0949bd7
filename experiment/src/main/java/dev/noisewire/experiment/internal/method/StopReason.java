package dev.noisewire.experiment.internal.method;

/** Which limit ended a point. */
public enum StopReason {
    ERRORS,
    BITS,
    TIME,
    PRECISION,
    DEAD_LINK,
    /** The recording ended. */
    TRACE,
    INTERRUPT
}
