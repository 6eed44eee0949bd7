package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.testing.ReferenceRates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
                "code: " + code + ", interleave: [1, 12], frame: {payload: 41, checksum: [crc32c, none, crc-3/gsm]},"
                        + " noise: ['bsc:p=5e-3', 'awgn:ebn0-db=6', 'rayleigh:esn0-db=16', 'gilbert-elliott:ber=3e-3,mean-burst=15'], stop.bits: 2e6");
        assertThat(rows).hasSize(24).allSatisfy(row -> {
            for (Rate rate : Rate.values()) {
                if (rate.compareTo(Rate.FRAME_ERROR_RATE) < 0
                        || (!Double.isNaN(row.number(rate, Row.THEORY)) && !Double.isNaN(row.number(rate, "")))) {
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
    void aTraceHasNoIntervals(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("trace.txt"), "5\n6\n7\n9000\n");
        Experiment experiment = Definition.parse(
                        "{code: none, noise: {model: trace, file: t}, stop.bits: 1e4}", "test", Map.of("t", trace))
                .experiment();
        Results results = Runs.run(experiment, 1).results();
        assertThat(results.points().get(0).values())
                .containsEntry("channel_ber", 4.0 / (2 * 8224))
                .containsEntry("channel_ber_high", null);
        assertThat(results.notes()).anyMatch(note -> note.contains("no intervals"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            code: bch-1023-1003, noise: 'bsc:p=1e-3', stop.bits: 1e4|theory is left empty at 1 point: it takes more than a few seconds
            code: none, noise: 'awgn:ebn0-db=40', stop.bits: 1e4|the chance of a flip is too small to compute
            code: hamming-7-4, noise: 'fixed:flips=1,window=10', stop.bits: 1e4|only where its window is a multiple of n
            code: none, noise: 'gilbert-elliott:ber=2e-4,mean-burst=1e4,p-good=1e-4', stop.bits: 1e7|(as few as 0.2 expected), so trust the interval, not the estimate; a stop.bits of 5e9 would meet 100
            code: none, noise: 'gilbert-elliott:ber=1e-2,mean-burst=1e6', stop.errors: 100|a burst or two fill stop.errors
            """)
    void aNoteSaysWhatTheNumbersCannot(String settings, String note) {
        assertThat(Runs.run(Runs.experiment(settings + ", frame.checksum: none"), 2)
                        .results()
                        .notes())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void aRunWithNoErrorsNamesItsCapAndSuggestsSamplingWhereThereIsNoise() {
        assertThat(Runs.run(
                                Runs.experiment(
                                        "code: none, noise: 'bsc:p=0,1e-9', stop: {errors: 5, bits: 1e4}, frame.checksum: none"),
                                2)
                        .results()
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("at 1 point, no errors were seen", "sampling: importance"),
                        note -> assertThat(note)
                                .contains("at 2 points, the cap of 10000 payload bits came before 5 damaged frames"));
    }

    @Test
    void fixedNoiseAgreesWithItsTheory() {
        List<Row> rows = Runs.rows(
                "code: hamming-12-8, frame: {payload: 3, checksum: [crc-4/g-704, none]}, stop.bits: 2e6, noise: ['fixed:flips=2,3', 'fixed:flips=5,window=48']");
        assertThat(rows).allSatisfy(row -> {
            for (Rate rate : Rate.values()) {
                if (rate.compareTo(Rate.FRAME_ERROR_RATE) < 0 || row.number("window") == 12) {
                    Runs.assertAgrees(row, rate, row.number(rate, Row.THEORY));
                }
            }
        });
    }
}
