package dev.noisewire.netty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.netty.internal.Sockets;
import dev.noisewire.testing.Tasks;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    @Test
    void theExampleCarriesTextThroughBursts() throws IOException {
        Queue<String> lines = new ConcurrentLinkedQueue<>();
        try (Sockets sockets = new Sockets(1)) {
            Channel server = sockets.listen(
                    Tasks.ANY_PORT,
                    failure -> {},
                    channel -> channel.pipeline().addLast(EmbeddingExample.receiver(lines::add)));
            sockets.connect(
                            (InetSocketAddress) server.localAddress(),
                            channel -> channel.pipeline().addLast(EmbeddingExample.sender(1)))
                    .writeAndFlush(Unpooled.copiedBuffer("a".repeat(100), UTF_8));
            await().untilAsserted(() -> assertThat(lines).containsExactly("a".repeat(100) + ", corrected 5"));
        }
    }
}
