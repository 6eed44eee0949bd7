package dev.noisewire.core.internal.frame;

/** What a frame's payload means. The numbers are part of the wire format. */
public final class FrameType {
    /** Bytes of the stream, sent once. */
    public static final int DATA = 0;

    /** Bytes of the stream, sent until they arrive. The one that ends the stream holds its digest. */
    public static final int ARQ_DATA = 1;

    /** Asks the receiver for a status. It has no payload, and its end flag says that the sender is idle. */
    public static final int ARQ_POLL = 2;

    /** Tells the sender which frames have arrived. */
    public static final int ARQ_STATUS = 3;

    private FrameType() {}
}
