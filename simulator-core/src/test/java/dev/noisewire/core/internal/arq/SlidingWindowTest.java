package dev.noisewire.core.internal.arq;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.arq.SlidingWindow.Arrival;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A frame takes 10 bits of time, and its answer comes 20 after its end, so three frames fill the line. */
class SlidingWindowTest {
    private final List<Double> latencies = new ArrayList<>();

    private final List<Long> delivered = new ArrayList<>();

    private SlidingWindow line(Scheme scheme, long window) {
        return line(scheme, window, Arq.UNLIMITED, 20);
    }

    private SlidingWindow line(Scheme scheme, long window, int sequenceBits, double timeout) {
        return line(new Arq(scheme, window, sequenceBits, new Timing(10, 10, 0, timeout), Losses.NONE));
    }

    private SlidingWindow line(Arq arq) {
        return new SlidingWindow(arq, (frame, latency) -> {
            delivered.add(frame);
            latencies.add(latency);
        });
    }

    /** An x is a transmission that the receiver rejects, an l one that is lost, and an a one whose answer is lost. */
    private static List<Transmission> send(SlidingWindow line, String faults) {
        return faults.chars()
                .mapToObj(fault -> line.sent(
                        fault == 'x' ? Arrival.REJECTED : fault == 'l' ? Arrival.LOST : Arrival.ACCEPTED, fault == 'a'))
                .toList();
    }

    /** Gives each transmission's frame, start and fate. */
    private static List<String> told(SlidingWindow line, String faults) {
        return send(line, faults).stream()
                .map(sent -> sent.frame() + "@" + (int) sent.start() + " " + Names.of(sent.fate()))
                .toList();
    }

    @Test
    void aLostFrameWaitsForItsTimerAndARejectedOneOnlyForItsNak() {
        assertThat(told(line(Scheme.STOP_AND_WAIT, 1, 1, 50), "lx.."))
                .containsExactly("0@0 lost", "0@60 rejected", "0@90 kept", "1@120 kept");
    }

    @Test
    void aLostAckMakesADuplicateThatIsThrownAway() {
        assertThat(told(line(Scheme.STOP_AND_WAIT, 1, 1, 50), "a.."))
                .containsExactly("0@0 kept", "0@60 duplicate", "1@90 kept");
        assertThat(delivered).containsExactly(0L, 1L);
    }

    @Test
    void theNextAckStandsInForALostOneIfTheTimerWaitsForIt() {
        assertThat(told(line(Scheme.GO_BACK_N, 7, 3, 30), "a...."))
                .containsExactly("0@0 kept", "1@10 kept", "2@20 kept", "3@30 kept", "4@40 kept");
        assertThat(told(line(Scheme.SELECTIVE_REPEAT, 4, 3, 30), "a....")).endsWith("0@40 duplicate");
    }

    @Test
    void aTimerThatRunsOutEarlySendsEveryFrameTwice() {
        assertThat(told(line(Scheme.STOP_AND_WAIT, 1, 1, 5), "...."))
                .containsExactly("0@0 kept", "0@15 duplicate", "1@30 kept", "1@45 duplicate");
    }

    @ParameterizedTest
    @CsvSource({"GO_BACK_N, 4, 3, aa...", "SELECTIVE_REPEAT, 3, 2, a..."})
    void oneFrameMoreInTheWindowLetsAnOldOnePassForNew(Scheme scheme, int tooLarge, int largest, String faults) {
        assertThat(Arq.largestWindow(scheme, 2)).isEqualTo(largest);
        assertThat(told(line(scheme, tooLarge, 2, 25), faults))
                .last()
                .asString()
                .matches("0@\\d+ kept-twice");
        assertThat(told(line(scheme, largest, 2, 25), faults)).noneMatch(sent -> sent.endsWith("twice"));
    }

    @Test
    void aWindowThatIsTooLargeTakesARepeatedAckForThatOfAllItsFrames() {
        SlidingWindow line = line(Scheme.GO_BACK_N, 2, 1, 100);
        send(line, ".l.");
        assertThat(line.abandoned()).isEqualTo(2);
    }

    @Property(tries = 500, seed = "1")
    void deliversEveryFrameOnceAndInOrderWhateverIsLost(@ForAll long seed) {
        Random random = new Random(seed);
        Scheme scheme = Scheme.values()[1 + random.nextInt(3)];
        int bits = random.nextInt(5) == 0 ? Arq.UNLIMITED : 1 + random.nextInt(4);
        long largest = Math.min(40, Arq.largestWindow(scheme, bits));
        long window = random.nextBoolean() ? largest : 1 + random.nextLong(largest);
        Timing timing = new Timing(10, random.nextInt(60), random.nextInt(11), random.nextInt(200));
        double[] chances = random.doubles(3, 0, 0.5).toArray();
        delivered.clear();
        SlidingWindow line = line(Arq.of(scheme, Optional.of(window), bits, timing, Losses.NONE));

        for (int sent = 0; delivered.size() < 200; sent++) {
            assertThat(sent).as("transmissions for 200 frames").isLessThan(200_000);
            Arrival arrival = random.nextDouble() < chances[0]
                    ? Arrival.LOST
                    : random.nextDouble() < chances[1] ? Arrival.REJECTED : Arrival.ACCEPTED;
            line.sent(arrival, random.nextDouble() < chances[2]);
        }
        assertThat(line.abandoned()).isZero();
        assertThat(delivered)
                .isEqualTo(LongStream.range(0, delivered.size()).boxed().toList());
    }

    @Test
    void stopAndWaitIdlesForEveryAnswer() {
        assertThat(told(line(Scheme.STOP_AND_WAIT, 1), ".x."))
                .containsExactly("0@0 kept", "1@30 rejected", "1@60 kept");
        assertThat(latencies).containsExactly(20.0, 50.0);
    }

    @Test
    void aSmallWindowLeavesGaps() {
        assertThat(send(line(Scheme.GO_BACK_N, 2), "....."))
                .map(Transmission::start)
                .containsExactly(0.0, 10.0, 30.0, 40.0, 60.0);
    }

    @Test
    void goBackNRepeatsAllThatFollowedABadFrame() {
        assertThat(told(line(Scheme.GO_BACK_N, 3), "x.x...."))
                .containsExactly(
                        "0@0 rejected",
                        "1@10 discarded",
                        "2@20 discarded",
                        "0@30 kept",
                        "1@40 kept",
                        "2@50 kept",
                        "3@60 kept");
        assertThat(latencies).containsExactly(50.0, 50.0, 50.0, 20.0);
    }

    @Test
    void selectiveRepeatHoldsGoodFramesUntilTheGapIsFilled() {
        SlidingWindow line = line(Scheme.SELECTIVE_REPEAT, Arq.UNBOUNDED);
        send(line, "x..");
        assertThat(line.held(3)).containsExactly(1L, 2L);
        assertThat(line.delivered()).isZero();
        assertThat(line.next()).isZero();

        assertThat(told(line, ".")).containsExactly("0@30 kept");
        assertThat(line.held(3)).isEmpty();
        assertThat(line.delivered()).isEqualTo(3);
        assertThat(line.next()).isEqualTo(3);
        assertThat(latencies).containsExactly(50.0, 40.0, 30.0);
    }

    @Test
    void aFullWindowWaitsForItsOldestFrame() {
        assertThat(send(line(Scheme.SELECTIVE_REPEAT, 3), "x...."))
                .map(Transmission::start)
                .containsExactly(0.0, 10.0, 20.0, 30.0, 60.0);
    }
}
