package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames and answers that vanish, and the efficiency that exercises ask for. */
class LossTest {
    private static final String BARE = "code: none, noise: none, frame.checksum: none, frame.header: 0, ";

    /** A frame takes 40 ms, and its answer 800 ms more. */
    private static final String LINE = BARE + "frame.payload: 100, link.rate: 20kbit/s, link.delay: 400ms, ";

    private static Row assertEfficiency(String yaml, double exact) {
        Row row = Runs.rows(yaml).get(0);
        assertThat(row.number("efficiency_theory")).isCloseTo(exact, withinPercentage(1e-6));
        Runs.assertAgrees(row, Measure.EFFICIENCY, exact);
        return row;
    }

    /** The satellite link is from Tanenbaum's Computer Networks, and the gigabit link from Kurose and Ross's Computer Networking. */
    @ParameterizedTest
    @CsvSource({
        "100, 20 kbit/s, 400ms, 'go-back-n, window: 10', 10, 21",
        "1000 bits, 50 kbit/s, 250ms, stop-and-wait, 20, 520",
        "1000 bits, 50 kbit/s, 250ms, 'go-back-n, window: 26', 1, 1",
        "1000 bits, 50 kbit/s, 250ms, 'go-back-n, sequence-bits: 3', 7, 26",
        "1000 bits, 50 kbit/s, 250ms, 'selective-repeat, sequence-bits: 3', 4, 26",
        "1000 bits, 50 kbit/s, 250ms, 'stop-and-wait, ack.bytes: 125', 20, 540",
        "1000, 1 Gbit/s, 15ms, stop-and-wait, 0.008, 30.008"
    })
    void exercisesGoInAsTheyAreSet(String frame, String rate, String delay, String scheme, double busy, double cycle) {
        Row row = assertEfficiency(
                BARE + "stop.bits: 1e6, frame.payload: " + frame + ", link: {rate: " + rate + ", delay: " + delay
                        + "}, arq: " + scheme,
                busy / cycle);
        assertThat(row.number("efficiency")).isCloseTo(busy / cycle, withinPercentage(1e-9));
    }

    @Test
    void stopAndWaitPaysATimeoutForEitherKindOfLoss() {
        double answered = 0.8 * 0.9;
        double perTry = 40 + answered * 820 + (1 - answered) * 2000;
        Row row = assertEfficiency(
                LINE + "arq: stop-and-wait, link.loss: 0.2, ack: {loss: 0.1, bytes: 50, timeout: 2s}, stop.bits: 2e7",
                40 * answered / perTry);
        Runs.assertAgrees(row, Measure.GOODPUT, answered);
        assertThat(row.number("transmissions_per_frame")).isCloseTo(1 / answered, withinPercentage(2));
    }

    @Test
    void lossesAndNoiseAddUp() {
        double arrives = 0.9 * Math.pow(1 - 1e-4, 832);
        assertEfficiency(
                "code: none, noise: 'bsc:p=1e-4', frame: {payload: 100, header: 0}, link: {rate: 832, delay: 5, loss: 0.1},"
                        + " arq: go-back-n, stop.bits: 2e7",
                arrives / (1 + 10 * (1 - arrives)));
    }

    @Test
    void aLostFrameCountsAsLostWithoutArqAndInNoRateOfBits() {
        Row row = Runs.rows("code: none, noise: 'bsc:p=1e-3', frame.payload: 32, link.loss: 0.25, stop.bits: 1e7")
                .get(0);
        double spoilt = 1 - 0.75 * Math.pow(0.999, 288);

        assertThat(row.number("frames_lost") / row.number("frames")).isCloseTo(0.25, within(0.011));
        assertThat(row.number("frame_error_rate_theory")).isCloseTo(spoilt, withinPercentage(1e-6));
        Runs.assertAgrees(row, Measure.FRAME_ERROR_RATE, spoilt);
        Runs.assertAgrees(row, Measure.EFFICIENCY, 1 - spoilt);
        Runs.assertAgrees(row, Measure.RESIDUAL_BER, 1e-3);
    }

    @Test
    void theTextbooksFormulaIsCalledAnApproximationOnlyWhereItIsOne() {
        Function<String, Results> run =
                window -> Runs.run(Runs.experiment(LINE + "arq: selective-repeat, link.loss: 0.1" + window), 2)
                        .results();
        Results stalling = run.apply(", window: 21");

        assertThat(stalling.points().get(0).get("efficiency_theory")).isNull();
        assertThat(stalling.pressingNotes())
                .singleElement()
                .asString()
                .contains("1 - P is only an approximation", "stalls", "90%");
        assertThat(run.apply("").pressingNotes()).isEmpty();
    }

    /** At a true coverage of 95%, 200 seeds fall below 89% about once in 5,000 checks. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "stop-and-wait, link.loss: 0.001, ack.timeout: 200s",
                "go-back-n, link.loss: 0.01, window: 60, ack.timeout: 4s",
                "selective-repeat, link.loss: 0.1, ack.loss: 0.2"
            })
    void intervalsCoverTheTruth(String protocol) {
        assertThat(Runs.rows(LINE + "stop.bits: 2e6, seed: {from: 1, to: 200, step: 1}, arq: " + protocol))
                .filteredOn(row -> row.number("efficiency_low") <= row.number("efficiency_theory")
                        && row.number("efficiency_theory") <= row.number("efficiency_high"))
                .hasSizeGreaterThanOrEqualTo(178);
    }

    @Test
    void keysAtTheirDefaultsKeepAPointsIdentity() {
        String released = "code: none, noise: 'bsc:p=1e-3', link.rate: 1e6, link.delay: 30ms, arq: go-back-n";
        assertThat(Runs.experiment(
                                released + ", link.loss: 0, sequence-bits: 8, ack: {bytes: 0, loss: 0, timeout: 60ms}")
                        .points()
                        .get(0)
                        .identity())
                .isEqualTo(Runs.experiment(released).points().get(0).identity());
    }

    @ParameterizedTest
    @CsvSource({"link.loss: 1, every frame was lost", "ack.loss: 1, no ACK came back"})
    void aLineThatLosesEverythingEndsAndSaysWhy(String loss, String why) {
        assertThat(Runs.run(Runs.experiment(LINE + "arq: selective-repeat, " + loss), 2)
                        .results()
                        .pressingNotes())
                .anyMatch(note -> note.contains(why));
    }

    @Test
    void cleanAndNoisyLinesShareAList() {
        assertThat(Runs.experiment("code: none, noise: [none, 'bsc:p=0.1,0.2']").points())
                .map(point -> point.noise().name())
                .containsExactly("none", "bsc", "bsc");
    }
}
