package dev.noisewire.netty.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.netty.EndOfStream;
import dev.noisewire.netty.FrameDecoder;
import dev.noisewire.netty.NoisyChannel;
import dev.noisewire.netty.Wires;
import dev.noisewire.netty.internal.arq.ArqReceiver;
import dev.noisewire.netty.internal.arq.ArqSender;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.concurrent.MockTicker;
import io.netty.util.concurrent.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ARQ over a delay line each way, on a clock that the test moves. */
class SlowArqTest {
    private static final LinkSettings LINK = LinkSettings.of(Code.named("secded-72-64"));
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int FRAME_BITS = 8 * FrameSize.of(LINK).wireBytes();

    private final MockTicker clock = Ticker.newMockTicker();

    /** Returns the seconds that so many frames took. */
    private double transfer(int frames, int window, Shaping shaping, double p) throws IOException {
        CompletableFuture<Boolean> result = new CompletableFuture<>();
        ArqReceiver arq = new ArqReceiver(LINK, PATIENCE);
        EmbeddedChannel receiver = end(p, 1, arq);
        EmbeddedChannel sender = end(p, 2, new ArqSender(LINK, window, PATIENCE, result));
        Map<EmbeddedChannel, DelayLine> lines =
                Map.of(sender, lineTo(receiver, shaping), receiver, lineTo(sender, shaping));
        long start = clock.nanoTime();
        sender.write(Unpooled.wrappedBuffer(Wires.random(frames * LINK.payload(), 1)));
        sender.writeAndFlush(EndOfStream.INSTANCE);
        while (!result.isDone()) {
            for (EmbeddedChannel end : List.of(sender, receiver)) {
                end.runScheduledPendingTasks();
                end.runPendingTasks();
                for (ByteBuf bytes; (bytes = end.readOutbound()) != null; ) {
                    lines.get(end).send(bytes);
                }
            }
            clock.advance(shaping.nanosFor(64), TimeUnit.NANOSECONDS);
        }
        sender.finishAndReleaseAll();
        receiver.finishAndReleaseAll();
        assertThat(result).isCompletedWithValue(true);
        arq.finish();
        return (double) (clock.nanoTime() - start) / 1e9;
    }

    private EmbeddedChannel end(double p, long seed, ChannelHandler half) {
        return EmbeddedChannel.builder()
                .ticker(clock)
                .handlers(NoisyChannel.inbound(NoiseModel.bsc(p).start(seed)), new FrameDecoder(LINK), half)
                .build();
    }

    private static DelayLine lineTo(EmbeddedChannel end, Shaping shaping) {
        return new DelayLine(shaping, new MemoryQuota(1 << 26), end.eventLoop(), end.eventLoop(), new DelayLine.Exit() {
            @Override
            public boolean isStream() {
                return true;
            }

            @Override
            public boolean isReady() {
                return end.isActive();
            }

            @Override
            public void write(ByteBuf bytes) {
                end.pipeline().fireChannelRead(bytes);
            }

            @Override
            public void flush() {}
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8, 32, 1024})
    void theTimeIsThatOfASlidingWindow(int window) throws IOException {
        double frame = FRAME_BITS / 1e6;
        double each = Math.max(frame, (frame + 0.2) / window);
        assertThat(transfer(1000, window, new Shaping(1e6, 0.1), 0)).isCloseTo(1000 * each, withinPercentage(5));
    }

    /** A window takes from minutes to hours here, and a third of the frames are rejected. */
    @ParameterizedTest
    @CsvSource({"9600, 1024, 1e-3", "9600, 64, 1e-3", "2400, 1024, 3e-4", "1200, 1024, 3e-4"})
    void aSlowNoisyLinkIsKeptBusyAndNotGivenUp(double rate, int window, double p) throws IOException {
        double intact = Math.pow(Math.pow(1 - p, 72) + 72 * p * Math.pow(1 - p, 71), 129);
        assertThat(transfer(1500, window, new Shaping(rate, 0.05), p))
                .isLessThan(1.15 * 1500 * FRAME_BITS / rate / intact);
    }
}
