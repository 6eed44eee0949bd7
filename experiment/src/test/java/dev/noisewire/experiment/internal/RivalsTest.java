package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.testing.ReferenceRates;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reed-Solomon and long BCH codes, and soft decisions, through the whole pipeline. */
class RivalsTest {
    static Stream<Arguments> symbolCodes() {
        return ReferenceRates.symbolCodes().stream().map(Arguments::of);
    }

    static Stream<Arguments> softDecisions() {
        return ReferenceRates.softDecisions().stream().map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("symbolCodes")
    void wordErrorRatesMatchTheReference(String code, long symbolBits, int depth, String noise, double exact) {
        Row row = Runs.rows("code: " + code + ", interleave: " + depth + ", noise: '" + noise.replace("\"", "")
                        + "', stop.bits: 2e7")
                .get(0);
        assertThat(row.get("symbol_bits")).isEqualTo(symbolBits);
        assertThat(row.number("word_error_rate_theory")).isCloseTo(exact, withinPercentage(1e-4));
        Runs.assertAgrees(row, Rate.WORD_ERROR_RATE, exact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rs-7-3", "rs-60-40", "rs-255-239", "rs-300-280", "bch-127-64", "ebch-64-39"})
    void measurementAgreesWithAllTheTheoryThereIs(String code) {
        List<Row> rows = Runs.rows("code: " + code
                + ", decoder: [correct, detect], interleave: [1, 3], frame: {payload: 101, checksum: [crc32c, none]},"
                + " noise: ['bsc:p=4e-3,5e-2', 'gilbert-elliott:ber=5e-3,mean-burst=40'], stop.bits: 2e6");
        for (Row row : rows) {
            assertThat(row.get("word_error_rate_theory")).isNotNull();
            Stream.of(Rate.values())
                    .filter(rate -> !Double.isNaN(row.number(rate, Row.THEORY)))
                    .forEach(rate -> Runs.assertAgrees(row, rate, row.number(rate, Row.THEORY)));
        }
    }

    @Test
    void aShortCodeMiscorrectsTooOftenForResidualTheory() {
        Row row =
                Runs.rows("code: rs-15-11, noise: 'bsc:p=2e-2', stop.bits: 1e6").get(0);
        assertThat(row.number("miscorrected")).isPositive();
        assertThat(row.get("residual_ber_theory")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"rs-255-239, 8.262933e-5, 6.196678", "rs-544-514, 2.261710e-4, 6.851576"})
    void thresholdsAreThoseOfTheStandards(String code, double p, double gain) {
        Row row = new Thresholds(Definition.parse("{code: " + code + ", noise: bsc, target: residual_ber=1e-15}")
                        .experimentWithoutStrength())
                .execute((point, each) -> {})
                .points()
                .get(0);
        assertThat(row.number("p")).isCloseTo(p, withinPercentage(1e-4));
        assertThat(row.number(Column.GAIN.name())).isCloseTo(gain, within(1e-6));
    }

    /** AFF3CT's published frame errors. Four standard deviations of both counts make one false alarm in 15,000. */
    @ParameterizedTest
    @CsvSource({"rs-255-239, 6.6, 113068, 1001", "bch-255-215, 5.4, 66048, 1000"})
    void hardDecisionsAgreeWithPublishedRuns(String code, double decibels, long codewords, long errors) {
        assertAgrees("code: " + code + ", noise: 'awgn:ebn0-db=" + decibels + "'", codewords, errors);
    }

    @ParameterizedTest
    @MethodSource("softDecisions")
    void maximumLikelihoodAgreesWithOthersRuns(
            String code, double decibels, long codewords, long errors, String source) {
        assertAgrees(
                "code: " + code + ", decoder: soft, interleave: 5, frame.payload: 100, noise: 'awgn:ebn0-db=" + decibels
                        + "'",
                codewords,
                errors);
    }

    private static void assertAgrees(String settings, long codewords, long errors) {
        Row row = Runs.rows(settings + ", stop.errors: 500").get(0);
        double ours = row.number("word_error_rate") * row.number("codewords");
        assertThat(Math.log(row.number("word_error_rate") * (double) codewords / (double) errors))
                .isCloseTo(0, within(4 * Math.sqrt(1 / ours + 1.0 / (double) errors)));
    }

    /** Soft decoding of a repetition code is maximal-ratio combining, whose error rate Proakis gives in closed form. */
    @Test
    void softDecisionsUnderFadingGiveFullDiversity() {
        Row row = Runs.rows(
                        "code: repetition-2-1, decoder: soft, noise: {model: rayleigh, esn0-db: 5, hits: wire}, stop.bits: 2e6")
                .get(0);
        double p = row.number("p");
        Runs.assertAgrees(row, Rate.CHANNEL_BER, p);
        Runs.assertAgrees(row, Rate.RESIDUAL_BER, p * p * (1 + 2 * (1 - p)));
        assertThat(row.get("residual_ber_theory")).isNull();
    }
}
