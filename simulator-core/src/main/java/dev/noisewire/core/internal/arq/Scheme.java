package dev.noisewire.core.internal.arq;

/** How a link repeats the frames that are lost or rejected. */
public enum Scheme {
    NONE,
    STOP_AND_WAIT,
    GO_BACK_N,
    SELECTIVE_REPEAT;

    public boolean hasWindow() {
        return this == GO_BACK_N || this == SELECTIVE_REPEAT;
    }
}
