package dev.noisewire.netty;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.DefaultByteBufHolder;
import java.util.concurrent.atomic.AtomicReference;

/** Bytes from a {@link NoisyChannel} with soft noise, with a reliability for each bit. Only a {@link FrameDecoder} can read them. */
final class SoftBytes extends DefaultByteBufHolder {
    /** A longer array is not worth the memory that keeping it takes. */
    private static final int LONGEST_SPARE = 1 << 20;

    private final float[] reliabilities;
    private final AtomicReference<float[]> spare;

    /** The array may be longer than needed. Once read, it is put in {@code spare} for the channel to reuse. */
    SoftBytes(ByteBuf bytes, float[] reliabilities, AtomicReference<float[]> spare) {
        super(bytes);
        this.reliabilities = reliabilities;
        this.spare = spare;
    }

    void moveReliabilities(float[] to, int index) {
        System.arraycopy(reliabilities, 0, to, index, bits());
        if (refCnt() == 1 && reliabilities.length <= LONGEST_SPARE) {
            spare.set(reliabilities);
        }
    }

    int bits() {
        return content().readableBytes() * Byte.SIZE;
    }

    @Override
    public SoftBytes replace(ByteBuf content) {
        return new SoftBytes(content, reliabilities.clone(), spare);
    }
}
