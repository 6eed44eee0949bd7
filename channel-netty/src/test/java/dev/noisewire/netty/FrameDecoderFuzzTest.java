package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.Fingerprint;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.netty.Wires.Frame;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.LeakPresenceDetector;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/**
 * Jazzer's target under the fuzz profile, and otherwise a seeded property. Random
 * bytes never pass a header's check, so the input is a script that builds a stream and damages it.
 */
public class FrameDecoderFuzzTest {
    private static final List<LinkSettings> LINKS = Stream.of("none", "hamming-7-4", "secded-72-64")
            .map(name -> LinkSettings.of(Code.named(name)).withPayload(40))
            .flatMap(link -> Stream.of(link, link.withInterleave(5), link.withChecksum(Checksum.NONE)))
            .toList();

    @Property(tries = 500, seed = "1")
    void anyInputDecodesTheSameHoweverItIsCut(@ForAll long seed, @ForAll @IntRange(max = 100) int length) {
        fuzzerTestOneInput(Wires.random(length, seed));
    }

    /** Loads the classes now, since instrumenting them would count against the first input's time. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        ByteBuffer script = ByteBuffer.wrap(Arrays.copyOf(input, input.length + 4));
        LinkSettings link = LINKS.get((script.get() & 0xFF) % LINKS.size());
        int longest = 1 + (script.get() & 0xFF);
        byte[] wire = Wires.encode(link, new byte[100]);
        while (script.remaining() >= 6 && wire.length < 20_000) {
            int kind = script.get() & 7;
            int index = script.getChar() % (wire.length + 1);
            int a = script.get() & 0xFF;
            int b = script.getChar();
            int span = Math.min(a, wire.length - index);
            wire = switch (kind) {
                case 0 -> Wires.splice(wire, index, span, new byte[0]);
                case 1 -> Wires.splice(wire, index, Math.min(span, 1), new byte[] {(byte) b});
                case 2 -> Wires.splice(wire, b % (wire.length + 1), 0, Arrays.copyOfRange(wire, index, index + span));
                case 3 -> Wires.splice(wire, index, 0, Arrays.copyOf(input, Math.min(a, input.length)));
                default -> Wires.splice(wire, index, 0, header(link, kind, a, b));
            };
        }
        List<Object> whole = outcome(link, wire, 1 << 30);
        assertThat(outcome(link, wire, longest)).isEqualTo(whole);
        LeakPresenceDetector.check();
    }

    private static byte[] header(LinkSettings link, int kind, int a, int b) {
        byte[] header = new byte[FrameHeader.BYTES + Bits.SLACK];
        int length = kind == 4 ? b << 5 : b & 0xFF;
        new FrameHeader(
                        kind == 5 ? a >> 4 : 1,
                        a >> 6,
                        (a & 1) != 0,
                        (a & 2) != 0,
                        length,
                        kind == 6 ? b << 8 : b >> 13,
                        Fingerprint.inHeader(link) ^ (a == 0xFF ? 1 : 0))
                .write(header);
        return Arrays.copyOf(header, FrameHeader.BYTES);
    }

    private static List<Object> outcome(LinkSettings link, byte[] wire, int longest) {
        List<Object> frames = new ArrayList<>();
        EmbeddedChannel channel =
                new EmbeddedChannel(new FrameDecoder(link), new SimpleChannelInboundHandler<ReceivedFrame>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext ctx, ReceivedFrame frame) {
                        frames.add(new Frame(
                                frame.sequence(),
                                frame.isAccepted(),
                                frame.isLast(),
                                frame.content().toString(ISO_8859_1)));
                    }

                    @Override
                    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
                        if (!(cause instanceof IncompatibleFrameException)) {
                            ctx.fireExceptionCaught(cause);
                        }
                    }
                });
        Wires.cut(wire, longest, 1).forEach(channel::writeInbound);
        channel.finish();
        return frames;
    }
}
