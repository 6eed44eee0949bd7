package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.noisewire.core.LinkSettings;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Runs bytes through the handlers in one go. */
public final class Wires {
    /** A received frame, with its buffer released. */
    public record Frame(long sequence, boolean accepted, boolean last, String payload) {}

    private Wires() {}

    public static byte[] random(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    public static byte[] encode(LinkSettings link, byte[] payload) {
        EmbeddedChannel channel = new EmbeddedChannel(new FrameEncoder(link));
        channel.writeOutbound(Unpooled.wrappedBuffer(payload), EndOfStream.INSTANCE);
        return written(channel);
    }

    public static byte[] written(EmbeddedChannel channel) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        channel.finish();
        for (ByteBuf bytes; (bytes = channel.readOutbound()) != null; bytes.release()) {
            wire.writeBytes(ByteBufUtil.getBytes(bytes));
        }
        return wire.toByteArray();
    }

    /** Cuts the bytes into buffers of up to {@code longest} bytes. */
    public static List<ByteBuf> cut(byte[] bytes, int longest, long seed) {
        Random random = new Random(seed);
        List<ByteBuf> pieces = new ArrayList<>();
        for (int from = 0, length; from < bytes.length; from += length) {
            length = Math.min(bytes.length - from, 1 + random.nextInt(longest));
            pieces.add(Unpooled.copiedBuffer(bytes, from, length));
        }
        return pieces;
    }

    public static List<Frame> decode(LinkSettings link, byte[] wire, int longest) {
        EmbeddedChannel channel = new EmbeddedChannel(new FrameDecoder(link));
        cut(wire, longest, 1).forEach(channel::writeInbound);
        channel.finish();
        List<Frame> frames = new ArrayList<>();
        for (ReceivedFrame frame; (frame = channel.readInbound()) != null; frame.release()) {
            frames.add(new Frame(
                    frame.sequence(),
                    frame.isAccepted(),
                    frame.isLast(),
                    frame.content().toString(ISO_8859_1)));
        }
        return frames;
    }

    public static byte[] payloadOf(List<Frame> frames) {
        return frames.stream().map(Frame::payload).collect(joining()).getBytes(ISO_8859_1);
    }

    /** Replaces {@code dropped} bytes at {@code index} with others. */
    public static byte[] splice(byte[] bytes, int index, int dropped, byte[] inserted) {
        return ByteBuffer.allocate(bytes.length - dropped + inserted.length)
                .put(bytes, 0, index)
                .put(inserted)
                .put(bytes, index + dropped, bytes.length - index - dropped)
                .array();
    }
}
