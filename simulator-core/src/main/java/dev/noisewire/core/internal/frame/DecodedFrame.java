package dev.noisewire.core.internal.frame;

import dev.noisewire.core.internal.codec.Verdicts;
import java.nio.ByteBuffer;

/**
 * A decoded frame, still in the decoder's own arrays. It is valid until the next frame is decoded.
 *
 * @param data the payload, then the checksum and the padding
 */
public record DecodedFrame(long sequence, boolean isAccepted, FrameData data, Verdicts verdicts) {
    public ByteBuffer payload() {
        return ByteBuffer.wrap(data.bytes(), 0, data.size().payloadBytes());
    }
}
