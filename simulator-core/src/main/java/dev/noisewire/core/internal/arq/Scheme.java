package dev.noisewire.core.internal.arq;

/** How a link repeats the frames that its receiver rejects. */
public enum Scheme {
    NONE,
    STOP_AND_WAIT,
    GO_BACK_N,
    SELECTIVE_REPEAT;

    public boolean hasWindow() {
        return this == GO_BACK_N || this == SELECTIVE_REPEAT;
    }
}
