package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.LeakPresenceDetector;
import io.netty.util.ReferenceCountUtil;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the public handlers to what a pipeline without them does. */
class PlainNettyTest {
    private static final LinkSettings LINK =
            LinkSettings.of(Code.named("hamming-7-4")).withPayload(64);
    private static final NoiseModel CLEAN = NoiseModel.bsc(0);

    /** Netty itself logs each cancelled write that a close then fails. */
    private static final Logger TRANSPORT_LOG = Logger.getLogger(ChannelOutboundBuffer.class.getName());

    static {
        TRANSPORT_LOG.setLevel(Level.OFF);
    }

    @AfterTry
    void checkLeaks() {
        LeakPresenceDetector.check();
    }

    /** What a caller and the far end can see. */
    private record Seen(List<String> events, String delivered) {}

    @Property(tries = 1500, seed = "1")
    void writesBehaveAsWithoutTheHandlers(@ForAll long seed) {
        Seen plain = play(seed, false);
        assertThat(play(seed, false, NoisyChannel.outbound(CLEAN.start(1)))).isEqualTo(plain);
        assertThat(play(seed, true, new FrameEncoder(LINK))).isEqualTo(plain);
        assertThat(play(seed, true, NoisyChannel.outboundBodies(CLEAN.start(1), LINK), new FrameEncoder(LINK)))
                .isEqualTo(plain);
    }

