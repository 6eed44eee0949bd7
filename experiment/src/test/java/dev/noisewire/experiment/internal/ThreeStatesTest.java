package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.experiment.internal.result.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chain that does not look the same backward, against exact values from an independent program. */
class ThreeStatesTest {
    /** The stationary chances are in the ratio 1 : 0.0006 : 0.0001. */
    private static final MarkovChannel CHAIN = new MarkovChannel(
            new double[] {1 / 1.0007, 0.0006 / 1.0007, 0.0001 / 1.0007},
            new double[][] {{0.99999, 0.00001, 0}, {0, 0.98, 0.02}, {0.1, 0.02, 0.88}},
            new double[] {1e-7, 0.01, 0.4});

    private static Row run(String yaml) {
        return Runs.run(
                        Definition.parse("{noise: three, " + yaml + "}")
                                .define("three", CHAIN)
                                .experiment(),
                        2)
                .results()
                .points()
                .get(0);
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
    void theoryAndImportanceSamplingGiveTheExactRate(String link, Measure measure, double exact) {
        Row row = run(link + ", sampling: importance, stop.precision: 3%, plot: " + measure.column());
        assertThat(row.number(measure, Row.THEORY)).isCloseTo(exact, withinPercentage(1e-5));
        Runs.assertAgrees(row, measure, exact);
    }

    @Test
    void countingGivesItTooThoughTheLineIdles() {
        Row row = run(
                "code: hamming-7-4, interleave: 8, frame: {payload: 16, checksum: none}, arq: stop-and-wait, link: {rate: 1e6, delay: 20us}, stop.bits: 5e7");
        Runs.assertAgrees(row, Measure.FRAME_ERROR_RATE, 6.7880573e-4);
        Runs.assertAgrees(row, Measure.CHANNEL_BER, 4.606775e-5);
    }
}
