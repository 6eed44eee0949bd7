package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Row;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At a true coverage of 95.5%, 400 seeds fall outside 92% to 99% about once in 1,000 checks. */
class CoverageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: hamming-7-4, noise: 'bsc:p=1e-2', stop.bits: 2e5",
                "code: hamming-7-4, noise: 'bsc:p=2e-3', stop.bits: 5e5",
                "code: secded-72-64, noise: 'bsc:p=1e-3', stop.errors: 50",
                "code: golay-23-12, noise: 'bsc:p=2e-2', stop.bits: 4e5",
                "code: hamming-7-4, interleave: 8, noise: 'gilbert-elliott:ber=1e-3,mean-burst=20', stop.bits: 5e5",
                "code: hamming-7-4, frame.payload: 16, noise: 'gilbert-elliott:ber=2e-2,mean-burst=1000', stop.bits: 8e5",
                "code: secded-8-4, frame.payload: 256, noise: 'gilbert-elliott:ber=1e-3,mean-burst=10000,p-bad=0.02', stop.bits: 3e6"
            })
    void intervalsCoverTheTruth(String settings) {
        List<Row> rows = Runs.rows(settings + ", seed: {from: 1, to: 400, step: 1}");
        for (Rate rate : List.of(Rate.CHANNEL_BER, Rate.RESIDUAL_BER, Rate.CORRECTED_RATE, Rate.WORD_ERROR_RATE)) {
            double truth = rows.get(0).number(rate, Row.THEORY);
            assertThat(rows.stream()
                            .filter(row -> row.number(rate, Row.LOW) <= truth && truth <= row.number(rate, Row.HIGH))
                            .count())
                    .as("%s", rate)
                    .isBetween(368L, 396L);
        }
    }
}
