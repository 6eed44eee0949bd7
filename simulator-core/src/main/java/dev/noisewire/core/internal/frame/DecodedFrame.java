package dev.noisewire.core.internal.frame;

import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.stage.Stage;
import java.nio.ByteBuffer;

/**
 * A decoded frame, still in the decoder's own arrays. It is valid until the next frame is decoded.
 *
 * @param data the payload, then the checksum and the padding
 * @param between see {@link Stage.Coder#between}
 */
@SuppressWarnings("ArrayRecordComponent")
public record DecodedFrame(long sequence, boolean isAccepted, FrameData data, Verdicts verdicts, byte[] between) {
    public ByteBuffer payload() {
        return ByteBuffer.wrap(data.bytes(), 0, data.size().payloadBytes());
    }
}
