package dev.noisewire.netty.internal;

/**
 * Makes a link's handlers begin a new stream, as if they were new, with nothing sent to say so. It is written to an encoder, and fired at
 * a decoder as an event.
 */
public enum Restart {
    INSTANCE
}
