package dev.noisewire.netty.internal.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.netty.Wires;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.concurrent.MockTicker;
import io.netty.util.concurrent.Ticker;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pacing, on a clock that the test moves. */
class DelayLineTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final MockTicker clock = Ticker.newMockTicker();
    private final EmbeddedChannel channel =
            EmbeddedChannel.builder().ticker(clock).build();
    private final MemoryQuota budget = new MemoryQuota(1 << 26);
    private final ByteArrayOutputStream arrived = new ByteArrayOutputStream();
    private boolean ready = true;

    private DelayLine line(double rate, double delay, boolean stream) {
        return new DelayLine(
                new Shaping(rate, delay), budget, channel.eventLoop(), channel.eventLoop(), new DelayLine.Exit() {
                    @Override
                    public boolean isStream() {
                        return stream;
                    }

                    @Override
                    public boolean isReady() {
                        return ready;
                    }

                    @Override
                    public void write(ByteBuf bytes) {
                        arrived.writeBytes(ByteBufUtil.getBytes(bytes));
                        bytes.release();
                    }

                    @Override
                    public void flush() {}
                });
    }

    /** Moves the clock on, and returns how many bytes have arrived in all. */
    private int after(long micros) {
        clock.advance(micros, TimeUnit.MICROSECONDS);
        channel.runScheduledPendingTasks();
        channel.runPendingTasks();
        return arrived.size();
    }

    private static ByteBuf zeros(int length) {
        return Unpooled.wrappedBuffer(new byte[length]);
    }

    /** Returns how many messages the line took. */
    private static int fill(DelayLine line, int length) {
        int count = 0;
        for (; line.hasRoom(); count++) {
            line.send(zeros(length));
        }
        return count;
    }

    @Test
    void theDelayIsFinerThanAMillisecondAndDoesNotAddUp() {
        DelayLine line = line(UNLIMITED, 250e-6, true);
        line.send(zeros(1));
        after(100);
        line.send(zeros(10));
        assertThat(List.of(after(149), after(1), after(99), after(1))).containsExactly(0, 1, 1, 11);
    }

    @Test
    void aDatagramArrivesWholeWithItsLastBit() {
        DelayLine line = line(8000, 0.005, false);
        line.send(zeros(100));
        line.send(zeros(10));
        assertThat(List.of(after(104_999), after(1), after(9999), after(1))).containsExactly(0, 100, 100, 110);
    }

    @Test
    void aStreamTricklesInOrder() {
        DelayLine line = line(800, 0.005, true);
        byte[] data = Wires.random(100, 1);
        line.send(Unpooled.wrappedBuffer(data, 0, 60));
        line.send(Unpooled.wrappedBuffer(data, 60, 40));
        after(5000);
        for (int bytes = 0; bytes < data.length; bytes++) {
            assertThat(List.of(after(9999), after(1))).containsExactly(bytes, bytes + 1);
        }
        assertThat(arrived.toByteArray()).isEqualTo(data);
    }

    @Test
    void anIdleLineSavesUpNoCredit() {
        DelayLine line = line(8000, 0, true);
        line.send(zeros(1));
        after(10_000_000);
        line.send(zeros(1000));
        assertThat(after(500_000)).isEqualTo(501);
    }

    @ParameterizedTest
    @CsvSource({"115200, 0", "1e7, 0.005", "2e8, 0.6"})
    void theRateHoldsOnAnyLinkThoughTheTimerIsLate(double rate, double delay) {
        DelayLine line = line(rate, delay, true);
        for (int tick = 0; tick < 100; tick++) {
            fill(line, 1 << 15);
            after(20_000);
        }
        assertThat((double) arrived.size()).isCloseTo(rate / 8 * (2 - delay), withinPercentage(0.01));
    }

    @Test
    void aSignalFollowsTheDataAndTakesTheDelay() {
        DelayLine line = line(8000, 0.005, true);
        List<Integer> heard = new ArrayList<>();
        line.send(zeros(10));
        line.signal(() -> heard.add(arrived.size()));
        after(15_000);
        line.signal(() -> heard.add(-1));
        after(4999);
        assertThat(heard).containsExactly(10);
        after(1);
        assertThat(heard).containsExactly(10, -1);
    }

    @Test
    void whatTheExitDoesNotTakeStaysInTheLine() {
        DelayLine line = line(8e6, 0.1, true);
        int messages = fill(line, 1000);
        assertThat(messages).as("150 ms of the link, and 256 KiB").isEqualTo(150 + 263);
        ready = false;
        assertThat(after(1_000_000)).isZero();
        assertThat(line.hasRoom()).isFalse();
        ready = true;
        line.deliver();
        assertThat(arrived.size()).isEqualTo(messages * 1000);
    }

    @Test
    void linesShareTheBudgetAndGiveItBack() {
        DelayLine first = line(UNLIMITED, 1, false);
        DelayLine second = line(UNLIMITED, 1, false);
        assertThat(List.of(fill(first, 1 << 20), fill(second, 1 << 20))).containsExactly(32, 16);
        assertThat(first.close()).isEqualTo(32);
        first.send(zeros(1));
        assertThat(after(1_000_000)).isEqualTo(16 << 20);
        assertThat(fill(second, 1 << 20)).isEqualTo(32);
    }

    @Test
    void emptyDatagramsAreBoundedToo() {
        assertThat(fill(line(8000, 1, false), 0)).isBetween(100_000, 1_000_000);
    }
}
