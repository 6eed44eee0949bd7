package dev.noisewire.experiment.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.StopReason;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drives a ledger with made-up batches, in which every tenth frame is damaged. */
class LedgerTest {
    private static final Workers TWO_SLOTS = new LocalWorkers(List.of(), 2);

    private static Ledger ledger(String stop) {
        Experiment experiment = Definition.parse(
                        "{code: none, frame.payload: 1, noise: 'bsc:p=0.1', stop: " + stop + "}")
                .experiment();
        return new Ledger(
                0, experiment.points().get(0), experiment.stop(), (point, tally, isNew) -> {}, Journal.none());
    }

    private static void answer(Ledger ledger, Batch batch, StopReason cutShortBy) {
        Tally tally = new Tally();
        tally.add(Count.FRAMES, batch.frames());
        tally.add(Count.FRAMES_REJECTED, batch.frames() / 10);
        tally.endBatch();
        ledger.accept(batch, new Batch.Result(tally, 0.01, cutShortBy));
    }

    @Test
    void aBatchThatComesEarlyWaitsAndIsDroppedIfTheOneBeforeEndsThePoint() {
        Ledger ledger = ledger("{errors: 20000}");
        Batch first = ledger.next(TWO_SLOTS);
        Batch second = ledger.next(TWO_SLOTS);
        assertThat(ledger.next(TWO_SLOTS)).isNull();
        answer(ledger, second, null);
        assertThat(ledger.fraction(TWO_SLOTS)).isZero();
        answer(ledger, first, StopReason.TRACE);
        assertThat(ledger.measurement().orElseThrow().tally().get(Count.FRAMES)).isEqualTo(256);
    }

    @Test
    void aLimitOnBitsIsKeptToTheFrame() {
        Ledger ledger = ledger("{bits: 8001}");
        while (ledger.measurement().isEmpty()) {
            answer(ledger, ledger.next(TWO_SLOTS), null);
        }
        assertThat(ledger.measurement().get().tally().get(Count.FRAMES)).isEqualTo(1001);
        assertThat(ledger.measurement().get().stoppedBy()).isEqualTo(StopReason.BITS);
    }

    @Test
    void partOfAUnitIsNotAddedToWholeOnes() {
        Ledger ledger = ledger("{time: 1h}");
        answer(ledger, ledger.next(TWO_SLOTS), null);
        answer(ledger, ledger.next(TWO_SLOTS), StopReason.TIME);
        assertThat(ledger.measurement().orElseThrow().tally().get(Count.FRAMES)).isEqualTo(256);
    }
}
