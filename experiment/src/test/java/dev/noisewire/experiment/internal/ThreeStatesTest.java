package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A chain that does not look the same backward, against exact values from an independent program. */
class ThreeStatesTest {
    private static final String CHAIN =
            "flip: [1e-7, 0.01, 0.4]\ntransitions: [[0.99999, 0.00001, 0], [0, 0.98, 0.02], [0.1, 0.02, 0.88]]\n";

    @TempDir
    Path folder;

    private Results run(String model, String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("model.yaml"), model);
        return Runs.run(
                        Definition.parse("{noise: 'markov:file=m', " + yaml + "}", "test", Map.of("m", file))
                                .experiment(),
                        2)
                .results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: hamming-7-4, frame.payload: 16                                  | WORD_ERROR_RATE    | 8.2714940e-5
            code: hamming-7-4, frame.payload: 60, interleave: 16                  | WORD_ERROR_RATE    | 2.1999821e-5
            code: golay-23-12, frame.payload: 44, interleave: 32                  | WORD_ERROR_RATE    | 4.1005025e-8
            code: rs-255-239, frame.payload: 952, interleave: 4                   | WORD_ERROR_RATE    | 3.0328235e-8
            code: hamming-7-4, frame: {payload: 16, checksum: none}               | FRAME_ERROR_RATE   | 1.5102880e-3
            code: none, frame: {payload: 16, checksum: crc-8:0x07}                | CORRUPT_FRAME_RATE | 2.8501902e-6
            """)
    void theoryAndImportanceSamplingGiveTheExactRate(String link, Measure measure, double exact) throws IOException {
        Row row = run(CHAIN, link + ", sampling: importance, stop.precision: 3%, plot: " + measure.column())
                .points()
                .get(0);

        assertThat(row.number(measure, Row.THEORY)).isCloseTo(exact, withinPercentage(1e-5));
        Runs.assertAgrees(row, measure, exact);
    }

    @Test
    void countingGivesItTooThoughTheLineIdles() throws IOException {
        Row row = run(
                        CHAIN,
                        "code: hamming-7-4, interleave: 8, frame: {payload: 16, checksum: none}, arq: stop-and-wait, link: {rate: 1e6, delay: 20us}, stop.bits: 5e7")
                .points()
                .get(0);

        Runs.assertAgrees(row, Measure.FRAME_ERROR_RATE, 6.7880573e-4);
        Runs.assertAgrees(row, Measure.CHANNEL_BER, 4.606775e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flip: [0.01]\ntransitions: [[1]]",
                "flip: [0, 0.1, 1]\ntransitions: [[0, 1, 0], [0, 0, 1], [1, 0, 0]]",
                "flip: [0.5, 0, 0.1]\ntransitions: [[0.5, 0.5, 0], [0, 0.9, 0.1], [0, 0.3, 0.7]]"
            })
    void aChainWithOneStateACycleOrAStateThatIsLeftForGoodAgreesWithItsTheory(String model) throws IOException {
        for (Row row : run(
                        model,
                        "code: hamming-7-4, interleave: [1, 3], frame.payload: 20, sampling: [plain, importance], stop.bits: 1e6")
                .points()) {
            Runs.assertAgrees(row, Measure.WORD_ERROR_RATE, row.number(Measure.WORD_ERROR_RATE, Row.THEORY));
        }
    }

    @Test
    void aRateFarBelowWhatTheRecordingCouldShowIsTheModelsWordAlone() throws IOException {
        String model = CHAIN + "recording: {bits: 1e7, packets: 9000, lost: 1000}";
        String golay = "code: golay-23-12, frame.payload: 44, plot: word_error_rate, stop.bits: 1e5, interleave: ";

        assertThat(run(model, golay + 32).pressingNotes())
                .anyMatch(note -> note.contains("model's word alone") && note.contains("about 2e-6"));
        assertThat(run(model, golay + 1).pressingNotes())
                .noneMatch(note -> note.contains("word alone"))
                .anyMatch(note -> note.contains("lost 10% of its packets"));
    }
}
