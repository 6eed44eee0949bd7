package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.testing.ReferenceRates;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorruptFramesTest {
    static Stream<Arguments> reference() {
        return ReferenceRates.corruptFrames().stream().map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("reference")
    void theoryMatchesTheReference(String code, int payload, String checksum, String noise, double exact) {
        Row row = Runs.theory("code: " + code + ", frame: {payload: " + payload + ", checksum: '" + checksum
                        + "'}, noise: " + (noise.startsWith("\"") ? noise : "'" + noise + "'"))
                .points()
                .get(0);
        assertThat(row.number(Measure.CORRUPT_FRAME_RATE, Row.THEORY)).isCloseTo(exact, withinPercentage(1e-4));
    }

    @Test
    void aHeaderAndARateChangeNoCountButAllThatIsReckonedFromThem() {
        List<Row> rows = Runs.rows(
                "code: none, frame: {payload: 32, checksum: crc-5/usb, header: [30, 2]}, link.rate: 1 Mbit/s, noise: 'bsc:p=1e-2', stop.bits: 1e7");
        assertThat(Runs.counts(rows).get(1)).isEqualTo(Runs.counts(rows).get(0));
        Row row = rows.get(1);
        int lineBits = 8 * (2 + 33);
        assertThat(row.number("goodput_theory"))
                .isCloseTo(Math.pow(0.99, 261) * 256 / lineBits, withinPercentage(1e-9));
        assertThat(row.number("goodput"))
                .isCloseTo(row.number("frames_intact") * 256 / row.number("frames") / lineBits, withinPercentage(1e-9))
                .isStrictlyBetween(row.number("goodput_low"), row.number("goodput_high"));
        assertThat(row.number("corrupt_frames_per_hour_high"))
                .isCloseTo(row.number("corrupt_frame_rate_high") * 3600e6 / lineBits, withinPercentage(1e-9));
    }

    @Test
    void theoryThatDoesNotFitIsEmptyWithItsReason() {
        Results results = Runs.theory("code: hamming-7-4, noise: 'bsc:p=1e-3'");
        assertThat(results.points().get(0).get("corrupt_frame_rate_theory")).isNull();
        assertThat(results.notes()).singleElement().asString().contains("corrupt_frame_rate_theory", "2^25 states");
    }

    @Test
    void theoryOrElseTheIntervalDecidesWhetherATargetIsMet() {
        String rest = ", stop.bits: 1e6, target: {residual_ber: 1e-3}";
        assertThat(Runs.rows("code: none, noise: 'bsc:p=0.9999e-3,1.0001e-3'" + rest))
                .extracting(row -> row.get("meets_target"))
                .containsExactly(true, false);
        assertThat(Runs.rows("code: none, noise: 'asymmetric:p01=0,p10=1e-4,2e-3,1e-2'" + rest))
                .extracting(row -> row.get("meets_target"))
                .containsExactly(true, null, false);
    }

    @Test
    void theConclusionNamesTheBestGoodputOrTheNearestMissForEachNoise() {
        assertThat(Runs.theory(
                                "code: [none, secded-72-64, hamming-7-4, golay-23-12], frame.checksum: none, noise: 'bsc:p=1e-6,1e-2', target: residual_ber=1e-9")
                        .conclusion())
                .satisfiesExactly(
                        quiet -> assertThat(quiet).contains("At p = 1e-6", "is secded-72-64"),
                        loud -> assertThat(loud)
                                .contains(
                                        "no setting meets",
                                        "nearest miss is golay-23-12, which gives a residual BER of 2.3e-5"));
    }

    @ParameterizedTest
    @CsvSource({"hamming-15-11, 1e-6, 2.183927e-4, 1.270196", "secded-72-64, 1e-15, 3.752933e-9, 2.249009"})
    void thresholdsMatchTheReference(String code, String limit, double p, double gain) {
        assertThat(Runs.thresholds("code: " + code + ", noise: [bsc, awgn], target: residual_ber=" + limit)
                        .points())
                .hasSize(2)
                .allSatisfy(row -> {
                    assertThat(row.number("p")).isCloseTo(p, withinPercentage(1e-4));
                    assertThat(row.number(Column.GAIN.name())).isCloseTo(gain, within(1e-6));
                    assertThat(row.get("meets_target")).isEqualTo(true);
                });
    }

    /** CAN's CRC on 32 bytes peaks at 1.1e-3 near p = 1e-2, and falls to 3e-5 at p = 0.5. */
    @Test
    void aThresholdIsTheFirstCrossingFromTheQuietSide() {
        Row row = Runs.thresholds(
                        "code: none, frame: {payload: 32, checksum: crc-15/can}, noise: bsc, target: corrupt_frame_rate=1e-3")
                .points()
                .get(0);
        assertThat(row.number("p")).isBetween(1e-3, 1e-2);
        assertThat(row.number("corrupt_frame_rate_theory")).isCloseTo(1e-3, withinPercentage(1e-5));
    }

    /** The peak of 1.2016e-3 lies at p = 7.4e-3, between two steps of the search. */
    @Test
    void aThresholdJustUnderThePeakIsFound() {
        Row row = Runs.thresholds(
                        "code: none, frame: {payload: 32, checksum: crc-15/can}, noise: bsc, target: corrupt_frame_rate=1.2e-3")
                .points()
                .get(0);
        assertThat(row.number("p")).isBetween(7.0e-3, 7.4e-3);
    }

    @Test
    void aThresholdThatDoesNotExistIsExplained() {
        Results results = Runs.thresholds(
                "code: none, noise: 'gilbert-elliott:mean-burst=12,p-good=0,1e-3', target: residual_ber=1e-6");
        assertThat(results.points().get(0).number("ber")).isCloseTo(1e-6, withinPercentage(1e-5));
        assertThat(results.points().get(1).get("ber")).isNull();
        assertThat(results.notes()).anyMatch(note -> note.contains("even on the quietest line"));
        assertThatThrownBy(
                        () -> Runs.thresholds(
                                "code: hamming-7-4, interleave: 8, noise: 'gilbert-elliott:mean-burst=12', target: frame_error_rate=1e-6"))
                .hasMessageContaining("'noisewire run'");
    }
}
