package dev.noisewire.experiment.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.PointResult;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsBuilder;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a threshold, meets_target or chosen states, an independent measurement must not contradict. */
class VerdictTest {
    private static List<Object> column(List<Row> rows, String column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    @Test
    void aThresholdStandsWhereBoundsPinItDown() {
        Row row = Runs.thresholds(
                        "code: rs-255-247, frame.payload: 984, noise: 'gilbert-elliott:mean-burst=40,p-good=5e-4', target: frame_error_rate=0.05")
                .points()
                .get(0);
        assertThat(row.number("ber")).isCloseTo(6.5e-4, withinPercentage(1));
        assertThat(row.get("frame_error_rate_theory")).isNull();
    }

    @Test
    void aThresholdBeyondTheReachOfTheoryIsNotGiven() {
        Results results = Runs.thresholds(
                "code: golay-24-12, decoder: detect, noise: bsc, frame.checksum: none, target: delivered_ber=1e-3");
        assertThat(results.points().get(0).get("p")).isNull();
        assertThat(results.notes()).singleElement().asString().contains("cannot tell", "next to no frame");
    }

    @Test
    void noWinnerIsNamedWhileAnUnknownMightLead() {
        Results results = Runs.theory(
                "code: [hamming-7-4, hamming-255-247], interleave: 16, noise: 'gilbert-elliott:ber=3e-3,mean-burst=4', target: residual_ber=1e-2");
        assertThat(column(results.points(), "chosen")).containsOnlyNulls();
        assertThat(results.conclusion()).singleElement().asString().startsWith("No winner");
    }

    @Test
    void overlappingIntervalsAreATie() {
        assertThat(column(
                        Runs.rows(
                                "code: hamming-7-4, interleave: [3, 4], frame.payload: 8, noise: 'gilbert-elliott:ber=3e-3,mean-burst=8', target: residual_ber=1e-2, stop.errors: 100"),
                        "chosen"))
                .containsExactly(true, true);
    }

    @Test
    void aLinkThatDeliversNextToNothingLoses() {
        Row row = Runs.rows(
                        "code: none, noise: 'bsc:p=0.01', arq: selective-repeat, link.rate: 1e6, frame: {payload: 256, checksum: crc-16/modbus}, target: corrupt_frame_rate=1e-4")
                .get(0);
        assertThat(row.values()).containsEntry("meets_target", true).containsEntry("chosen", false);
    }

    @Test
    void aPointThatWasNeverReachedMightStillWin() {
        Experiment experiment =
                Runs.experiment("code: [hamming-7-4, none], noise: 'bsc:p=1e-9', target: residual_ber=1e-3");
        ResultsBuilder builder = new ResultsBuilder(experiment);
        Point first = experiment.points().get(0);
        builder.add(new PointResult(first, new PointTheory(first).withoutCrc("")));
        assertThat(builder.build().points().get(0).values())
                .containsEntry("meets_target", true)
                .containsEntry("chosen", null);
    }

    /** A wrong frame passes 1.1e-4 of the time, and 35,800 frames go out in an hour. */
    @Test
    void corruptFramesAreCountedInTheProtocolsTime() {
        String link = "code: none, frame: {payload: 32, checksum: 'crc-8:0x07'}, link: {rate: 1e6, delay: 50ms}, ";
        assertThat(Runs.theory(link + "noise: 'bsc:p=1e-3', arq: stop-and-wait")
                        .points()
                        .get(0)
                        .number("corrupt_frames_per_hour_theory"))
                .isCloseTo(4.1, within(0.05));
        assertThat(
                        Runs.rows(
                                link
                                        + "noise: 'bsc:p=1e-2', arq: [stop-and-wait, go-back-n, selective-repeat], window: 4, stop.bits: 1e7"))
                .filteredOn(row -> row.get("corrupt_frames_per_hour_theory") != null)
                .hasSize(2)
                .allSatisfy(row -> Runs.assertAgrees(
                        row, Measure.CORRUPT_FRAMES_PER_HOUR, row.number("corrupt_frames_per_hour_theory")));
    }

    @Test
    void burstsThatInvertWholeCodewordsLeaveNoFalseTheory() {
        Results results = Runs.run(
                        Runs.experiment(
                                "code: bch-127-8, frame.payload: 1, noise: 'gilbert-elliott:ber=1e-6,mean-burst=150,p-bad=1', sampling: importance, target: residual_ber=8.8e-7"),
                        2)
                .results();
        Row row = results.points().get(0);
        Runs.assertAgrees(row, Measure.RESIDUAL_BER, 9.29e-7);
        assertThat(row.get("residual_ber_theory")).isNull();
        assertThat(row.get("meets_target")).isNotEqualTo(true);
        assertThat(results.notes()).noneMatch(note -> note.contains("disagree"));
    }

    @Test
    void theoryThatAMeasurementContradictsDecidesNothing() {
        String link = "code: none, target: residual_ber=2e-3, stop.bits: 1e6, noise: 'bsc:p=";
        Experiment loud = Runs.experiment(link + "1e-2'");
        ResultsBuilder builder = new ResultsBuilder(loud);
        ExactRates wrong =
                new PointTheory(Runs.experiment(link + "1e-3'").points().get(0)).withoutCrc("");
        try (Workers workers = new LocalWorkers(loud.points(), 1)) {
            assertThatCode(() -> new Driver(loud, (point, tally, isNew) -> {}, Journal.none())
                            .run(workers, measured -> builder.add(new PointResult(measured, wrong))))
                    .doesNotThrowAnyException();
        }
        assertThat(builder.build().points().get(0).get("meets_target")).isNull();
        assertThat(builder.build().notes())
                .anyMatch(note -> note.startsWith("warning") && note.contains("clearly disagree"));
    }

    @Test
    void onlyACataloguedCrcIsTakenToCatchNearlyEverything() {
        assertThat(column(
                        Runs.rows(
                                "code: none, frame: {payload: 64, checksum: ['x^32+1', crc32c]}, noise: 'bsc:p=2e-3', arq: go-back-n, link: {rate: 1e6, delay: 10ms}, stop.bits: 1"),
                        "throughput_theory"))
                .satisfiesExactly(
                        weak -> assertThat(weak).isNull(),
                        proven -> assertThat((Double) proven).isCloseTo(12041.9, within(0.05)));
    }

    @ParameterizedTest
    @CsvSource({"none, true", "hamming-7-4, true", "secded-8-4, false", "rs-15-11, false"})
    void aProtocolThatCanNeverRepeatIsWarnedOf(String code, boolean warns) {
        assertThat(Advice.on(Runs.experiment("code: " + code
                                + ", frame.checksum: none, arq: stop-and-wait, link.rate: 1e6, noise: 'bsc:p=1e-3'"))
                        .toString()
                        .contains("nothing can reject"))
                .isEqualTo(warns);
    }

    /** The recording has 100 frames of 1000 bits, and the first 40 have a flip in every tenth. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   ''                      | 0.05 | seed: 1         |   31 | trace  | false
   '# length: 100000 bits' | 0.05 | seed: 1         |  100 | trace  | true
   '# length: 100000 bits' | 0.05 | stop.bits: 1e9  |  100 | trace  | true
   ''                      | 0.05 | stop.bits: 968000 | 1000 | bits   |
   ''                      | 0.1  | stop.bits: 48400 | 50 | bits   |
            '# length: 30010 bits'  | 0.13 | seed: 1         |   31 | trace  |
            '# length: 100000 bits' | 0.5  | stop.bits: 9680 |   10 | bits   |
   '# length: 100000 bits' | 1e-3 | stop.bits: 9680 |   10 | bits   | false
   """)
    void aTraceSpeaksOnlyOfWhatWasRecorded(
            String length,
            String limit,
            String stop,
            long frames,
            String stoppedBy,
            Boolean meets,
            @TempDir Path folder)
            throws IOException {
        Path trace = Files.writeString(folder.resolve("t"), "5\n10005\n20005\n30005\n" + length);
        Row row = Runs.run(
                        Definition.parse(
                                        "{code: none, frame: {payload: 121}, noise: 'trace:file=t', target: frame_error_rate="
                                                + limit + ", " + stop + "}",
                                        "test",
                                        Map.of("t", trace))
                                .experiment(),
                        2)
                .results()
                .points()
                .get(0);
        assertThat(row.values())
                .containsEntry("frames", frames)
                .containsEntry("stopped_by", stoppedBy)
                .containsEntry("meets_target", meets);
    }

    @Test
    void aProtocolsPausesDoNotTakeItPastTheRecording(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t"),
                IntStream.range(0, 1000).mapToObj(i -> 2000 * i + 7 + "\n").collect(joining()));
        Row row = Runs.run(
                        Definition.parse(
                                        "{code: none, frame: {payload: 121}, noise: 'trace:file=t', arq: selective-repeat, window: 3, link: {rate: 1e6, delay: 2.3ms}}",
                                        "test",
                                        Map.of("t", trace))
                                .experiment(),
                        2)
                .results()
                .points()
                .get(0);
        assertThat(row.get("stopped_by")).isEqualTo("trace");
        assertThat(row.number("frame_error_rate")).isCloseTo(0.5, within(0.1));
    }

    private static String drawLink(Random random) {
        return "code: "
                + Draws.pick(
                        random,
                        "[none, hamming-7-4, secded-13-8]",
                        "[hamming-15-11, repetition-3-1]",
                        "[rs-15-11, rs-15-9]",
                        "[bch-63-39, parity-9-8]")
                + ", decoder: " + Draws.pick(random, "correct", "correct", "detect") + ", interleave: "
                + Draws.pick(random, "1", "[1, 4]")
                + ", frame: {payload: " + Draws.pick(random, 6, 24) + ", checksum: "
                + Draws.pick(random, "none", "'1011'", "crc-5/usb") + "}"
                + Draws.pick(
                        random,
                        "",
                        "",
                        ", link: {rate: 1e5, delay: 5ms}, window: 3, arq: "
                                + Draws.pick(random, "go-back-n", "selective-repeat"));
    }

    private static Measure drawMeasure(Random random) {
        return Draws.pick(
                random,
                Measure.RESIDUAL_BER,
                Measure.WORD_ERROR_RATE,
                Measure.FRAME_ERROR_RATE,
                Measure.CORRUPT_FRAME_RATE,
                Measure.DELIVERED_BER);
    }

    /** Returns the bound that lies five standard deviations out, or NaN where nothing was measured. */
    private static double far(Row row, Measure measure, String side) {
        return row.number(measure, "") + 2.5 * (row.number(measure, side) - row.number(measure, ""));
    }

    /**
     * A verdict from a short run is itself wrong for up to 2.5% of limits that lie at its interval's edge, but is then seldom wrong by
     * enough for the long run to show it: about one false alarm in 100 seeds of this property.
     */
    @Property(tries = 40, seed = "21", shrinking = ShrinkingMode.OFF)
    void aLongRunBearsOutMeetsTargetAndChosen(@ForAll Random random) {
        String link = drawLink(random) + ", noise: '"
                + Draws.pick(random, "bsc:p=", "gilbert-elliott:mean-burst=6,ber=", "asymmetric:p01=0,p10=")
                + Draws.logUniform(random, 2e-3, 5e-2) + "'";
        Measure measure = drawMeasure(random);
        Measure merit = link.contains("arq") ? Measure.THROUGHPUT : Measure.GOODPUT;
        double limit = Draws.logUniform(random, 1e-3, 0.3);
        String asked = link + ", stop.bits: 5e4, target: " + measure.column() + "=" + limit;
        List<Row> truth = Runs.rows(link + ", seed: 2, stop.bits: 5e5");
        double best = truth.stream()
                .filter(row -> far(row, measure, Row.HIGH) <= limit)
                .mapToDouble(row -> far(row, merit, Row.LOW))
                .max()
                .orElse(0);
        for (List<Row> stated : List.of(Runs.rows(asked), Runs.theory(asked).points())) {
            double worstChosen = Double.POSITIVE_INFINITY;
            for (int i = 0; i < truth.size(); i++) {
                Row real = truth.get(i);
                Object meets = stated.get(i).get("meets_target");
                assertThat(Boolean.TRUE.equals(meets) && far(real, measure, Row.LOW) > limit)
                        .as("%d falsely meets %s", i, asked)
                        .isFalse();
                assertThat(Boolean.FALSE.equals(meets) && far(real, measure, Row.HIGH) < limit)
                        .as("%d falsely misses %s", i, asked)
                        .isFalse();
                if (Boolean.TRUE.equals(stated.get(i).get("chosen"))) {
                    assertThat(meets).isEqualTo(true);
                    assertThat(real.number("frames_intact")).isPositive();
                    worstChosen = Math.min(worstChosen, far(real, merit, Row.HIGH));
                }
            }
            // Of a tie, only one need be the best.
            if (Collections.frequency(column(stated, "chosen"), true) == 1) {
                assertThat(worstChosen).as("the choice for %s", asked).isGreaterThanOrEqualTo(best * 0.999);
            }
        }
    }

    /** Each comparison allows five standard deviations, so a false alarm comes once in 10,000 seeds of this property. */
    @Property(tries = 40, seed = "22", shrinking = ShrinkingMode.OFF)
    void aRunAtAThresholdMeasuresItsLimit(@ForAll Random random) {
        String link = drawLink(random);
        Measure measure = drawMeasure(random);
        double limit = Draws.logUniform(random, 1e-3, 0.1);
        String noise =
                Draws.pick(random, "bsc:", "gilbert-elliott:mean-burst=6", "gilbert-elliott:mean-burst=20,p-bad=1");
        Experiment open = Definition.parse(
                        "{" + link + ", noise: '" + noise + "', target: " + measure.column() + "=" + limit + "}")
                .experimentWithoutStrength();
        Results found;
        try {
            found = new Thresholds(open).execute((point, row) -> {});
        } catch (ConfigException e) {
            assertThat(e).hasMessageContaining("no exact theory");
            return;
        }
        String strength = noise.equals("bsc:") ? "p" : "ber";
        for (int i = 0; i < found.points().size(); i++) {
            Object value = found.points().get(i).get(strength);
            if (value == null) {
                continue;
            }
            Experiment there = Runs.experiment(link + ", stop.bits: 3e5, noise: '" + noise
                    + (noise.endsWith(":") ? "" : ",") + strength + "=" + value + "'");
            Row real = Runs.run(Runs.only(there, i), 1).results().points().get(0);
            assertThat(far(real, measure, Row.LOW) > limit)
                    .as("the threshold %s of %s, %s for %s is too high", value, link, noise, measure)
                    .isFalse();
            assertThat((Double) value < 0.4 && far(real, measure, Row.HIGH) < limit)
                    .as("the threshold %s of %s, %s for %s is too low", value, link, noise, measure)
                    .isFalse();
        }
    }
}
