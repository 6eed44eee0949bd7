package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.experiment.internal.result.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames here take 400 bits of a line of 400 kbit/s, so a frame time is a millisecond. */
class RetransmissionTest {
    private static final String LINE = "code: none, frame: {payload: 32, header: 14}, link.rate: 400000, ";
    private static final double FRAME_TIME = 1e-3;
    private static final double CLEAN_THROUGHPUT = 256_000;
    private static final int EXPOSED_BITS = 288;

    /** Returns a line that loses this share of its frames, and whose round trip lasts so many of them. */
    private static String line(String scheme, double loss, int roundTrip) {
        return LINE + "arq: " + scheme + ", link.delay: " + roundTrip / 2.0 + "ms, noise: 'bsc:p="
                + -Math.expm1(Math.log1p(-loss) / EXPOSED_BITS) + "'";
    }

    private static double textbook(String scheme, double loss, int roundTrip) {
        return (1 - loss)
                / switch (scheme) {
                    case "stop-and-wait" -> 1 + roundTrip;
                    case "go-back-n" -> 1 + loss * roundTrip;
                    default -> 1;
                };
    }

    private static Row only(String yaml) {
        return Runs.rows(yaml).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "stop-and-wait, 0.2, 7",
        "stop-and-wait, 0, 3",
        "go-back-n, 0.05, 10",
        "go-back-n, 0.5, 2",
        "go-back-n, 0.1, 0",
        "selective-repeat, 0.3, 50"
    })
    void throughputIsTheTextbooks(String scheme, double loss, int roundTrip) {
        Row row = only(line(scheme, loss, roundTrip) + ", stop.bits: 2e7");
        double share = textbook(scheme, loss, roundTrip);
        assertThat(row.number("throughput_theory")).isCloseTo(share * CLEAN_THROUGHPUT, withinPercentage(1e-3));
        Runs.assertAgrees(row, Measure.THROUGHPUT, share * CLEAN_THROUGHPUT);
        Runs.assertAgrees(row, Measure.GOODPUT, row.number("goodput_theory"));
        double sends = scheme.equals("go-back-n") ? 1 / share : 1 / (1 - loss);
        assertThat(row.number("transmissions_per_frame")).isCloseTo(sends, withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource({
        "go-back-n, 0.1, 20, 4",
        "go-back-n, 0.01, 20, 1000",
        "selective-repeat, 0, 20, 7",
        "selective-repeat, 0.01, 5, 64"
    })
    void theoryHoldsForOtherWindows(String scheme, double loss, int roundTrip, int window) {
        Row row = only(line(scheme, loss, roundTrip) + ", window: " + window + ", stop.bits: 2e7");
        assertThat(row.number("throughput_theory")).isPositive();
        Runs.assertAgrees(row, Measure.THROUGHPUT, row.number("throughput_theory"));
    }

    @Test
    void aWindowThatStallsHasNoTheoryAndLiesBetweenItsNeighbours() {
        Run run = Runs.run(Runs.experiment(line("selective-repeat", 0.1, 20) + ", window: 21, stop.bits: 1e7"), 2);
        Row row = run.results().points().get(0);
        assertThat(row.get("throughput_theory")).isNull();
        assertThat(row.number("throughput_low")).isGreaterThan(textbook("go-back-n", 0.1, 20) * CLEAN_THROUGHPUT);
        assertThat(row.number("throughput_high")).isLessThan(0.8 * CLEAN_THROUGHPUT);
        assertThat(run.results().notes()).anyMatch(note -> note.contains("throughput_theory are left empty"));
    }

    /** At a true coverage of 95%, 200 seeds fall below 89% about once in 5,000 checks. */
    @ParameterizedTest
    @CsvSource({"stop-and-wait, 0.2, 7", "go-back-n, 0.002, 30", "go-back-n, 0.2, 10", "selective-repeat, 0.1, 20"})
    void intervalsCoverTheTruth(String scheme, double loss, int roundTrip) {
        double truth = textbook(scheme, loss, roundTrip) * CLEAN_THROUGHPUT;
        assertThat(Runs.rows(line(scheme, loss, roundTrip) + ", stop.bits: 1e6, seed: {from: 1, to: 200, step: 1}"))
                .filteredOn(row -> row.number("throughput_low") <= truth && truth <= row.number("throughput_high"))
                .hasSizeGreaterThanOrEqualTo(178);
    }

    @Test
    void aStopAndWaitFrameWaitsARoundTripForEachLoss() {
        Row row = only(line("stop-and-wait", 0.3, 8) + ", stop.bits: 2e7");
        assertThat(row.number("latency_mean")).isCloseTo((5 + 9 * 0.3 / 0.7) * FRAME_TIME, withinPercentage(2));
        // 0.3^3 of the frames need more than three tries, and 0.3^4 more than four.
        assertThat(row.number("latency_p99")).isCloseTo((5 + 9 * 3) * FRAME_TIME, withinPercentage(1e-6));
    }

    /**
     * A frame goes again for each loss of its own, and of the others in its window. With thousands in flight, a unit of work
     * that counted from an empty line would be too quick. The margins are some four standard deviations.
     */
    @ParameterizedTest
    @CsvSource({"0.1, 9, 2e7, 5", "0.001, 1999, 6e8, 12"})
    void aGoBackNFrameWaitsForItsWholeWindow(double loss, int roundTrip, String bits, double percent) {
        Row row = only(line("go-back-n", loss, roundTrip) + ", stop.bits: " + bits);
        double frames = 1 + roundTrip / 2.0 + Math.pow(roundTrip + 1, 2) * loss / (1 - loss);
        assertThat(row.number("latency_mean")).isCloseTo(frames * FRAME_TIME, withinPercentage(percent));
        Runs.assertAgrees(row, Measure.THROUGHPUT, textbook("go-back-n", loss, roundTrip) * CLEAN_THROUGHPUT);
    }

    /** The line is so many lanes of stop-and-wait, and a frame waits for the frame that each held when it first went out. */
    @ParameterizedTest
    @CsvSource({"0.2, 9, 2e7", "0.05, 2999, 2e8"})
    void aSelectiveRepeatFrameWaitsForTheSlowestBeforeIt(double loss, int roundTrip, String bits) {
        Row row = only(line("selective-repeat", loss, roundTrip) + ", stop.bits: " + bits);
        int lanes = roundTrip + 1;
        double mean = 1 + roundTrip / 2.0;
        double[] quantiles = {mean, mean};
        for (int wait = 0; wait < 30 * lanes; wait++) {
            int tries = wait / lanes + 1;
            double done = Math.pow(1 - Math.pow(loss, tries), lanes - wait % lanes)
                    * Math.pow(1 - Math.pow(loss, tries + 1), wait % lanes);
            mean += 1 - done;
            quantiles[0] += done < 0.95 ? 1 : 0;
            quantiles[1] += done < 0.9995 ? 1 : 0;
        }
        assertThat(row.number("latency_mean")).isCloseTo(mean * FRAME_TIME, withinPercentage(8));
        assertThat(row.number("latency_p99")).isBetween(quantiles[0] * FRAME_TIME, quantiles[1] * FRAME_TIME);
    }

    @Test
    void countsAreTheSameOnAnyThreadsAndTransport() {
        String yaml =
                "code: hamming-7-4, frame.payload: 32, link: {rate: 1e6, delay: 3ms}, stop: {errors: 300, bits: 2e6}, noise: 'gilbert-elliott:ber=1e-3,mean-burst=50',"
                        + " arq: [stop-and-wait, go-back-n, selective-repeat]";
        assertThat(Runs.without(
                        Runs.run(Runs.experiment(yaml + ", transport: tcp"), 5)
                                .results()
                                .points(),
                        "seconds",
                        "transport"))
                .isEqualTo(Runs.without(
                        Runs.run(Runs.experiment(yaml), 1).results().points(), "seconds", "transport"));
    }

    /** A frame meets the noise for 288 bits, and the line then idles for 800. Back to back, a quarter of the frames are hit. */
    @Test
    void noiseRunsOnWhileTheLineIsIdle() {
        List<Row> rows = Runs.rows(
                LINE + "arq: stop-and-wait, link.delay: [0, 1ms], noise: 'burst:length=1,every=1088', stop.bits: 1e6");
        assertThat(rows.get(0).number("frame_error_rate")).isCloseTo(288.0 / 1088, within(0.01));
        assertThat(rows.get(1).number("frame_error_rate"))
                .as("in step with the bursts")
                .isIn(0.0, 1.0);
    }

    @Test
    void aRepeatAfterALongWaitHasLeftItsBurstBehind() {
        List<Row> rows = Runs.rows(
                LINE
                        + "arq: stop-and-wait, link.delay: [0, 1s], noise: 'gilbert-elliott:ber=2.5e-2,mean-burst=20000', stop.bits: 2e7");
        // Back to back, the one frame that meets a burst takes all its losses. Apart, a twentieth of the frames take
        // one.
        assertThat(rows.get(0).number("latency_p99")).isCloseTo(FRAME_TIME, withinPercentage(1e-6));
        assertThat(rows.get(1).number("latency_p99")).isCloseTo(3 + 2 * FRAME_TIME, withinPercentage(1e-6));
    }

    @Test
    void aWrongFrameThatPassesIsNotRepeated() {
        Row row = only(
                "code: none, frame: {payload: 32, checksum: none}, link.rate: 1e6, arq: go-back-n, link.delay: 5ms, noise: 'bsc:p=1e-3', stop.bits: 1e7");
        assertThat(row.number("transmissions_per_frame")).isEqualTo(1);
        Runs.assertAgrees(row, Measure.THROUGHPUT, 1e6 * 32 / 62 * Math.pow(0.999, 256));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop-and-wait", "go-back-n", "selective-repeat"})
    void aDeadLinkEndsAndSaysSo(String scheme) {
        Run run = Runs.run(
                Runs.experiment(LINE
                        + "link.delay: 5ms, noise: 'bsc:p=0.3', stop.precision: 5%, plot: throughput, arq: " + scheme),
                2);
        Row row = run.results().points().get(0);
        assertThat(row.get("stopped_by")).isEqualTo("dead-link");
        assertThat(row.number("throughput")).isZero();
        assertThat(row.get("latency_mean")).isNull();
        assertThat(row.get("transmissions_per_frame")).isNull();
        assertThat(run.results().notes()).anyMatch(note -> note.contains("nothing gets through"));
    }

    @Test
    void aLinkThatRepeatsNothingKeepsItsCounts() {
        String yaml = "code: hamming-7-4, noise: 'bsc:p=1e-2', stop.bits: 1e6";
        assertThat(Runs.counts(Runs.rows(yaml + ", arq: none, link: {rate: 9600, delay: 1s}")))
                .isEqualTo(Runs.counts(Runs.rows(yaml)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arq: go-back-n|needs link.rate
            window: 8, link.rate: 1e6|goes with arq: go-back-n or selective-repeat
            arq: go-back-n, window: 0, link.rate: 1e6|window
            arq: go-back-n, link: {rate: 1e6, delay: -1}|link.delay
            arq: go-back-n, link: {rate: 1e12, delay: 100ms}|frames would be in flight
            arq: go-back-n, link.rate: 1e6, sampling: importance|cannot drive arq
            link.loss: 0.1, sampling: importance|cannot follow link.loss
            link.loss: 1.5|must be from 0 to 1, but is 1.5
            ack.loss: 0.1|goes with arq: stop-and-wait
            arq: go-back-n, link.rate: 1e6, window: 8, sequence-bits: 3|largest window that works for go-back-n is 7
            arq: selective-repeat, link.rate: 1e6, window: 5, sequence-bits: 3|largest window that works for selective-repeat is 4
            arq: selective-repeat, link.rate: 1e6, ack.bytes: 2000|the limit here is 1058 bytes
            arq: selective-repeat, link.rate: 1e9, ack.timeout: 1m|frames would go out during one wait
            """)
    void whatCannotBeSimulatedIsRefused(String settings, String cause) {
        assertThatThrownBy(() -> Runs.experiment("code: none, noise: 'bsc:p=0', " + settings))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }
}
