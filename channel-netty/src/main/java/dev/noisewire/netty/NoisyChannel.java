package dev.noisewire.netty;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.SoftOutput;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufHolder;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultAddressedEnvelope;
import io.netty.util.ReferenceCounted;
import java.net.SocketAddress;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Flips bits in the buffers that pass it in one direction, bare or in a {@link ByteBufHolder} or an {@link AddressedEnvelope},
 * as a datagram's is. It copies a buffer that anything else may see, so those it is given may be shared or read-only. A
 * {@link ReceivedFrame}, which has its verdict, and other kinds of message pass through. With soft noise, each copy of a bare buffer
 * also carries its bits' reliabilities, which no socket can, so a {@link FrameDecoder} must get it in the same process.
 *
 * <pre>{@code
 * pipeline.addLast(NoisyChannel.outbound(NoiseModel.bsc(1e-3).start(seed)), new FrameEncoder(link));
 * }</pre>
 */
public final class NoisyChannel extends ChannelDuplexHandler {
    private static final float[] NO_SPARE = {};

    /** Reliabilities take 32 times the room of their bits, so their array is used again. */
    private final AtomicReference<float[]> spare = new AtomicReference<>(NO_SPARE);

    private final Noise noise;
    private boolean soft;
    private final boolean inbound;
    private final @Nullable LinkSettings bodiesOf;
    private @Nullable FrameSize lastSize;

    private NoisyChannel(Noise noise, boolean inbound, @Nullable LinkSettings bodiesOf) {
        this.noise = requireNonNull(noise, "noise");
        this.inbound = inbound;
        this.bodiesOf = bodiesOf;
    }

    /** Exposes every bit that is read. */
    public static NoisyChannel inbound(Noise noise) {
        return new NoisyChannel(noise, true, null);
    }

    /** Exposes every bit that is written. */
    public static NoisyChannel outbound(Noise noise) {
        return new NoisyChannel(noise, false, null);
    }

    /**
     * Exposes only the codewords that are written, as theory assumes, and spares the headers. It must
     * take its buffers straight from a {@link FrameEncoder} with the same settings, and copies only those that another handler has retained.
     */
    public static NoisyChannel outboundBodies(Noise noise, LinkSettings link) {
        return new NoisyChannel(noise, false, requireNonNull(link, "link"));
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object msg) {
        ctx.fireChannelRead(inbound ? corrupt(ctx, msg) : msg);
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
        ctx.write(inbound ? msg : corrupt(ctx, msg), promise);
    }

    private Object corrupt(ChannelHandlerContext ctx, Object msg) {
        if (msg instanceof ByteBufHolder holder && holder.content().isReadable() && !(msg instanceof ReceivedFrame)) {
            return holder.replace(noisyContent(ctx, holder, holder.content()));
        }
        if (msg instanceof AddressedEnvelope<?, ?> envelope
                && envelope.content() instanceof ByteBuf content
                && content.isReadable()) {
            SocketAddress recipient = envelope.recipient();
            SocketAddress sender = envelope.sender();
            return new DefaultAddressedEnvelope<>(noisyContent(ctx, envelope, content), recipient, sender);
        }
        return msg instanceof ByteBuf bytes ? noisyCopy(ctx, bytes, true) : msg;
    }

    /** Releases the wrapper rather than its content, since the two may count references separately. */
    private ByteBuf noisyContent(ChannelHandlerContext ctx, ReferenceCounted wrapper, ByteBuf content) {
        try {
            return (ByteBuf) noisyCopy(ctx, content.retain(), false);
        } finally {
            wrapper.release();
        }
    }

    private Object noisyCopy(ChannelHandlerContext ctx, ByteBuf clean, boolean mayBeSoft) {
        if (!clean.isReadable()) {
            return clean;
        }
        ByteBuf copy = isOwn(ctx, clean)
                ? clean.retain()
                : ctx.alloc()
                        .heapBuffer(clean.readableBytes() + Bits.SLACK)
                        .writeBytes(clean, clean.readerIndex(), clean.readableBytes());
        try {
            SoftOutput output = new SoftOutput(copy.array(), copy.arrayOffset(), copy.readableBytes(), this::room);
            // A wrapper may spare a whole buffer, but a soft decoder still needs reliabilities with it.
            soft |= output.collect(() -> expose(copy)).isPresent();
            return soft && mayBeSoft ? new SoftBytes(copy.retain(), output.reliabilities(), spare) : copy.retain();
        } finally {
            copy.release();
            clean.release();
        }
    }

    private float[] room(int bits) {
        float[] used = spare.getAndSet(NO_SPARE);
        return used.length >= bits ? used : new float[bits];
    }

    private void expose(ByteBuf buffer) {
        if (bodiesOf == null) {
            noise.corrupt(
                    buffer.array(),
                    buffer.arrayOffset() * 8L,
                    (buffer.arrayOffset() + (long) buffer.readableBytes()) * 8);
        } else {
            exposeBodies(buffer, bodiesOf);
        }
    }

    /** Whether an encoder made this buffer, and nothing else can see it. */
    private boolean isOwn(ChannelHandlerContext ctx, ByteBuf frames) {
        return bodiesOf != null
                && frames.refCnt() == 1
                && frames.unwrap() == null
                && frames.hasArray()
                && frames.readerIndex() == 0
                && frames.alloc() == ctx.alloc()
                && frames.isWritable(Bits.SLACK);
    }

    private void exposeBodies(ByteBuf frames, LinkSettings link) {
        FrameSize size = lastSize == null ? FrameSize.of(link) : lastSize;
        byte[] wire = frames.array();
        int end = frames.arrayOffset() + frames.writerIndex();
        for (int start = frames.arrayOffset(); start < end; start += size.wireBytes()) {
            int length = end - start < FrameHeader.BYTES ? -1 : FrameHeader.undamagedLength(wire, start);
            size = length < 0 ? size : size.orOf(link, length);
            if (length < 0 || size.wireBytes() > end - start) {
                throw new IllegalStateException("noise on bodies needs whole frames from a FrameEncoder for " + link);
            }
            long body = (start + FrameHeader.BYTES) * 8L;
            noise.corrupt(wire, body, body + size.bodyBits());
        }
        lastSize = size;
    }
}
