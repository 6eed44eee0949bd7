package dev.noisewire.netty.internal.arq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.netty.EndOfStream;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.FrameWriter;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.concurrent.MockTicker;
import io.netty.util.concurrent.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The two halves on a clock that the test moves. */
class ArqTest {
    private static final LinkSettings LINK = LinkSettings.of(Code.named("none"));
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final MockTicker clock = Ticker.newMockTicker();
    private final CompletableFuture<Boolean> result = new CompletableFuture<>();
    private final ArqReceiver arq = new ArqReceiver(LINK, PATIENCE);
    private final EmbeddedChannel receiver = frozen(arq);
    private final EmbeddedChannel sender = frozen(new ArqSender(LINK, 4, PATIENCE, result));

    private EmbeddedChannel frozen(ChannelHandler half) {
        return EmbeddedChannel.builder()
                .ticker(clock)
                .handlers(new FrameDecoder(LINK), half)
                .build();
    }

    private void pass(int seconds, boolean connected) {
        for (int second = 0; second < seconds; second++) {
            clock.advance(1, TimeUnit.SECONDS);
            for (EmbeddedChannel end : List.of(sender, receiver)) {
                end.runPendingTasks();
                for (ByteBuf bytes; connected && (bytes = end.readOutbound()) != null; ) {
                    (end.equals(sender) ? receiver : sender).writeInbound(bytes);
                }
            }
        }
    }

    @AfterEach
    void close() {
        sender.finishAndReleaseAll();
        receiver.finishAndReleaseAll();
    }

    @Test
    void aSilentInputIsNoLackOfProgress() throws IOException {
        pass(100, true);
        sender.writeAndFlush(EndOfStream.INSTANCE);
        pass(1, true);
        assertThat(result).isCompletedWithValue(true);
        arq.finish();
    }

    @Test
    void bothEndsGiveUpOnADeadLink() {
        pass(2, true);
        pass(28, false);
        assertThat(result).isNotDone();
        pass(4, false);
        assertThat(result).isCompletedExceptionally();
        assertThatThrownBy(arq::finish).hasMessageContaining("gave up after 30 s");
    }

    @Test
    void theDigestCatchesAWrongFrameThatPassedItsChecksum() {
        receiver.writeInbound(
                new FrameWriter(LINK, true).frame(receiver.alloc(), FrameType.ARQ_DATA, false, 0, new byte[] {1}));
        sender.write(Unpooled.wrappedBuffer(new byte[] {2}));
        sender.writeAndFlush(EndOfStream.INSTANCE);
        pass(1, true);
        assertThatThrownBy(result::join).hasCauseInstanceOf(DamagedException.class);
        assertThatThrownBy(arq::finish).hasMessageContaining("digest");
    }

    @Test
    void noMoreThanTheWindowIsOutstanding() {
        sender.writeAndFlush(Unpooled.wrappedBuffer(new byte[10 * LINK.payload()]));
        for (ByteBuf bytes; (bytes = sender.readOutbound()) != null; ) {
            receiver.writeInbound(bytes);
        }
        assertThat(receiver.inboundMessages()).hasSize(4);
    }

    @Test
    void theTimeoutFollowsTheRoundTrip() {
        PollTimer polls = new PollTimer(PATIENCE);
        polls.answered(polls.sent(0), 100_000_000);
        assertThat(polls.timeout()).isEqualTo(300_000_000);
        LongStream.range(1, 200)
                .map(TimeUnit.SECONDS::toNanos)
                .forEach(now -> polls.answered(polls.sent(now), now + 10_000_000));
        assertThat(polls.timeout()).isCloseTo(10_000_000, withinPercentage(1));
        IntStream.range(0, 200).forEach(i -> polls.backOff());
        assertThat(polls.timeout()).isEqualTo(1_000_000_000);
    }
}
