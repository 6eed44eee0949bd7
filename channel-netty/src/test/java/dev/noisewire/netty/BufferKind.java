package dev.noisewire.netty;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The kinds of buffer that a caller may hand to a handler. Each has bytes that are not its own before and after its content. */
enum BufferKind {
    HEAP,
    DIRECT,
    POOLED_HEAP,
    POOLED_DIRECT,
    WRAPPED,
    NIO,
    COMPOSITE,
    COMPOSITE_WITH_ROOM,
    SLICE,
    DUPLICATE,
    READ_ONLY,
    LITTLE_ENDIAN;

    private static final byte[] FOREIGN = {0x55, 0x55, 0x55};

    @SuppressWarnings("deprecation") // Byte order is deprecated, but callers can still set it.
    ByteBuf holding(byte[] content) {
        ByteBufAllocator pool = PooledByteBufAllocator.DEFAULT;
        byte[] padded = Wires.splice(Wires.splice(content, content.length, 0, FOREIGN), 0, 0, FOREIGN);
        int half = padded.length / 2;
        ByteBuf whole = switch (this) {
            case HEAP -> UnpooledByteBufAllocator.DEFAULT.heapBuffer().writeBytes(padded);
            case DIRECT -> UnpooledByteBufAllocator.DEFAULT.directBuffer().writeBytes(padded);
            case POOLED_HEAP -> pool.heapBuffer().writeBytes(padded);
            case POOLED_DIRECT -> pool.directBuffer().writeBytes(padded);
            case WRAPPED -> Unpooled.wrappedBuffer(padded);
            case NIO -> Unpooled.wrappedBuffer(ByteBuffer.wrap(padded).asReadOnlyBuffer());
            case COMPOSITE ->
                Unpooled.wrappedBuffer(
                        Unpooled.wrappedBuffer(padded, 0, half),
                        pool.directBuffer().writeBytes(padded, half, padded.length - half));
            case COMPOSITE_WITH_ROOM -> pool.compositeBuffer().writeBytes(padded);
            case SLICE -> pool.heapBuffer().writeInt(-1).writeBytes(padded).slice(Integer.BYTES, padded.length);
            case DUPLICATE -> pool.heapBuffer().writeBytes(padded).duplicate();
            case READ_ONLY -> pool.heapBuffer().writeBytes(padded).asReadOnly();
            case LITTLE_ENDIAN -> pool.heapBuffer().writeBytes(padded).order(ByteOrder.LITTLE_ENDIAN);
        };
        return whole.setIndex(FOREIGN.length, FOREIGN.length + content.length);
    }
}
