package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.metrics.internal.MeterNames;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RunTest {
    private static final String SWEEP =
            "code: [hamming-7-4, secded-72-64], interleave: [1, 5], stop: {errors: 300, bits: 3e7},"
                    + " noise: ['bsc:p=3e-4,0.05', 'gilbert-elliott:ber=1e-4,mean-burst=9', 'bsc:p=0.06,hits=wire']";

    @Test
    void threadsAndTransportChangeNoCount() {
        List<List<Object>> alone =
                Runs.counts(Runs.run(Runs.experiment(SWEEP), 1).results().points());
        assertThat(Runs.counts(Runs.run(Runs.experiment(SWEEP), 7).results().points()))
                .isEqualTo(alone);
        assertThat(Runs.counts(Runs.rows(SWEEP + ", transport: tcp"))).isEqualTo(alone);
        assertThat(Runs.counts(Runs.rows(SWEEP + ", seed: 2"))).doesNotContainAnyElementsOf(alone);
    }

    @Test
    void otherPointsChangeNoCount() {
        String rest = ", noise: 'bsc:p=1e-2', stop.bits: 1e6";
        assertThat(Runs.counts(Runs.rows("code: [none, hamming-7-4]" + rest)))
                .endsWith(Runs.counts(Runs.rows("code: hamming-7-4" + rest)).get(0));
    }

    @Test
    void aPointStopsAtItsFirstLimit() {
        List<Row> rows = Runs.rows("code: hamming-7-4, noise: 'bsc:p=0,0.1', stop: {errors: 10, bits: 12345678}");
        assertThat(rows).extracting(row -> row.get("stopped_by")).containsExactly("bits", "errors");
        assertThat(rows.get(0).number("payload_bits")).isBetween(12345678.0, 12345678.0 + 8191);
        assertThat(rows.get(1).number("frames")).isBetween(10.0, 256.0);
        assertThat(Runs.rows("code: none, noise: 'bsc:p=0', stop.time: 50ms")
                        .get(0)
                        .get("stopped_by"))
                .isEqualTo("time");
    }

    @Test
    void metersEndEqualToTheResults() {
        Run run = Runs.run(Runs.experiment(SWEEP), 2);
        List<Row> rows = run.results().points().stream()
                .filter(row -> row.brief("code").equals("secded-72-64")
                        && row.brief("noise").equals("bsc"))
                .toList();
        ToDoubleFunction<String> sum =
                column -> rows.stream().mapToDouble(row -> row.number(column)).sum();
        Map<String, Double> scraped = run.meters()
                .scrape()
                .lines()
                .filter(line -> line.contains("{code=\"secded-72-64\",noise=\"bsc\""))
                .map(line -> line.replaceAll("noisewire_|code=.*\"bsc\",?|[{}\"]", "")
                        .split(" ", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> Double.valueOf(parts[1])));
        Map.of(
                        "payload_bits_total",
                        "payload_bits",
                        "residual_errors_total",
                        "residual_bit_errors",
                        "channel_bits_total",
                        "channel_bits",
                        "channel_flips_total",
                        "channel_flips",
                        "codewords_totaloutcome=miscorrected",
                        "miscorrected",
                        "codewords_totaloutcome=clean",
                        "clean",
                        "frames_totaloutcome=lost",
                        "frames_lost",
                        "verdicts_totalverdict=uncorrectable",
                        "uncorrectable")
                .forEach((meter, column) ->
                        assertThat(scraped.get(meter)).as(meter).isPositive().isEqualTo(sum.applyAsDouble(column)));
        assertThat(scraped.get("verdicts_totalverdict=corrected"))
                .isEqualTo(sum.applyAsDouble("corrected") + sum.applyAsDouble("miscorrected"));
        assertThat(scraped.get("residual_ber"))
                .isEqualTo(sum.applyAsDouble("residual_bit_errors") / sum.applyAsDouble("payload_bits"));
    }

    @Test
    void metersMoveDuringARunAndAnInterruptKeepsItsCounts() {
        Experiment experiment = Runs.experiment("code: hamming-7-4, noise: 'bsc:p=1e-3', stop.bits: 1e16");
        Run run = new Run(experiment);
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> Runs.execute(run, experiment, 2));
        double first = await().until(() -> run.meters().total(MeterNames.PAYLOAD_BITS), bits -> bits > 0);
        await().until(() -> run.meters().total(MeterNames.PAYLOAD_BITS) > first);
        run.interrupt();
        running.join();
        Row row = run.results().points().get(0);
        assertThat(row.get("stopped_by")).isEqualTo("interrupt");
        assertThat(row.number("payload_bits")).isEqualTo(run.meters().total(MeterNames.PAYLOAD_BITS));
    }
}
