package dev.noisewire.netty;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.DefaultByteBufHolder;

/** Bytes from a {@link NoisyChannel} with soft noise, with a reliability for each bit. Only a {@link FrameDecoder} can read them. */
final class SoftBytes extends DefaultByteBufHolder {
    private final float[] reliabilities;

    SoftBytes(ByteBuf bytes, float[] reliabilities) {
        super(bytes);
        this.reliabilities = reliabilities;
    }

    float[] reliabilities() {
        return reliabilities;
    }

    @Override
    public SoftBytes replace(ByteBuf content) {
        return new SoftBytes(content, reliabilities);
    }
}
