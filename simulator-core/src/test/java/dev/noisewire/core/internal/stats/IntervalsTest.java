package dev.noisewire.core.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.noise.Memory;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    private static final LinkSettings LINK =
            LinkSettings.of(Code.named("none")).withPayload(8).withChecksum(Checksum.NONE);

    /** Takes the flips in each of 100 batches of 1000 bits. */
    private static Interval ofFlips(Memory memory, IntUnaryOperator flips) {
        Tally tally = new Tally();
        for (int batch = 0; batch < 100; batch++) {
            tally.add(Count.CHANNEL_BITS, 1000);
            tally.add(Count.CHANNEL_FLIPS, flips.applyAsInt(batch));
            tally.endBatch();
        }
        return new Intervals(new Clusters(LINK, memory, 1e9))
                .of(tally, Rate.CHANNEL_BER, tally.moments(Rate.CHANNEL_BER));
    }

    @Test
    void noEventsGiveTheExactBound() {
        assertThat(ofFlips(Memory.NONE, batch -> 0).high()).isCloseTo(3.6888e-5, withinPercentage(0.01));
    }

    /** Garwood's interval for 100 events is 81.4 to 121.6, and is known to be a little too wide. */
    @Test
    void independentEventsGiveNearlyThePoissonInterval() {
        Interval interval = ofFlips(Memory.NONE, batch -> 1);
        assertThat(1e5 * interval.low()).isBetween(81.3, 82.0);
        assertThat(1e5 * interval.high()).isBetween(121.0, 121.6);
    }

    /** For ten events it is 4.8 to 18.4. */
    @Test
    void eventsThatComeTenAtATimeCountAsATenthAsMany() {
        Interval interval = ofFlips(Memory.SLIGHT, batch -> batch % 10 == 0 ? 10 : 0);
        assertThat(1e4 * interval.low()).isBetween(4.5, 5.3);
        assertThat(1e4 * interval.high()).isBetween(17.0, 18.7);
    }

    /** A flip lies in a burst of twice the mean length on average, and half of that burst's bits flip. */
    @Test
    void aBurstThatWasNotMetWidensTheBound() {
        Memory bursts = GilbertElliott.withBursts(1e-6, 100, 0, 0.5).memory().orElseThrow();
        assertThat(new Clusters(LINK, bursts, 1e9)
                        .size(Rate.CHANNEL_BER, new Tally())
                        .more())
                .isCloseTo(100, withinPercentage(3));
        assertThat(ofFlips(bursts, batch -> 0).high()).isCloseTo(100 * 3.6888e-5, withinPercentage(3));
    }
}
