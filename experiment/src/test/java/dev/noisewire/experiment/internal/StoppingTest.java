package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.Simulation;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.metrics.internal.MeterNames;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of these would run for minutes or hours if it could not be ended inside a unit of work. */
class StoppingTest {
    private static final String LONG_ROUND_TRIP =
            "code: hamming-7-4, noise: 'bsc:p=1e-3', arq: selective-repeat, link: {rate: 1e9, delay: 0.7s}";

    @Test
    void aTimeLimitCutsAProtocolsUnitShortAndKeepsItsErrorRates() {
        Results results = Runs.run(Runs.experiment(LONG_ROUND_TRIP + ", stop.time: 1ms"), 1)
                .results();
        Row row = results.points().get(0);
        assertThat(row.values())
                .containsEntry("stopped_by", "time")
                .containsEntry("throughput", null)
                .containsEntry("latency_mean", null);
        Runs.assertAgrees(row, Measure.FRAME_ERROR_RATE, row.number("frame_error_rate_theory"));
        assertThat(results.notes()).anyMatch(note -> note.contains("before one unit of work"));
    }

    @Test
    void aFrameThatOutlastsTheTimeLimitGivesNoRates() {
        Row row = Runs.rows(
                        "code: bch-8191-14, decoder: chase-8, frame.payload: 64, noise: 'awgn:esn0-db=-3', stop.time: 1ms")
                .get(0);
        assertThat(row.values())
                .containsEntry("stopped_by", "time")
                .containsEntry("frames", 0L)
                .containsEntry("residual_ber", null);
    }

    @Test
    void progressMovesInsideAUnitAndAnInterruptEndsIt() {
        Experiment experiment = Runs.experiment(LONG_ROUND_TRIP);
        Run run = new Run(experiment);
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> Runs.execute(run, experiment, 1));
        await().until(() -> run.progress().fraction() > 0);
        run.interrupt();
        await().atMost(Duration.ofSeconds(10)).until(running::isDone);
        assertThat(run.results().points()).isEmpty();
    }

    @Test
    void aRegistryCountsOnlyNewWork(@TempDir Path folder) throws IOException {
        MeterRegistry registry = new SimpleMeterRegistry();
        Simulation simulation = Simulation.parse("{code: none, noise: 'bsc:p=0', stop.bits: 8192}")
                .meters(registry);
        simulation.run(folder);
        simulation.run(folder);
        assertThat(registry.get(MeterNames.PAYLOAD_BITS).functionCounter().count())
                .isEqualTo(8192);
    }
}
