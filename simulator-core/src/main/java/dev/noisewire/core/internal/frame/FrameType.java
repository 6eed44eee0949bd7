package dev.noisewire.core.internal.frame;

/** What a frame's payload means. The numbers are part of the wire format. */
public final class FrameType {
    /** Bytes of the stream, sent once. */
    public static final int DATA = 0;

    private FrameType() {}
}
