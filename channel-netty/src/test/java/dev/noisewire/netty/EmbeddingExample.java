package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.Verdict;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import java.util.function.Consumer;

/** The example that docs/embedding.md shows. */
final class EmbeddingExample {
    private EmbeddingExample() {}

    static final LinkSettings LINK =
            LinkSettings.of(Code.named("secded-72-64")).withInterleave(8).withPayload(252);

    static ChannelInitializer<SocketChannel> sender(long seed) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(SocketChannel channel) {
                Noise noise = NoiseModel.burst(8, 1000).start(seed);
                channel.pipeline().addLast(NoisyChannel.outbound(noise), new FrameEncoder(LINK));
            }
        };
    }

    static ChannelInitializer<SocketChannel> receiver(Consumer<String> lines) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(SocketChannel channel) {
                channel.pipeline().addLast(new FrameDecoder(LINK), new SimpleChannelInboundHandler<ReceivedFrame>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext ctx, ReceivedFrame frame) {
                        if (frame.isAccepted()) {
                            lines.accept(
                                    frame.content().toString(UTF_8) + ", corrected " + frame.count(Verdict.CORRECTED));
                        }
                    }
                });
            }
        };
    }
}