    /** Plays a random script of writes, cancellations and flushes, on a transport that fails now and then. */
    private static Seen play(long seed, boolean framed, ChannelHandler... handlers) {
        Random random = new Random(seed);
        List<String> events = new ArrayList<>();
        AtomicBoolean failing = new AtomicBoolean();
        EmbeddedChannel channel = new EmbeddedChannel() {
            @Override
            protected void doWrite(ChannelOutboundBuffer buffer) throws Exception {
                while (failing.get() && buffer.current() != null) {
                    buffer.remove(new IOException("refused"));
                }
                super.doWrite(buffer);
            }
        };
        channel.pipeline().addLast(handlers).addLast(new ChannelInboundHandlerAdapter() {
            @Override
            public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
                events.add("caught " + cause.getClass().getSimpleName());
            }
        });
        List<ChannelPromise> promises = new ArrayList<>();
        IdentityHashMap<ByteBuf, byte[]> kept = new IdentityHashMap<>();
        for (int step = 0; step < 20; step++) {
            int action = random.nextInt(10);
            if (action < 6) {
                ChannelPromise promise = promise(channel, random, "write " + step, events);
                promises.add(promise);
                channel.pipeline().write(message(random, kept), promise);
            } else if (action < 8 && !promises.isEmpty()) {
                ChannelPromise promise = promises.get(random.nextInt(promises.size()));
                events.add("cancel " + promise.cancel(false));
            } else {
                failing.set(random.nextInt(4) == 0);
                channel.pipeline().flush();
            }
        }
        channel.pipeline().close();
        channel.runPendingTasks();
        kept.forEach((buffer, content) -> {
            assertThat(ByteBufUtil.getBytes(buffer)).as("the caller's buffer").isEqualTo(content);
        });
        String delivered = delivered(channel, framed);
        kept.keySet().forEach(buffer -> assertThat(buffer.release()).isTrue());
        return new Seen(events, delivered);
    }

    private static ChannelPromise promise(Channel channel, Random random, String name, List<String> events) {
        int kind = random.nextInt(4);
        if (kind == 0) {
            return channel.voidPromise();
        }
        ChannelPromise promise = kind == 1 ? channel.newProgressivePromise() : channel.newPromise();
        return promise.addListener(done -> events.add(name + ": "
                + (done.isSuccess() ? "done" : done.cause().getClass().getSimpleName())));
    }

    private static Object message(Random random, IdentityHashMap<ByteBuf, byte[]> kept) {
        if (random.nextInt(8) == 0) {
            return "<other " + random.nextInt(100) + ">";
        }
        int[] longest = {1, 10, 200, 20_000};
        byte[] content = Wires.random(random.nextInt(longest[random.nextInt(longest.length)]), random.nextLong());
        ByteBuf buffer = BufferKind.values()[random.nextInt(BufferKind.values().length)].holding(content);
        if (random.nextBoolean()) {
            kept.put(buffer.retain(), content);
        }
        return buffer;
    }

    private static String delivered(EmbeddedChannel sender, boolean framed) {
        EmbeddedChannel receiver = framed ? new EmbeddedChannel(new FrameDecoder(LINK)) : new EmbeddedChannel();
        for (Object message; (message = sender.outboundMessages().poll()) != null; ) {
            receiver.writeInbound(
                    message instanceof ByteBuf bytes ? Unpooled.wrappedBuffer(ByteBufUtil.getBytes(bytes)) : message);
            ReferenceCountUtil.release(message);
        }
        receiver.finish();
        StringBuilder text = new StringBuilder();
        for (Object message; (message = receiver.readInbound()) != null; ReferenceCountUtil.release(message)) {
            Object content = message instanceof ReceivedFrame frame && frame.isAccepted() ? frame.content() : message;
            text.append(content instanceof ByteBuf bytes ? ByteBufUtil.hexDump(bytes) : content);
        }
        return text.toString();
    }

    @Property(tries = 500, seed = "2")
    void everyKindOfBufferIsReadAlike(@ForAll long seed, @ForAll BufferKind kind, @ForAll boolean throughNoise) {
        Random random = new Random(seed);
        byte[] payload = Wires.random(500, seed);
        // Stray bytes make the decoder search for the sync word.
        byte[] wire = Wires.splice(Wires.encode(LINK, payload), 0, 0, new byte[3]);
        EmbeddedChannel channel = new EmbeddedChannel(new FrameDecoder(LINK));
        if (throughNoise) {
            channel.pipeline()
                    .addFirst(NoisyChannel.inbound(NoiseModel.burst(1, 300).start(1)));
        }
        for (int from = 0, to; from < wire.length; from = to) {
            to = Math.min(wire.length, from + random.nextInt(300));
            byte[] piece = Arrays.copyOfRange(wire, from, to);
            ByteBuf buffer = kind.holding(piece);
            ByteBuf view = buffer.retainedDuplicate();
            channel.writeInbound(buffer);
            assertThat(ByteBufUtil.getBytes(view)).isEqualTo(piece);
            view.release();
        }
        channel.finish();
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        for (ReceivedFrame frame; (frame = channel.readInbound()) != null; frame.release()) {
            assertThat(frame.endsVerifiedStream()).isEqualTo(frame.isLast());
            received.writeBytes(ByteBufUtil.getBytes(frame.content()));
        }
        assertThat(received.toByteArray()).isEqualTo(payload);
    }

    @ParameterizedTest
    @CsvSource({"68, 0", "30000, 0", "30000, 1"})
    void aWriteFailsWhenAnyOfItsFramesDoes(int length, int failing) {
        AtomicInteger writes = new AtomicInteger();
        EmbeddedChannel channel = new EmbeddedChannel(
                new ChannelOutboundHandlerAdapter() {
                    @Override
                    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
                        ReferenceCountUtil.release(msg);
                        if (writes.getAndIncrement() == failing) {
                            promise.setFailure(new IOException("refused"));
                        } else {
                            promise.setSuccess();
                        }
                    }
                },
                new FrameEncoder(LINK));
        assertThat(channel.writeAndFlush(Unpooled.wrappedBuffer(new byte[length]))
                        .cause())
                .hasMessage("refused");
    }

    @Test
    void writesThatWaitCountTowardWritability() {
        EmbeddedChannel channel = new EmbeddedChannel(new FrameEncoder(LINK));
        channel.write(Unpooled.wrappedBuffer(new byte[100_000]));
        assertThat(channel.isWritable()).isFalse();
        channel.flush();
        assertThat(channel.isWritable()).isTrue();
        channel.finishAndReleaseAll();
    }

    @Test
    void aListenerMayWriteAndFlush() {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        EmbeddedChannel channel = new EmbeddedChannel(
                new ChannelOutboundHandlerAdapter() {
                    @Override
                    public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
                        wire.writeBytes(ByteBufUtil.getBytes((ByteBuf) msg));
                        ReferenceCountUtil.release(msg);
                        promise.setSuccess();
                    }
                },
                new FrameEncoder(LINK));
        String second = "b".repeat(20_000);
        channel.write(Unpooled.copiedBuffer("a", UTF_8))
                .addListener(done -> channel.writeAndFlush(Unpooled.copiedBuffer("c", UTF_8)));
        channel.writeAndFlush(Unpooled.copiedBuffer(second, UTF_8));
        assertThat(Wires.payloadOf(Wires.decode(LINK, wire.toByteArray(), 999)))
                .asString(UTF_8)
                .isEqualTo("a" + second + "c");
    }

    @Test
    void noiseOnBodiesLeavesAloneWhatAnotherHandlerHolds() {
        LinkSettings link = LinkSettings.of(Code.named("hamming-7-4")).withPayload(8);
        List<ByteBuf> held = new ArrayList<>();
        List<String> asWritten = new ArrayList<>();
        ChannelHandler recorder = new ChannelOutboundHandlerAdapter() {
            @Override
            public void write(ChannelHandlerContext ctx, Object msg, ChannelPromise promise) {
                held.add((ByteBuf) msg);
                asWritten.add(ByteBufUtil.hexDump((ByteBuf) msg));
                ctx.write(((ByteBuf) msg).retainedDuplicate(), promise);
            }
        };
        EmbeddedChannel channel = new EmbeddedChannel(
                NoisyChannel.outboundBodies(NoiseModel.bsc(1).start(1), link), recorder, new FrameEncoder(link));
        channel.config().setAllocator(PooledByteBufAllocator.DEFAULT);
        channel.writeOutbound(Unpooled.wrappedBuffer(new byte[8]));
        ByteBuf noisy = channel.readOutbound();
        assertThat(ByteBufUtil.hexDump(held.get(0)))
                .isEqualTo(asWritten.get(0))
                .isNotEqualTo(ByteBufUtil.hexDump(noisy));
        noisy.release();
        held.get(0).release();
        channel.finishAndReleaseAll();
    }
}
