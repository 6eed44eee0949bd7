package dev.noisewire.core.internal.arq;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.arq.SlidingWindow.Fate;
import dev.noisewire.core.internal.arq.SlidingWindow.Transmission;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A frame takes 10 bits of time, and its answer comes 20 after its end, so three frames fill the line. */
class SlidingWindowTest {
    private final List<Double> latencies = new ArrayList<>();

    private SlidingWindow line(Scheme scheme, long window) {
        return new SlidingWindow(new Arq(scheme, window, 10, 20), latencies::add);
    }

    /** An x is a transmission that the receiver rejects. */
    private static List<Transmission> send(SlidingWindow line, String verdicts) {
        return verdicts.chars().mapToObj(verdict -> line.sent(verdict != 'x')).toList();
    }

    @Test
    void stopAndWaitIdlesForEveryAnswer() {
        assertThat(send(line(Scheme.STOP_AND_WAIT, 1), ".x."))
                .containsExactly(
                        new Transmission(0, 0, 30, false, Fate.KEPT),
                        new Transmission(1, 30, 60, false, Fate.REJECTED),
                        new Transmission(1, 60, 90, true, Fate.KEPT));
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
        assertThat(send(line(Scheme.GO_BACK_N, 3), "x.x...."))
                .containsExactly(
                        new Transmission(0, 0, 10, false, Fate.REJECTED),
                        new Transmission(1, 10, 20, false, Fate.DISCARDED),
                        new Transmission(2, 20, 30, false, Fate.DISCARDED),
                        new Transmission(0, 30, 40, true, Fate.KEPT),
                        new Transmission(1, 40, 50, true, Fate.KEPT),
                        new Transmission(2, 50, 60, true, Fate.KEPT),
                        new Transmission(3, 60, 70, false, Fate.KEPT));
        assertThat(latencies).containsExactly(50.0, 50.0, 50.0, 20.0);
    }

    @Test
    void selectiveRepeatHoldsGoodFramesUntilTheGapIsFilled() {
        SlidingWindow line = line(Scheme.SELECTIVE_REPEAT, Arq.UNBOUNDED);
        send(line, "x..");
        assertThat(line.held(3)).containsExactly(1L, 2L);
        assertThat(line.delivered()).isZero();
        assertThat(line.next()).isZero();

        assertThat(line.sent(true)).isEqualTo(new Transmission(0, 30, 40, true, Fate.KEPT));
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
