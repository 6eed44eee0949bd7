package dev.noisewire.experiment.internal;

import static dev.noisewire.experiment.internal.Draws.logUniform;
import static dev.noisewire.experiment.internal.Draws.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
    private static final int SEEDS = 1000;
    private static final String EVERY_SEED = ", seed: {from: 1, to: " + SEEDS + ", step: 1}";

    /** At a true coverage of 96%, 400 seeds fall outside 92% to 99% about once in 1,000 checks. */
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: none, noise: 'gilbert-elliott:ber=2e-4,mean-burst=1e4,p-good=1e-4', stop.bits: 1e7",
                "code: none, noise: 'gilbert-elliott:ber=2e-4,mean-burst=1e4,p-good=1e-4', stop.errors: 1000",
                "code: hamming-7-4, noise: 'gilbert-elliott:ber=1.1e-3,mean-burst=1e4,p-good=1e-3', stop.bits: 3e6",
                "code: hamming-7-4, frame.payload: 131072, noise: 'gilbert-elliott:ber=1e-2,mean-burst=100', stop.bits: 1e6",
                "code: none, noise: 'gilbert-elliott:ber=3e-2,mean-burst=1e6', stop.errors: 100",
                "code: none, frame.payload: 16, noise: 'bsc:p=3e-7', stop.errors: 1",
                "code: secded-72-64, interleave: 32, frame.payload: 8192, noise: 'gilbert-elliott:ber=2e-3,mean-burst=872,p-bad=1', stop.bits: 1e6"
            })
    void intervalsCoverWhereBurstsHideOrFramesAreFew(String settings) {
        assertHonestAndUseful(settings);
    }

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void intervalsCoverOnAnyLinkAndNoise(@ForAll long seed) {
        assertHonestAndUseful(draw(new Random(seed)));
    }

    /** Draws chains of three to five states, as a fit gives them: the louder a state, the rarer and shorter its stays. */
    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
    void intervalsCoverOnAnyMarkovChain(@ForAll long seed) {
        Random random = new Random(seed);
        double[] flip = DoubleStream.generate(() -> logUniform(random, 1e-4, 0.5))
                .limit(3 + random.nextInt(3))
                .sorted()
                .toArray();
        double[][] steps = new double[flip.length][flip.length];
        for (int from = 0; from < flip.length; from++) {
            double leave = from == 0 ? logUniform(random, 1e-5, 1e-2) : logUniform(random, 1e-3, 0.3);
            int stay = from;
            Arrays.setAll(steps[from], to -> to == stay ? 1 : leave * logUniform(random, 1e-2, 1));
        }
        String settings = "noise: chain, code: " + pick(random, "none", "hamming-7-4", "golay-24-12", "rs-15-11")
                + ", interleave: " + pick(random, 1, 4, 32) + ", frame.payload: " + pick(random, 64, 1024)
                + ", stop.bits: " + (long) logUniform(random, 2e4, 3e5);

        assertHonestAndUseful(
                Definition.parse("{" + settings + EVERY_SEED + "}")
                        .define("chain", Markov.ofWeights(flip, steps))
                        .experiment(),
                settings);
    }

    /** A decoder's own errors come in clusters, on any line. Single long frames leave no batches to show them. */
    @Property(tries = 16, seed = "3", shrinking = ShrinkingMode.OFF)
    void intervalsCoverUnderViterbiAndChains(@ForAll long seed) {
        Random random = new Random(seed);
        double p = logUniform(random, 3e-3, 8e-2);
        String noise = pick(
                random,
                "bsc:p=" + p,
                "bsc:p=" + p,
                "gilbert-elliott:ber=" + p / 2 + ",mean-burst=" + logUniform(random, 2, 1e4) + ",p-bad="
                        + pick(random, 0.5, 0.1) + ",p-good=" + p * pick(random, 0.0, 0.4));
        assertHonestAndUseful("code: "
                + pick(
                        random,
                        "conv-1/2",
                        "conv-3/4",
                        "conv-7/8",
                        "{convolutional: [7, 5]}",
                        "rs-60-52+conv-1/2",
                        "hamming-7-4+conv-2/3",
                        "rs-32-24+secded-13-8, erasures: flagged",
                        "rs-15-11+secded-72-64")
                + ", interleave: " + pick(random, 1, 1, 4, 16) + ", frame.payload: " + pick(random, 16, 128, 1024, 4096)
                + ", frame.checksum: " + pick(random, "crc32c", "none") + ", noise: '" + noise + "', stop.bits: "
                + (long) logUniform(random, 1e4, 1e5));
    }

    @Test
    void intervalsCoverUnderSoftViterbi() {
        assertHonestAndUseful(
                "code: rs-30-26+conv-1/2, decoder: soft, interleave: 4, frame.payload: 100, noise: 'awgn:ebn0-db=2.5', stop.bits: 2e4");
    }

    static String draw(Random random) {
        double bits = logUniform(random, 1e4, 1e6);
        double p = logUniform(random, 1e-4, 5e-2);
        double burst = logUniform(random, 2, 1e5);
        double inBurst = pick(random, 0.5, 0.5, 0.1, 1.0);
        String bursts = "gilbert-elliott:ber=" + p + ",mean-burst=" + burst + ",p-bad=" + inBurst;
        String noise = pick(
                random,
                bursts,
                bursts,
                bursts + ",p-good=" + p / 2,
                bursts + ",p-good=" + p * 0.9,
                "gilbert-elliott:good-to-bad=" + logUniform(random, 1e-5, 1) + ",bad-to-good=" + 1 / burst + ",p-good="
                        + p,
                "bsc:p=" + p,
                pick(
                        random,
                        "awgn:ebn0-db=5",
                        "rayleigh:ebn0-db=15",
                        "asymmetric:p01=" + p + ",p10=" + p / 10,
                        "fixed:flips=3,window=1000"));
        String stop = pick(
                random,
                "{bits: " + (long) bits + "}",
                "{bits: " + (long) bits + "}",
                "{bits: 1e6, errors: " + pick(random, 1, 10, 100) + "}");
        return "code: "
                + pick(
                        random,
                        "none",
                        "parity-9-8",
                        "hamming-7-4",
                        "hamming-12-8",
                        "secded-72-64",
                        "golay-24-12",
                        "rs-15-11",
                        "rs-60-52")
                + ", decoder: " + pick(random, "correct", "correct", "detect")
                + ", interleave: " + pick(random, 1, 1, 4, 32, 256)
                + ", frame.payload: " + pick(random, 64, 256, 1024, 8192, 65536)
                + ", frame.checksum: " + pick(random, "crc32c", "none", "'1011'", "crc-8/smbus") + ", noise: '" + noise
                + "', stop: " + stop;
    }

    /**
     * At a true coverage of 95%, 1000 seeds fall below 92% about once in 50,000 checks. Where there is no
     * theory, all the seeds together give the truth. The width needed is that of the middle 95% of the estimates.
     */
    static void assertHonestAndUseful(String settings) {
        assertHonestAndUseful(Runs.experiment(settings + EVERY_SEED), settings);
    }

    private static void assertHonestAndUseful(Experiment experiment, String settings) {
        List<Row> all = Runs.run(experiment, 2).results().points();
        ExactRates exact = new PointTheory(experiment.points().get(0)).withoutCrc("slow");
        double bursts = experiment.points().get(0).noise().model().memory().orElseThrow().sojourns().stream()
                .mapToDouble(sojourn -> mean(all, row -> row.number("channel_bits")) / sojourn.every())
                .findFirst()
                .orElse(0);
        for (Rate rate : Rate.values()) {
            // A run that accepts no frame says nothing of what is delivered.
            List<Row> rows = all.stream()
                    .filter(row -> !Double.isNaN(row.number(rate, "")))
                    .toList();
            if (rows.size() < SEEDS) {
                continue;
            }
            String trials = rate == Rate.DELIVERED_BER ? "delivered_bits" : "frames";
            double truth = exact.values()
                    .getOrDefault(
                            rate,
                            mean(rows, row -> row.number(rate, "") * row.number(trials))
                                    / mean(rows, row -> row.number(trials)));
            assertThat(mean(
                            rows,
                            row -> row.number(rate, Row.LOW) <= truth && truth <= row.number(rate, Row.HIGH) ? 1 : 0))
                    .as("coverage of %s with %s", rate, settings)
                    .isGreaterThanOrEqualTo(0.92);
            double[] estimates = rows.stream()
                    .mapToDouble(row -> row.number(rate, ""))
                    .sorted()
                    .toArray();
            double needed = estimates[SEEDS - SEEDS / 40] - estimates[SEEDS / 40];
            // A rate that only a handful of the bursts move needs a wider interval than its estimates show.
            if (bursts >= 100 && needed > 0 && needed < Math.min(truth, 1 - truth)) {
                assertThat(mean(rows, row -> row.number(rate, Row.HIGH) - row.number(rate, Row.LOW)) / needed)
                        .as("width of %s with %s", rate, settings)
                        .isLessThanOrEqualTo(1.5);
            }
        }
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }
}
