package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden/run-1");
    private static final String POINT = "code: hamming-7-4, noise: 'bsc:p=1e-3', ";

    @TempDir
    Path folder;

    private Run run(Experiment experiment) throws IOException {
        return Runs.execute(new Run(experiment, Journal.open(OutputFolder.open(folder), false)), experiment, 2);
    }

    private Run run(String yaml) throws IOException {
        return run(Runs.experiment(yaml));
    }

    private static void assertUnbroken(Run run, String yaml) {
        assertThat(Runs.without(run.results().points(), "seconds")).isEqualTo(Runs.without(Runs.rows(yaml), "seconds"));
    }

    @Test
    void anyChangeOfLimitsEndsAsAnUnbrokenRunWould() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            String yaml = POINT + "stop: {errors: " + (1 + random.nextInt(60)) + ", bits: "
                    + (1 + random.nextInt(12_000_000)) + "}";
            assertUnbroken(run(yaml), yaml);
            Run again = run(yaml);
            assertUnbroken(again, yaml);
            assertThat(again.measuredBits()).isZero();
        }
    }

    @Test
    void anyChangeOfPrecisionEndsAsAnUnbrokenRunWould() throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < 40; i++) {
            String yaml = POINT + "frame.payload: 32, sampling: [plain, importance], plot: "
                    + Draws.pick(random, "residual_ber", "corrected_rate")
                    + ", stop: {bits: " + (1 + random.nextInt(12_000_000)) + Draws.pick(random, "", ", errors: 3000")
                    + (random.nextInt(4) == 0 ? "" : ", precision: " + Draws.logUniform(random, 0.01, 0.5)) + "}";
            assertUnbroken(run(yaml), yaml);
            assertThat(run(yaml).measuredBits()).isZero();
        }
    }

    @Test
    void aProtocolResumesAsAnUnbrokenRunWould() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 12; i++) {
            String yaml = POINT
                    + "frame.payload: 32, arq: [go-back-n, selective-repeat], window: 9, link: {rate: 1e6, delay: 2ms},"
                    + " stop: {bits: " + (1 + random.nextInt(4_000_000)) + ", errors: " + (1 + random.nextInt(30))
                    + "}";
            assertUnbroken(run(yaml), yaml);
            assertThat(run(yaml).measuredBits()).isZero();
        }
    }

    @Test
    void onlyNewWorkIsDone() throws IOException {
        run(POINT + "stop.bits: 1e8");

        assertThat(run(POINT + "stop.bits: 1.1e8").measuredBits()).isBetween(9_990_000L, 12_000_000L);
        assertThat(run(POINT + "stop.bits: 1.1e8, seed: [2, 1]").measuredBits()).isBetween(110_000_000L, 110_008_192L);
        assertThat(run(POINT + "stop.bits: 1e8, transport: tcp").measuredBits()).isGreaterThan(99_999_999L);
    }

    @Test
    void aJournalTornAnywhereStillResumes() throws IOException {
        String yaml = POINT + "seed: [1, 2], stop.bits: 3e6";
        run(yaml);
        Path file = folder.resolve("journal.txt");
        String whole = Files.readString(file);
        for (int length = whole.indexOf('\n'); length < whole.length(); length += 97) {
            Files.writeString(file, whole.substring(0, length));
            assertUnbroken(run(yaml), yaml);
        }
        Files.writeString(file, whole.replace("\"frames\": ", "\"frames\": 1"));
        assertUnbroken(run(yaml), yaml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: f.txt, noise: bsc:p=0.01|1101100;1011010;0111001|1110100;1011010;0111001
            code: none, noise: bsc:p=0.01, source: {file: f.txt}|abc|abd
            code: none, noise: {model: trace, file: f.txt}|5|6
            """)
    void aChangedFileIsNoticed(String settings, String before, String after) throws IOException {
        Path file = Files.writeString(folder.resolve("x.yaml"), "{stop.bits: 1e5, " + settings + "}");
        Files.writeString(folder.resolve("f.txt"), before);
        run(Definition.read(file).experiment());
        assertThat(run(Definition.read(file).experiment()).measuredBits()).isZero();

        Files.writeString(folder.resolve("f.txt"), after);

        assertThat(run(Definition.read(file).experiment()).measuredBits()).isPositive();
    }

    @Test
    void anInterruptedRunKeepsTheRowsThatItHadNotReached() throws IOException {
        run(POINT + "stop.bits: 1e6");
        Experiment experiment = Runs.experiment(POINT + "stop.bits: 1e6, seed: [2, 1]");
        Run run = new Run(experiment, Journal.open(OutputFolder.open(folder), false));
        run.interrupt();

        assertUnbroken(Runs.execute(run, experiment, 1), POINT + "stop.bits: 1e6");
    }

    @Test
    void aNewerJournalIsLeftAloneUnlessTheRunIsFresh() throws IOException {
        Path file = Files.writeString(folder.resolve("journal.txt"), "noisewire journal, format 3\n");

        assertThatThrownBy(() -> run(POINT + "stop.bits: 1"))
                .hasMessageContaining("format 2")
                .hasMessageContaining("--fresh");
        assertThat(file).content().contains("format 3");
        Journal.open(OutputFolder.open(folder), true);
        assertThat(file).content().contains("format 2");
    }

    /** Users have published counts and kept journals, so these files must never be made anew. */
    @Test
    void theGoldenRunOpensResumesAndMeasuresTheSame() throws IOException {
        Experiment experiment =
                Definition.read(GOLDEN.resolve("experiment.yaml")).experiment();
        List<List<Object>> stored =
                Runs.counts(Results.read(GOLDEN.resolve("results.json")).points());
        Files.copy(GOLDEN.resolve("journal.txt"), folder.resolve("journal.txt"));

        Run resumed = run(experiment);

        assertThat(resumed.measuredBits()).isZero();
        assertThat(Runs.counts(resumed.results().points())).isEqualTo(stored);
        assertThat(Runs.counts(Runs.run(experiment, 2).results().points())).isEqualTo(stored);
        assertThat(resumed.results().points().get(0).values().keySet())
                .startsWith(
                        Files.readAllLines(GOLDEN.resolve("results.csv")).get(0).split(",", -1));
    }

    @Test
    void aReleasedJournalGivesWhatWasDeliveredWhereItsCountsTell() throws IOException {
        Experiment experiment =
                Definition.read(GOLDEN.resolve("experiment.yaml")).experiment();
        Files.copy(GOLDEN.resolve("journal.txt"), folder.resolve("journal.txt"));
        assertThat(run(experiment).results().points())
                .extracting(row -> row.get("delivered_bits"))
                .isEqualTo(Runs.run(experiment, 2).results().points().stream()
                        .map(row -> row.get("delivered_bits"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "run-checksums, delivered_ber",
        "run-importance, residual_ber",
        "run-journal-2, throughput",
        "run-chains, inner_ber",
        "run-losses, efficiency",
        "run-arq, throughput",
        "run-arq, latency_p99"
    })
    void laterGoldenRunsResumeAndMeasureTheSame(String name, String column) throws IOException {
        Path golden = GOLDEN.resolveSibling(name);
        Experiment experiment =
                Definition.read(golden.resolve("experiment.yaml")).experiment();
        List<Row> stored = Results.read(golden.resolve("results.json")).points();
        Files.copy(golden.resolve("journal.txt"), folder.resolve("journal.txt"));
        Run resumed = run(experiment);
        assertThat(resumed.measuredBits()).isZero();
        for (Run run : List.of(resumed, Runs.run(experiment, 2))) {
            assertThat(Runs.counts(run.results().points())).isEqualTo(Runs.counts(stored));
            assertThat(run.results().points())
                    .extracting(row -> row.get(column))
                    .isEqualTo(stored.stream().map(row -> row.get(column)).toList());
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFilesWhole() throws IOException {
        OutputFolder out = OutputFolder.open(folder);
        out.replace(Map.of("a", text -> text.write("old")));
        Map<String, OutputFolder.Content> files = new TreeMap<>(Map.of("a", text -> text.write("new"), "b", text -> {
            throw new IOException("No space left on device");
        }));

        assertThatThrownBy(() -> out.replace(files))
                .hasMessage("cannot write to " + folder + ": No space left on device");
        assertThat(folder.resolve("a")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }
}
