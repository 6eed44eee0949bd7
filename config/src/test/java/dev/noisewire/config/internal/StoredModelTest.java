package dev.noisewire.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.files.ModelFile;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Noise models that users have stored. The golden file must never be made anew. */
class StoredModelTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden/model-1/model.yaml");

    private static Point read(Path file) {
        return Definition.parse("{code: none, noise: 'markov:file=m'}", "test", Map.of("m", file))
                .onePoint();
    }

    @Test
    void theGoldenModelKeepsItsRateItsRecordingAndItsSeeds() throws IOException {
        Point point = read(GOLDEN);
        MarkovChannel chain = point.noise().model().markov().orElseThrow();
        Recording recording = point.noise().file().orElseThrow().recording().orElseThrow();

        assertThat(chain.bitErrorRate()).isCloseTo(4.606775e-5, withinPercentage(1e-5));
        assertThat(recording).isEqualTo(new Recording(100_000_000, 4600, 781_250, 900, 128));
        assertThat(point.identity()).contains("markov:body:ber=4.60677525732e-5,file=49f5cb352bb35456");
        assertThat(ModelFile.write(chain, recording)).isEqualTo(Files.readString(GOLDEN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flip: [0, 0.5]/transitions:/- [0.9, 0.1]/- [0.2, 0.7]      | m:4: row 2 of transitions must add up to 1, but adds up to 0.9
            flip: [0, 0.5]/transitions:/- [0.9, 0.2]/- [0.1, 0.8]      | write each column as a row
            flip: [0, 0.5]/transitions:/- [1.1, -0.1]/- [0.2, 0.8]     | m:3: row 1 of transitions must be from 0 to 1
            flip: [0, 0.5]/transitions:/- [0.9, 0.1]/- [1]             | m:4: row 2 of transitions must have a value for each of the 2 states
            flip: [0, 0.5]/transitions:/- [1, 0]/- [0, 1]              | m:3: row 1 of transitions and row 2 never lead to the same state
            flip: [0, 0.5]/transitions:/- [0.9, often]/- [0.2, 0.8]    | m:3: transitions: 'often' is not
            flip: [0, 0.5]/transitions: [[1]]                          | a row for each of the 2 states in flip, but has 1
            flip: [0, 2]/transitions: [[0.5, 0.5], [0.5, 0.5]]         | m:1: flip of state 2 must be from 0 to 1
            flip: [0, 0, 0, 0, 0, 0, 0, 0, 0]/transitions: [[1]]       | 1 to 8 states, but has 9
            flips: [0.1]/transitions: [[1]]                            | did you mean 'flip'?
            format: 2/flip: [0.1]                                      | a newer release is needed
            17/1093                                                    | 'noisewire fit' makes a model from it
            """)
    void aBadModelGetsItsRowAndTheCause(String text, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(Files.writeString(folder.resolve("m"), text.replace('/', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void aStateThatIsLeftForGoodTakesNoTime() {
        MarkovChannel chain =
                Markov.of(new double[] {0.5, 0, 0.1}, new double[][] {{0.5, 0.5, 0}, {0, 0.9, 0.1}, {0, 0.3, 0.7}});

        assertThat(chain.bitErrorRate()).isCloseTo(0.025, withinPercentage(1e-9));
    }
}
