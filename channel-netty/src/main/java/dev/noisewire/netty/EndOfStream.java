package dev.noisewire.netty;

/** Write this to a {@link FrameEncoder} after the last byte, so that the receiver knows none is missing. */
public enum EndOfStream {
    INSTANCE
}
