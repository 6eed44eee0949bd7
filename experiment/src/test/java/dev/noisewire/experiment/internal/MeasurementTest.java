package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.testing.ReferenceRates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    static List<ReferenceRates> reference() {
        return ReferenceRates.all();
    }

    @ParameterizedTest
    @MethodSource("reference")
    void theoryAndMeasurementMatchTheReference(ReferenceRates reference) {
        Row row = Runs.rows("code: " + reference.code() + ", decoder: " + reference.decoder() + ", interleave: "
                        + reference.interleave() + ", noise: '" + reference.noise() + "', stop.bits: 2e7")
                .get(0);
        assertThat(reference.rates()).hasSize(6).allSatisfy((column, exact) -> {
            assertThat(row.number(column + Row.THEORY)).as(column).isCloseTo(exact, within(exact * 1e-8));
            Runs.assertAgrees(row, Rate.valueOf(column.toUpperCase(Locale.ROOT)), exact);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "hamming-15-11",
                "secded-137-128",
                "hsiao-39-32",
                "parity-9-8",
                "repetition-5-1",
                "golay-24-12",
                "bch-31-21"
            })
    void everyFamilyAgreesWithTheoryOnEveryChannel(String code) {
        List<Row> rows = Runs.rows(
                "code: " + code + ", interleave: [1, 12], frame: {payload: 41, checksum: [crc32c, none]},"
                        + " noise: ['bsc:p=5e-3', 'awgn:ebn0-db=6', 'rayleigh:esn0-db=16', 'gilbert-elliott:ber=3e-3,mean-burst=15'], stop.bits: 2e6");
        assertThat(rows).hasSize(16).allSatisfy(row -> {
            for (Rate rate : Rate.values()) {
                if (rate != Rate.FRAME_ERROR_RATE || !Double.isNaN(row.number(rate, Row.THEORY))) {
                    Runs.assertAgrees(row, rate, row.number(rate, Row.THEORY));
                }
            }
        });
    }

    @Test
    void outcomesAddUpAndLostFramesCarryNoPayload() {
        Row row = Runs.rows(
                        "code: secded-8-4, frame: {payload: 4, checksum: none}, noise: {model: bsc, p: 0.06, hits: wire}, stop.bits: 1e6")
                .get(0);
        List<String> words = List.of("clean", "corrected", "uncorrectable", "miscorrected", "undetected");
        List<String> frames = List.of("frames_intact", "frames_rejected", "frames_corrupt", "frames_lost");
        assertThat(Stream.concat(words.stream(), frames.stream())).allMatch(column -> row.number(column) > 0);
        assertThat(words.stream().mapToDouble(row::number).sum()).isEqualTo(row.number("codewords"));
        assertThat(frames.stream().mapToDouble(row::number).sum()).isEqualTo(row.number("frames"));
        assertThat(row.number("payload_bits")).isEqualTo(32 * (row.number("frames") - row.number("frames_lost")));
        assertThat(row.get("channel_bits")).isEqualTo(row.get("wire_bits"));
        assertThat(row.get("frame_error_rate_theory")).isNull();
    }

    @Test
    void aBurstNoLongerThanTheDepthIsAlwaysCorrected() {
        List<Row> rows = Runs.rows(
                "code: [hamming-7-4, secded-72-64], interleave: 33, noise: {model: burst, length: [33, 34], every: 5003}, stop.bits: 1e7");
        assertThat(rows).extracting(row -> row.number("word_error_rate") > 0).containsExactly(false, true, false, true);
        assertThat(rows).allMatch(row -> row.number("corrected") > 10_000);
    }

    @ParameterizedTest
    @CsvSource({
        "hamming-7-4, 1, corrected",
        "secded-72-64, 1, corrected",
        "secded-72-64, 2, uncorrectable",
        "hamming-7-4, 2, miscorrected"
    })
    void fixedFlipsGiveOneOutcome(String code, int flips, String outcome) {
        Row row = Runs.rows("code: " + code + ", noise: 'fixed:flips=" + flips + "', stop.bits: 5e6")
                .get(0);
        assertThat(row.get(outcome + "_rate")).isEqualTo(1.0);
    }

    @Test
    void asymmetricNoiseMeetsTheSourcesOwnBits() {
        List<Row> rows = Runs.rows(
                "code: none, source: [zeros, ones], frame.checksum: none, noise: 'asymmetric:p01=0,p10=1', stop.bits: 1e5");
        assertThat(rows).extracting(row -> row.get("residual_ber")).containsExactly(0.0, 1.0);
    }

    @Test
    void noErrorsGiveZeroWithAnUpperBound() {
        Row row =
                Runs.rows("code: hamming-7-4, noise: 'bsc:p=0', stop.bits: 1e6").get(0);
        assertThat(row.number("residual_ber")).isZero();
        assertThat(row.number("residual_ber_low")).isZero();
        assertThat(row.number("word_error_rate_high"))
                .isCloseTo(3.689 / row.number("codewords"), withinPercentage(0.1));
        assertThat(row.number("residual_ber_high")).isBetween(3e-6, 2e-5);
    }

    @Test
    void theoryThatWouldTakeLongIsLeftEmptyWithANote() throws IOException {
        Experiment experiment = Runs.experiment("code: bch-1023-1003, noise: 'bsc:p=1e-3', stop.bits: 1e4");
        Run run = new Run(experiment);
        List<String> notes = new ArrayList<>();
        try (Workers workers = new LocalWorkers(experiment.points(), 1)) {
            run.execute(workers, new Run.Listener() {
                @Override
                public void note(String text) {
                    notes.add(text);
                }
            });
        }
        assertThat(run.results().points().get(0).get("residual_ber_theory")).isNull();
        assertThat(notes).singleElement().asString().contains("left empty");
    }
}
