package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.noisewire.core.Code;
import dev.noisewire.core.Codec;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.experiment.Simulation;
import dev.noisewire.metrics.LinkMeters;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.FrameEncoder;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.ReceivedFrame;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.DatagramPacket;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final List<String> lines = new ArrayList<>();
    private final Consumer<String> log = lines::add;

    @Test
    void aCodecAlone() {
        Codec codec = Codec.of(Code.named("secded-8-4"));
        byte[] coded = codec.encode("Hamming".getBytes(UTF_8));
        coded[2] ^= 0x20;
        Codec.Decoded decoded = codec.decode(coded);
        log.accept(new String(decoded.data(), UTF_8) + ", codeword 2 " + decoded.verdict(2));

        assertEquals(List.of("Hamming, codeword 2 CORRECTED"), lines);
    }

    @Test
    void handlersAndTheirMeters() {
        EmbeddedChannel sender = new EmbeddedChannel();
        EmbeddedChannel receiver = new EmbeddedChannel();

        LinkSettings link =
                LinkSettings.of(Code.named("secded-72-64")).withInterleave(8).withPayload(252);
        Noise noise = NoiseModel.burst(8, 1000).start(1);
        sender.pipeline().addLast(new FrameEncoder(link));

        LinkMeters meters = LinkMeters.of(registry, link, "line", "uplink");
        receiver.pipeline().addLast(NoisyChannel.inbound(meters.flips(noise)), new FrameDecoder(link), meters.frames());

        receiver.pipeline().addLast(new SimpleChannelInboundHandler<ReceivedFrame>() {
            @Override
            protected void channelRead0(ChannelHandlerContext ctx, ReceivedFrame frame) {
                if (frame.isAccepted()) {
                    log.accept(frame.content().toString(UTF_8));
                }
            }
        });

        sender.writeOutbound(Unpooled.copiedBuffer("a".repeat(252), UTF_8));
        receiver.writeInbound((Object) sender.readOutbound());
        assertEquals(List.of("a".repeat(252)), lines);
        // The first of three bursts hits the header.
        assertEquals(
                24, registry.get("noisewire.channel.flips").functionCounter().count());
        assertEquals(
                0.5,
                registry.get("noisewire.corrected.rate")
                        .tag("line", "uplink")
                        .gauge()
                        .value());
    }

    @Test
    void burstsOnDatagrams() {
        EmbeddedChannel udp = new EmbeddedChannel();

        udp.pipeline().addLast(NoisyChannel.inbound(NoiseModel.bursts(1e-2, 12).start(1)));

        udp.writeInbound(new DatagramPacket(Unpooled.wrappedBuffer(new byte[60_000]), new InetSocketAddress(0)));
        DatagramPacket noisy = udp.readInbound();
        int flips = BitSet.valueOf(noisy.content().nioBuffer()).cardinality();
        noisy.release();
        // 4800 are expected, and a quarter of that is five standard deviations.
        assertEquals(4800, flips, 1200);
    }

    @Test
    void anExperiment() throws IOException {
        Simulation simulation = Simulation.parse("""
                code: [hamming-7-4, secded-8-4]
                noise: {model: bsc, p: 1e-2}
                """);
        for (Map<String, Object> point : simulation.set("stop.errors", "200").run()) {
            log.accept(point.get("code") + " " + point.get("residual_ber"));
        }
        Object exact = simulation.theory().get(0).get("residual_ber_theory");

        assertEquals(8.742988e-4, (Double) exact, 1e-10);
        // Some 1,200 miscorrections put 20% six deviations away.
        assertEquals(8.74e-4, Double.parseDouble(lines.get(0).replace("hamming-7-4 ", "")), 1.75e-4);
    }

    @Test
    void aRunThatIsFollowedAndCancelled() throws IOException {
        Simulation simulation = Simulation.parse("{code: none, noise: 'bsc:p=0.1,0', stop: {errors: 10, bits: 1e16}}");

        simulation.meters(registry).onPoint(point -> {
            log.accept(Math.round(100 * simulation.progress()) + "% done");
            if ((Double) point.get("frame_error_rate") > 0.5) {
                simulation.cancel();
            }
        });
        List<Map<String, Object>> pointsSoFar = simulation.run();

        assertEquals(pointsSoFar.size(), lines.size());
        assertTrue(registry.get("noisewire.residual.errors").functionCounter().count() > 0);
    }
}
