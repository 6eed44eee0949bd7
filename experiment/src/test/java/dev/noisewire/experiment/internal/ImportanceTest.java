package dev.noisewire.experiment.internal;

import static dev.noisewire.experiment.internal.Draws.logUniform;
import static dev.noisewire.experiment.internal.Draws.pick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Row;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportanceTest {
    private static final int SEEDS = 400;
    private static final String WEIGHTED = ", sampling: importance";

    /** The intervals are built for 95% or more. At 95%, 400 seeds fall below 92% about once in 250 checks, and at 97% once in a million. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: hamming-7-4, noise: 'bsc:p=1e-2'",
                "code: hamming-7-4, noise: 'bsc:p=1e-13'",
                "code: secded-72-64, frame.checksum: none, noise: 'bsc:p=1e-8'",
                "code: golay-24-12, interleave: 5, noise: 'awgn:ebn0-db=13'",
                "code: hsiao-22-16, decoder: detect, frame.checksum: none, noise: 'rayleigh:ebn0-db=60'",
                "code: none, frame.checksum: '1011', noise: 'gilbert-elliott:ber=1e-12,mean-burst=1,p-bad=1'",
                "code: hamming-7-4, frame.checksum: '10011', noise: 'bsc:p=1e-6'",
                "code: hamming-7-4, frame.checksum: '10011', noise: 'gilbert-elliott:ber=1e-20,mean-burst=12'",
                "code: secded-8-4, interleave: 100, noise: 'gilbert-elliott:ber=2e-9,mean-burst=6,p-good=1e-9'",
                "code: rs-15-11, interleave: 3, noise: 'gilbert-elliott:ber=1e-15,mean-burst=4'"
            })
    void everyRateIsUnbiasedAndCovered(String settings) {
        assertUnbiasedAndCovered(settings + ", frame.payload: 24, stop.bits: 1e5");
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void thatHoldsOnAnyLinkAndNoise(@ForAll long seed) {
        assertUnbiasedAndCovered(draw(new Random(seed)));
    }

    static String draw(Random random) {
        double p = logUniform(random, 1e-12, 0.1);
        String bursts = "gilbert-elliott:ber=" + p + ",mean-burst=" + logUniform(random, 1, 300) + ",p-bad="
                + pick(random, 0.5, 0.5, 0.3, 1.0);
        int payload = pick(random, 1, 5, 32, 100);
        return "code: "
                + pick(
                        random,
                        "none",
                        "parity-9-8",
                        "hamming-7-4",
                        "hamming-12-8",
                        "secded-22-16",
                        "bch-15-7",
                        "rs-15-11",
                        "rs-12-8")
                + ", decoder: " + pick(random, "correct", "correct", "detect")
                + ", interleave: " + pick(random, 1, 1, 4, 32)
                + ", frame.payload: " + payload
                + ", frame.checksum: " + pick(random, "none", "'1011'", "crc-8/smbus")
                + ", noise: '" + pick(random, bursts, bursts + ",p-good=" + p / 2, "bsc:p=" + p)
                + "', stop.bits: " + 8 * payload * pick(random, 10, 100, 500);
    }

    /** The mean of all the seeds may lie five of its standard errors from the truth: one false alarm in a million. */
    static void assertUnbiasedAndCovered(String settings) {
        List<Row> all = Runs.rows(settings + WEIGHTED + ", seed: {from: 1, to: " + SEEDS + ", step: 1}");
        for (Rate rate : Rate.common()) {
            double truth = all.get(0).number(rate, Row.THEORY);
            List<Row> rows = all.stream()
                    .filter(row -> !Double.isNaN(row.number(rate, "")))
                    .toList();
            if (Double.isNaN(truth) || rows.size() < SEEDS) {
                continue;
            }
            assertThat(rows.stream()
                            .filter(row -> row.number(rate, Row.LOW) <= truth && truth <= row.number(rate, Row.HIGH))
                            .count())
                    .as("coverage of %s with %s", rate, settings)
                    .isGreaterThanOrEqualTo(SEEDS * 92 / 100);

            // A standard error means little until most runs have seen enough to bound the rate from both sides.
            if (truth < 0.25
                    && rows.stream()
                                    .filter(row -> row.number(rate, Row.LOW) > row.number(rate, Row.HIGH) / 100)
                                    .count()
                            > SEEDS / 2) {
                double[] shares = rows.stream()
                        .mapToDouble(row -> row.number(rate, "") / truth)
                        .toArray();
                double mean = DoubleStream.of(shares).sum() / SEEDS;
                double error = Math.sqrt(DoubleStream.of(shares)
                                .map(share -> (share - mean) * (share - mean))
                                .sum())
                        / SEEDS;
                assertThat(mean).as("bias of %s with %s", rate, settings).isCloseTo(1, within(5 * error));
            }
        }
    }

    /** The exact values were computed outside this project. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hamming-7-4|8|crc32c|gilbert-elliott:ber=1e-9,mean-burst=12|FRAME_ERROR_RATE|3.175511e-08|1%
            hamming-7-4|12|crc32c|gilbert-elliott:ber=1e-15,mean-burst=1.5|FRAME_ERROR_RATE|3.621182e-19|1%
            none|1|crc-16:0x8005|bsc:p=1e-6|CORRUPT_FRAME_RATE|1.922785e-20|20%
            none|1|crc-8:0x07|gilbert-elliott:ber=1e-5,mean-burst=12|CORRUPT_FRAME_RATE|7.974061e-07|10%
            secded-72-64|1|crc-8:0x07|bsc:p=1e-6|CORRUPT_FRAME_RATE|9.121693e-16|20%
            """)
    void framesMatchOutsideValues(
            String code, int depth, String crc, String noise, Rate rate, double exact, String precision) {
        Row row = Runs.rows("code: " + code + ", interleave: " + depth + ", frame: {payload: 32, checksum: '" + crc
                        + "'}, noise: '" + noise + "', plot: " + Names.column(rate) + ", stop.precision: " + precision
                        + WEIGHTED)
                .get(0);
        assertThat(row.get("stopped_by")).isEqualTo("precision");
        Runs.assertAgrees(row, rate, exact);
    }

    /** Each interval is doubled, so that two fail to meet less than once in 10,000 checks. */
    @ParameterizedTest
    @ValueSource(strings = {"bsc:p=0.4", "bsc:p=2e-2", "gilbert-elliott:ber=1e-2,mean-burst=30"})
    void agreesWithPlainSamplingOnALoudLine(String noise) {
        List<Row> rows = Runs.rows("code: secded-8-4, interleave: 4, frame: {payload: 16, checksum: '1011'}, noise: '"
                + noise + "', sampling: [plain, importance], stop.bits: 1e7");
        for (Measure measure : EnumSet.complementOf(
                EnumSet.of(Measure.CORRUPT_FRAMES_PER_HOUR, Measure.THROUGHPUT, Measure.INNER_BER))) {
            double reach = rows.stream()
                    .mapToDouble(row -> row.number(measure, Row.HIGH) - row.number(measure, Row.LOW))
                    .sum();
            assertThat(rows.get(1).number(measure, ""))
                    .as("%s", measure)
                    .isBetween(0.0, 1.0)
                    .isCloseTo(rows.get(0).number(measure, ""), within(reach));
        }
    }

    @Test
    void aRateWithNoEventsGetsABoundAboveItsExactValue() {
        Row row = Runs.rows(
                        "code: none, frame: {payload: 32, checksum: 'crc-16:0x1021'}, noise: 'bsc:p=1e-6', stop.bits: 1e5"
                                + WEIGHTED)
                .get(0);
        assertThat(row.number("corrupt_frame_rate")).isZero();
        assertThat(row.number("corrupt_frame_rate_high")).isBetween(6.585235e-21, 1e-16);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bsc:p=0",
                "bsc:p=1",
                "bsc:p=1e-200",
                "gilbert-elliott:good-to-bad=1,bad-to-good=1,p-bad=1",
                "gilbert-elliott:good-to-bad=0,bad-to-good=0.1"
            })
    void extremeNoiseStillGivesSoundIntervals(String noise) {
        for (Row row : Runs.rows(
                "code: [none, hamming-7-4, rs-15-11], interleave: [1, 2], frame.payload: 8, stop.bits: 1e5, noise: '"
                        + noise + "'" + WEIGHTED)) {
            for (Rate rate : EnumSet.range(Rate.CHANNEL_BER, Rate.CORRUPT_FRAME_RATE)) {
                assertThat(row.number(rate, "")).isBetween(row.number(rate, Row.LOW), row.number(rate, Row.HIGH));
                if (!Double.isNaN(row.number(rate, Row.THEORY))) {
                    Runs.assertAgrees(row, rate, row.number(rate, Row.THEORY));
                }
            }
        }
    }

    @Test
    void threadsAndTransportChangeNoDigit() {
        String yaml =
                "code: [hamming-7-4, rs-15-11], interleave: 4, frame.payload: 32, noise: 'gilbert-elliott:ber=1e-9,mean-burst=5', stop.precision: 0.5%"
                        + WEIGHTED;
        List<Map<String, Object>> alone =
                Runs.without(Runs.run(Runs.experiment(yaml), 1).results().points(), "seconds", "transport");
        assertThat(Runs.without(Runs.run(Runs.experiment(yaml), 7).results().points(), "seconds", "transport"))
                .isEqualTo(alone);
        assertThat(Runs.without(Runs.rows(yaml + ", transport: tcp"), "seconds", "transport"))
                .isEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void aPrecisionEndsThePointSoonAfterItIsReached(Sampling sampling) {
        Row row = Runs.rows(
                        "code: hamming-7-4, frame.payload: 32, noise: 'bsc:p=3e-3', plot: frame_error_rate, stop.precision: 2%, sampling: "
                                + sampling)
                .get(0);
        double value = row.number("frame_error_rate");
        assertThat(row.get("stopped_by")).isEqualTo("precision");
        assertThat(Math.max(row.number("frame_error_rate_high") - value, value - row.number("frame_error_rate_low"))
                        / value)
                .isBetween(0.018, 0.02);
    }

    @Test
    void metersAndNotesKeepTheTwoKindsApart() {
        Run run = Runs.run(
                Runs.experiment(
                        "code: hamming-7-4, noise: 'bsc:p=1e-9', sampling: [plain, importance], stop.bits: 1e6"),
                2);
        assertThat(run.meters().scrape())
                .contains("noisewire_residual_errors_total{code=\"hamming-7-4\",noise=\"bsc\"} 0.0")
                .contains("noisewire_residual_errors_total{code=\"hamming-7-4\",noise=\"tilted-bsc\"}")
                .doesNotContainPattern("(?m)^(?!\\w+_total).*tilted");
        assertThat(run.results().points())
                .extracting(row -> row.get("sampling"))
                .containsExactly("plain", "importance");
        assertThat(run.results().notes())
                .anyMatch(note -> note.contains("at 1 point, the rates are weighted estimates"))
                .anyMatch(note ->
                        note.contains("at 1 point, no errors were seen") && note.contains("sampling: importance"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise: 'burst:length=3,every=100'|but not burst
            noise: 'asymmetric:p01=0.1,p10=0'|but not asymmetric
            noise: 'awgn:ebn0-db=5', decoder: soft|the decoder is soft
            noise: 'awgn:ebn0-db=50'|28 dB
            noise: {model: bsc, p: 0.1, hits: wire}|noise.hits is wire
            noise: 'bsc:p=0.1', stop.precision: 5|write 5% or 0.05
            noise: 'bsc:p=0.1', stop.precision: 0|at least 0.0001%
            """)
    void whatItCannotDoIsRefusedByName(String settings, String cause) {
        assertThatThrownBy(() -> Runs.experiment("code: hamming-7-4, " + settings + WEIGHTED))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }
}
