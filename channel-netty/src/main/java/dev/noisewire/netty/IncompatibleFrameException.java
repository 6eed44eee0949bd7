package dev.noisewire.netty;

import io.netty.handler.codec.DecoderException;

/**
 * A {@link FrameDecoder} found a sound header that it cannot follow: of a newer format version, or
 * from a sender with other settings. It fires this once for a run of such frames, and skips them.
 */
public final class IncompatibleFrameException extends DecoderException {
    private static final long serialVersionUID = 1;

    IncompatibleFrameException(String message) {
        super(message);
    }
}
