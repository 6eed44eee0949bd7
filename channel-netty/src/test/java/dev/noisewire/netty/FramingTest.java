package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.netty.Wires.Frame;
import dev.noisewire.testing.LeakCheck;
import dev.noisewire.testing.Tasks;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufHolder;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.DefaultByteBufHolder;
import io.netty.buffer.Unpooled;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.ChannelFuture;
import io.netty.channel.DefaultAddressedEnvelope;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.DatagramPacket;
import io.netty.util.LeakPresenceDetector;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final LinkSettings LINK =
            LinkSettings.of(Code.named("secded-72-64")).withPayload(100);
    private static final int FRAME = FrameSize.of(LINK).wireBytes();

    @AfterTry
    void checkLeaks() {
        LeakPresenceDetector.check();
    }

    @Provide
    Arbitrary<LinkSettings> links() {
        return Combinators.combine(
                        Arbitraries.of(
                                "none",
                                "hamming-7-4",
                                "hamming-15-11",
                                "secded-72-64",
                                "golay-23-12",
                                "rs-31-21",
                                "ebch-64-39"),
                        Arbitraries.of(1, 1, 2, 8, 33),
                        Arbitraries.integers().between(1, 400),
                        Arbitraries.of(Checksum.class))
                .as((code, depth, payload, checksum) -> LinkSettings.of(Code.named(code))
                        .withInterleave(depth)
                        .withPayload(payload)
                        .withChecksum(checksum));
    }

    @Property(tries = 200, seed = "1")
    void anyBytesCutAnywhereComeBackExactly(
            @ForAll("links") LinkSettings link,
            @ForAll @IntRange(max = 2000) int length,
            @ForAll @IntRange(min = 1, max = 500) int longest) {
        byte[] payload = Wires.random(length, length);
        EmbeddedChannel sender = new EmbeddedChannel(new FrameEncoder(link));
        Wires.cut(payload, longest, 2).forEach(sender::write);
        sender.writeAndFlush(EndOfStream.INSTANCE);
        byte[] wire = Wires.written(sender);
        assertThat(wire).isEqualTo(Wires.encode(link, payload));

        List<Frame> frames = Wires.decode(link, wire, longest);
        assertThat(Wires.payloadOf(frames)).isEqualTo(payload);
        assertThat(frames).allMatch(Frame::accepted).last().matches(Frame::last);
    }

    @Property(tries = 200, seed = "2")
    void damagedBytesCutAnywhereGiveTheSameFrames(
            @ForAll("links") LinkSettings link, @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int longest) {
        byte[] wire = Wires.encode(link, Wires.random(1500, seed));
        NoiseModel.gilbertElliott(1e-3, 0.02, 1e-3, 0.5).start(seed).corrupt(wire, 0, wire.length * 8L);
        byte[] damaged = Wires.splice(wire, 300, 333, Wires.random(17, seed));
        assertThat(Wires.decode(link, damaged, longest)).isEqualTo(Wires.decode(link, damaged, 1 << 30));
    }

    @Property(tries = 500, seed = "3")
    void droppedAndInsertedBytesCostOnlyTheFramesTheyTouch(
            @ForAll @IntRange(max = 2000) int index,
            @ForAll @IntRange(max = 400) int dropped,
            @ForAll @IntRange(max = 400) int inserted) {
        // The payload is itself a stream of frames with the same settings.
        byte[] payload = Arrays.copyOf(Wires.encode(LINK.withPayload(10), Wires.random(500, 1)), 2000);
        byte[] wire = Wires.encode(LINK, payload);
        List<Frame> sent = Wires.decode(LINK, wire, 1000);
        List<Frame> received =
                Wires.decode(LINK, Wires.splice(wire, index, dropped, Wires.random(inserted, index)), 1000);
        assertThat(received.stream().filter(Frame::accepted))
                .isSubsetOf(sent)
                .containsAll(sent.stream()
                        .filter(frame ->
                                (frame.sequence() + 1) * FRAME <= index || frame.sequence() * FRAME >= index + dropped)
                        .toList());
    }

    @Test
    void framesInsideAnUncodedPayloadDoNotFoolTheDecoder() {
        LinkSettings plain = LinkSettings.of(Code.named("none"));
        byte[] wire = Wires.encode(plain, Wires.encode(plain.withPayload(20), Wires.random(800, 1)));
        List<Frame> sent = Wires.decode(plain, wire, 1000);
        Arrays.fill(wire, 0, FrameHeader.BYTES, (byte) 0);
        assertThat(Wires.decode(plain, wire, 1000)).isEqualTo(sent.subList(1, sent.size()));
    }

    /** About 2 frames are lost on average, so 100 or more would be no chance. */
    @Test
    void losesFewerThanOneFrameInAThousandAtOnePercentNoise() {
        LinkSettings link = LINK.withPayload(4);
        byte[] wire = Wires.encode(link, new byte[400_000]);
        NoiseModel.bsc(1e-2).start(1).corrupt(wire, 0, wire.length * 8L);
        assertThat(Wires.decode(link, wire, 65_536).size()).isBetween(99_901, 100_001);
    }

    @Test
    void overheadIs34BytesAFrame() {
        assertThat(Wires.encode(LinkSettings.of(Code.named("none")), new byte[2048]))
                .hasSize(2 * (1024 + 34) + FrameHeader.BYTES);
    }

    @Test
    void aFlushSendsAPartialFrame() {
        EmbeddedChannel sender = new EmbeddedChannel(new FrameEncoder(LINK));
        ChannelFuture write = sender.write(Unpooled.copiedBuffer("hi", UTF_8));
        assertThat(write.isDone()).isFalse();
        sender.flush();
        assertThat(write.isSuccess()).isTrue();
        assertThat(Wires.decode(LINK, Wires.written(sender), 9)).containsExactly(new Frame(0, true, false, "hi"));
    }

    @Test
    void closingFailsTheBytesThatWait() {
        EmbeddedChannel sender = new EmbeddedChannel(new FrameEncoder(LINK));
        ChannelFuture write = sender.write(sender.alloc().buffer().writeInt(1));
        sender.close();
        assertThat(write.cause()).isInstanceOf(ClosedChannelException.class);
    }

    @Test
    void namesASenderWithOtherSettings() {
        byte[] wire = Wires.encode(LINK.withInterleave(2), new byte[10]);
        assertThatThrownBy(() -> Wires.decode(LINK, wire, 1 << 30))
                .isInstanceOf(IncompatibleFrameException.class)
                .hasMessageContaining("other settings");
    }

    @Test
    void noiseLeavesTheCallersBufferAlone() {
        byte[] shared = new byte[4];
        EmbeddedChannel channel = new EmbeddedChannel(
                NoisyChannel.outbound(NoiseModel.burst(4, 16).start(1)));
        channel.writeOutbound(
                Unpooled.wrappedBuffer(shared), Unpooled.wrappedBuffer(shared).asReadOnly());
        assertThat(Wires.written(channel)).asHexString().isEqualTo("F000F000F000F000");
        assertThat(shared).containsOnly(0);
    }

    @Test
    void theLeakCheckSeesAnUnreleasedBuffer() {
        ByteBuf forgotten = ByteBufAllocator.DEFAULT.heapBuffer();
        assertThatThrownBy(() -> new LeakCheck().afterEach(null)).hasMessageContaining("leak");
        forgotten.release();
        // The detector starts afresh after a failure, so the late release upsets it once more.
        assertThatThrownBy(LeakPresenceDetector::check).hasMessageContaining("negative");
    }

    @Test
    void aDatagramKeepsItsAddressesAndGetsTheNoise() {
        EmbeddedChannel channel =
                new EmbeddedChannel(NoisyChannel.inbound(NoiseModel.burst(4, 16).start(1)));
        InetSocketAddress sender = InetSocketAddress.createUnresolved("localhost", 7);
        channel.writeInbound(new DatagramPacket(channel.alloc().directBuffer().writeZero(3), Tasks.ANY_PORT, sender));
        DatagramPacket noisy = channel.readInbound();
        assertThat(List.of(ByteBufUtil.hexDump(noisy.content()), noisy.recipient(), noisy.sender()))
                .containsExactly("f000f0", Tasks.ANY_PORT, sender);
        noisy.release();
    }

    @Test
    void anyEnvelopeOrHolderOfBytesGetsTheNoise() {
        EmbeddedChannel channel =
                new EmbeddedChannel(NoisyChannel.outbound(NoiseModel.bsc(1).start(1)));
        ByteBuf shared = channel.alloc().buffer().writeZero(2);
        channel.writeOutbound(
                new DefaultAddressedEnvelope<>(shared.retain(), Tasks.ANY_PORT),
                new DefaultByteBufHolder(shared.retain()));
        AddressedEnvelope<ByteBuf, InetSocketAddress> envelope = channel.readOutbound();
        ByteBufHolder holder = channel.readOutbound();
        assertThat(envelope.recipient()).isEqualTo(Tasks.ANY_PORT);
        assertThat(List.of(envelope.content(), holder.content(), shared))
                .map(ByteBufUtil::hexDump)
                .containsExactly("ffff", "ffff", "0000");
        assertThat(List.of(envelope.release(), holder.release(), shared.release()))
                .containsOnly(true);
    }

    @Property(tries = 50, seed = "4")
    void reliabilitiesFollowTheirBitsHoweverTheStreamIsCut(@ForAll @IntRange(min = 1, max = 400) int longest) {
        LinkSettings link = LINK.withInterleave(3).withSoftDecoder(SoftDecoder.chase(6));
        byte[] payload = Wires.random(1000, 1);

        EmbeddedChannel channel =
                new EmbeddedChannel(NoisyChannel.inbound(NoiseModel.softAwgn(6).start(1)), new FrameDecoder(link));
        Wires.cut(Wires.encode(link, payload), longest, 1).forEach(channel::writeInbound);
        int doubles = 0;
        boolean verified = false;
        for (ReceivedFrame frame; (frame = channel.readInbound()) != null; frame.release()) {
            doubles += frame.correctedBy(2);
            verified = frame.endsVerifiedStream();
        }
        assertThat(verified).isTrue();
        assertThat(doubles).isPositive();
        channel.pipeline().remove(NoisyChannel.class);
        assertThatThrownBy(() -> channel.writeInbound(Unpooled.buffer().writeInt(1)))
                .hasMessageContaining("needs reliabilities");
    }
}
