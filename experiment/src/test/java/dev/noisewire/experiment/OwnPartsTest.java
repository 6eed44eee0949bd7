package dev.noisewire.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.core.BlockCode;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.Verdict;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A library user's own codes and noise. */
class OwnPartsTest {
    /** Sends each bit three times. Its scratch array would be spoilt if two threads shared it. */
    private static class Majority implements BlockCode {
        private final boolean[] scratch = new boolean[1];

        @Override
        public int n() {
            return 3;
        }

        @Override
        public int k() {
            return 1;
        }

        @Override
        public boolean[] encode(boolean[] data) {
            return new boolean[] {data[0], data[0], data[0]};
        }

        @Override
        public Decoded decode(boolean[] word) {
            scratch[0] = word[0] == word[1] ? word[0] : word[2];
            return new Decoded(scratch, word[0] == word[1] && word[1] == word[2] ? Verdict.CLEAN : Verdict.CORRECTED);
        }
    }

    private static Simulation simulation(String yaml) {
        return Simulation.parse("{frame.payload: 32, stop.bits: 2e5, " + yaml + "}");
    }

    /** Periodic bursts do not depend on the seed, so every count must be the built-in code's. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "interleave: 1",
                "interleave: 2",
                "transport: tcp",
                "arq: go-back-n, link: {rate: 1e6, delay: 1ms}"
            })
    void aCodeGetsTheCountsOfItsBuiltInTwin(String more) throws IOException {
        MeterRegistry registry = new SimpleMeterRegistry();
        Simulation simulation = simulation("code: [repetition-3-1, mine], noise: 'burst:length=3,every=1801', " + more)
                .code("mine", new Majority())
                .meters(registry);
        List<Map<String, Object>> points = simulation.run();
        for (String count :
                List.of("corrected", "miscorrected", "undetected", "frames_rejected", "residual_bit_errors")) {
            assertThat(points.get(1).get(count))
                    .as(count)
                    .isEqualTo(points.get(0).get(count));
        }
        assertThat((Double) points.get(1).get("residual_ber_high"))
                .isGreaterThan((Double) points.get(1).get("residual_ber"));
        assertThat(registry.get("noisewire.residual.errors")
                        .tag("code", "mine")
                        .functionCounter()
                        .count())
                .isPositive();
        assertThat(simulation.notes()).anyMatch(note -> note.contains("no exact theory for a code of your own"));
    }

    @Test
    void aCodeThatFailsIsNamed() {
        BlockCode tooShort = new Majority() {
            @Override
            public boolean[] encode(boolean[] data) {
                return data;
            }
        };
        BlockCode throwing = new Majority() {
            @Override
            public Decoded decode(boolean[] word) {
                throw new ArithmeticException("oops");
            }
        };
        Simulation simulation = simulation("code: mine, noise: 'bsc:p=0'");
        assertThatThrownBy(simulation.code("mine", tooShort)::run)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the code 'mine' failed to encode: it returned 1 bits in place of 3");
        assertThatThrownBy(simulation.code("mine", throwing)::run)
                .hasMessage("the code 'mine' failed to decode: oops")
                .hasCauseInstanceOf(ArithmeticException.class);
        assertThatThrownBy(simulation("code: none, noise: bad")
                        .noise("bad", (seed, offset) -> (data, from, to) -> data[-1])::run)
                .hasMessageStartingWith("the noise 'bad' failed to flip bits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   code: mine, noise: bsc:p=0.1, decoder: detect      | brings its own
   code: mine, noise: awgn:esn0-db=1, decoder: soft   | brings its own
   code: mine, noise: bsc:p=0.1, sampling: importance | distance is known
   code: none, noise: fault, sampling: importance     | but not fault
   code: none, noise: fault, stop.precision: 5%       | fault has none
   code: hamming-7-4, noise: fault, decoder: soft     | fault gives no reliabilities
   code: none, noise: fault:p=0.1                     | unknown key
   code: none, noise: faulty                          | 'faulty' is unknown
   """)
    void whatCannotBeHadIsRefusedByAPublicException(String yaml, String cause) {
        Simulation simulation =
                simulation(yaml).code("mine", new Majority()).noise("fault", (seed, offset) -> (data, from, to) -> 0);
        assertThatThrownBy(simulation::run)
                .isInstanceOf(ExperimentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aBuiltInNameCannotBeTaken() {
        assertThatThrownBy(() -> simulation("code: none").code("hamming", new Majority()))
                .isInstanceOf(ExperimentException.class)
                .hasMessageContaining("my-hamming");
    }

    @Test
    void aJournalNeverAnswersForAnotherVersion(@TempDir Path folder) throws IOException {
        Simulation simulation = simulation("code: none, noise: mine, target: residual_ber=0.5");
        assertThat(simulation
                        .noise("mine", (seed, offset) -> (data, from, to) -> 0)
                        .run(folder)
                        .get(0))
                .containsEntry("channel_flips", 0L)
                .containsEntry("residual_ber_high", null)
                .containsEntry("meets_target", null);
        assertThat(simulation.notes()).anyMatch(note -> note.contains("no intervals"));
        assertThat(simulation.noise("mine", NoiseModel.bsc(1)).run(folder).get(0))
                .containsEntry("channel_ber", 1.0)
                .containsEntry("channel_ber_theory", 1.0);
    }

    /** Soft decisions leave a third of the errors here, and each count is in the thousands. */
    @Test
    void aLambdaAroundSoftNoiseKeepsItsReliabilities() throws IOException {
        List<Map<String, Object>> points = simulation(
                        "code: hamming-7-4, decoder: [correct, soft], interleave: 3, noise: wrapped")
                .noise("wrapped", (seed, offset) -> {
                    Noise soft = NoiseModel.softAwgn(-1).start(seed, offset);
                    return (data, from, to) -> soft.corrupt(data, from + 1, to);
                })
                .run();
        assertThat((Double) points.get(1).get("residual_ber"))
                .isBetween(1e-3, 0.6 * (Double) points.get(0).get("residual_ber"));
    }
}
