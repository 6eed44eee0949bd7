package dev.noisewire.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.experiment.Simulation;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    @TempDir
    static Path folder;

    private static Cluster cluster;

    @BeforeAll
    static void start() throws IOException {
        cluster = new Cluster(folder);
        cluster.start();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void aSweepWithFilesGivesTheLocalCountsAndResumesEitherWay() throws Exception {
        Files.writeString(folder.resolve("h.txt"), "1101100\n1011010\n0111001\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("other")).resolve("h.txt"), "a source with the matrix's name");
        Files.writeString(folder.resolve("flips #1.txt"), "5\n6\n90000\n");
        Files.writeString(
                folder.resolve("model.yaml"),
                "{flip: [1e-6, 0.01, 0.4], transitions: [[0.99999, 0.00001, 0], [0, 0.98, 0.02], [0.1, 0.02, 0.88]]}");
        Path file = Files.writeString(folder.resolve("sweep.yaml"), """
                code: [h.txt, rs-60-52+h.txt]
                interleave: 8
                source: [random, {file: other/h.txt}]
                noise: ["gilbert-elliott:ber=1e-4,mean-burst=20", {model: trace, file: "flips #1.txt"}, "markov:file=model.yaml"]
                stop: {errors: 2000, bits: 4e8}
                """);
        Path out = folder.resolve("sweep");
        Simulation.read(file).set("stop.errors", "100").set("stop.bits", "1e7").run(out);

        finish(cluster.submit("sweep", file.toString(), "--out", out.toString()), "sweep");

        assertThat(cluster.log("sweep")).contains("has work for 12 of 12 points", "Finished task");
        assertThat(counts(out)).isEqualTo(counts(Simulation.read(file).run()));
        assertThat(Results.read(out.resolve("results.json")).points())
                .extracting(row -> row.get("stopped_by"))
                .contains("errors", "bits");
        assertThat(out.resolve("report.html")).isNotEmptyFile();

        Simulation longer = Simulation.read(file).set("stop.errors", "2500").set("stop.bits", "5e8");
        assertThat(counts(longer.run(out))).isEqualTo(counts(longer.run()));
    }

    @Test
    void weightedEstimatesMatchTheLocalOnesToTheLastDigit() throws Exception {
        Path file = Files.writeString(
                folder.resolve("rare.yaml"),
                "{code: secded-72-64, noise: 'gilbert-elliott:ber=1e-15,mean-burst=4', sampling: importance, stop.precision: 1%}");
        Path out = folder.resolve("rare");

        finish(cluster.submit("rare", file.toString(), "--out", out.toString()), "rare");

        Map<String, Object> local = Simulation.read(file).run().get(0);
        assertThat(Results.read(out.resolve("results.json")).points().get(0).values())
                .containsEntry("residual_ber", local.get("residual_ber"))
                .containsEntry("residual_ber_high", local.get("residual_ber_high"))
                .containsEntry("frames", local.get("frames"));
    }

    @Test
    void killingAnExecutorLosesNothingAndCountsNothingTwice() throws Exception {
        Path file = Files.writeString(
                folder.resolve("long.yaml"), "{code: hamming-7-4, noise: 'bsc:p=1e-2', stop.bits: 8e10}");
        Path out = folder.resolve("long");
        Process driver = cluster.submit("long", file.toString(), "--out", out.toString());
        await().atMost(Duration.ofMinutes(3)).until(() -> cluster.executors().size() == 2 && journaledBits(out) > 2e10);

        cluster.executors().get(0).destroyForcibly();

        finish(driver, "long");
        assertThat(cluster.log("long")).contains("Lost executor");
        assertThat(counts(out)).isEqualTo(counts(Simulation.read(file).run()));
    }

    private static long journaledBits(Path out) throws IOException {
        Path journal = out.resolve("journal.txt");
        return Pattern.compile("\"payload_bits\": (\\d+),")
                .matcher(Files.exists(journal) ? Files.readString(journal) : "")
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .max()
                .orElse(0);
    }

    private static void finish(Process driver, String name) throws Exception {
        assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as("the driver ends").isTrue();
        assertThat(driver.exitValue()).as(cluster.log(name)).isZero();
    }

    private static List<List<Object>> counts(Path out) {
        return counts(Results.read(out.resolve("results.json")).points().stream()
                .map(Row::values)
                .toList());
    }

    private static List<List<Object>> counts(List<Map<String, Object>> points) {
        return points.stream()
                .map(point -> Stream.of(Count.values())
                        .map(count -> point.get(Names.column(count)))
                        .toList())
                .toList();
    }
}
