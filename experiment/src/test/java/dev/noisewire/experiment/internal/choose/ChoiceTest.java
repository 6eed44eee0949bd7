package dev.noisewire.experiment.internal.choose;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.experiment.Simulation;
import dev.noisewire.experiment.internal.Thresholds;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Prediction;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {
    private static final String SMALL = "noise: 'bsc:p=1e-3', frame.payload: 32, target: frame_error_rate=1e-6";

    @TempDir
    Path folder;

    private static Definition definition(String settings) {
        return Definition.parse("{" + settings + "}");
    }

    private static Results choose(String settings) throws IOException {
        return new Choice(definition(settings)).execute(Journal.none(), 2);
    }

    private static Optional<Row> winner(Results results) {
        List<Row> chosen = results.points().stream()
                .filter(row -> row.verdict(Column.CHOSEN).orElse(false))
                .toList();
        assertThat(chosen.size()).isLessThanOrEqualTo(1);
        return chosen.stream().findAny();
    }

    private static String answer(Results results) {
        return String.join(" ", results.finding());
    }

    private static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Tries every size of every family that has a name, by the textbook's binomial sums, and so knows nothing of the catalogue. */
    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void comesWithinOnePercentOfEveryCodeThatHasAName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int bits = 8 * random.nextInt(2, 13);
        double p = logUniform(random, 1e-5, 2e-2);
        double limit = logUniform(random, 1e-9, 1e-2);
        List<int[]> codes = new ArrayList<>(List.of(new int[] {1, 1, 1, 0}, new int[] {23, 12, 1, 3}));
        for (int k = 1; k <= bits; k++) {
            Bch.withDataBits(k)
                    .limit(24)
                    .forEach(code -> codes.add(new int[] {code.n(), code.k(), 1, code.roots() / 2}));
            for (int m = 3; m <= 12; m++) {
                for (int t = 1; t <= 16 && k + 2 * t < 1 << m && (k - 1) * m < bits; t++) {
                    codes.add(new int[] {k + 2 * t, k, m, t});
                }
            }
        }
        double best = 0;
        for (int[] code : codes) {
            int words = (bits - 1) / (code[1] * code[2]) + 1;
            double word = BinomialDistribution.of(code[0], 1 - Math.pow(1 - p, code[2]))
                    .survivalProbability(code[3]);
            double spoilt = -Math.expm1(words * Math.log1p(-word));
            best = Math.max(
                    best, spoilt > limit ? 0 : (1 - spoilt) * bits / 8 / (4 + (words * code[0] * code[2] + 7) / 8));
        }
        Row winner = winner(choose("noise: 'bsc:p=" + p + "', frame: {checksum: none, header: 4, payload: " + bits / 8
                        + "}, target: frame_error_rate=" + limit))
                .orElseThrow();
        assertThat(winner.best(Column.of(Measure.GOODPUT))).isBetween(0.99 * best, 1.01 * best);
    }

    /** Asks exact theory of every design in the catalogue, with no screen and no order. */
    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
    void comesWithinOnePercentOfTheWholeCatalogueUnderBursts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Measure measure = List.of(Measure.FRAME_ERROR_RATE, Measure.WORD_ERROR_RATE, Measure.RESIDUAL_BER)
                .get(random.nextInt(3));
        double ber = logUniform(random, 1e-5, 1e-3);
        double limit = ber * logUniform(random, 1e-3, 0.3);
        String settings = "noise: 'gilbert-elliott:ber=" + ber + ",mean-burst=" + logUniform(random, 2, 8)
                + "', frame: {checksum: crc-8/smbus, header: 2, payload: " + random.nextInt(2, 8) + "}, target: "
                + measure.column() + "=" + limit;
        Designs designs = new Designs(Problem.of(definition(settings).experimentToChooseFrom()));
        List<Point> points = new ArrayList<>();
        Stream.of(Tier.values())
                .flatMap(tier -> designs.of(tier).stream())
                .forEach(ladder ->
                        ladder.forEachRemaining(design -> design.point().ifPresent(points::add)));
        double best = 0;
        for (Point point : points) {
            PointTheory theory =
                    new PointTheory(point).seconds() < 0.01 ? new PointTheory(point) : PointTheory.byCounting(point);
            Prediction exact = new Prediction(point, theory.withoutCrc(""));
            best = Math.max(
                    best,
                    exact.of(measure).bounds().high() > limit
                            ? 0
                            : exact.of(Measure.GOODPUT).bounds().low());
        }
        assertThat(points).hasSizeGreaterThan(200);
        assertThat(best).as(settings).isPositive();
        Row winner = winner(choose(settings)).orElseThrow();
        assertThat(winner.best(Column.of(Measure.GOODPUT))).as(settings).isGreaterThanOrEqualTo(0.99 * best);
        assertThat(winner.best(Column.of(measure))).as(settings).isLessThanOrEqualTo(limit);
    }

    @Test
    void showsTheSimplerFamiliesAndAMarginThatAThresholdAgreesWith() throws IOException {
        Results results = choose(SMALL);
        assertThat(results.points())
                .extracting(row -> row.brief("code").replaceFirst("-.*", "") + " " + row.get("meets_target"))
                .contains("none false", "hamming false", "secded false", "golay true", "bch false", "bch true");
        Row winner = winner(results).orElseThrow();
        assertThat(winner.get("code")).isEqualTo("bch-342-288");
        assertThat(answer(results))
                .contains("Choose bch-342-288", "adds 11 bytes", "47% noisier", "fresh seed confirmed it");
        Row threshold = new Thresholds(definition(SMALL + ", code: bch-342-288").experimentWithoutStrength())
                .execute((point, row) -> {})
                .points()
                .get(0);
        assertThat(1e-3 * winner.number("noise_margin")).isCloseTo(threshold.number("p"), withinPercentage(1));
    }

    /** Two states that flip alike are independent flips, whichever of them is made louder. */
    @Test
    void theMarginIsOnTheBitErrorRateOfTheWholeModel() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"), "{format: 1, flip: [1e-3, 1e-3], transitions: [[0.5, 0.5], [0.5, 0.5]]}");
        Row winner = winner(choose("noise: {model: markov, file: '" + model
                        + "'}, code: bch-342-288, frame.payload: 32, target: frame_error_rate=1e-6"))
                .orElseThrow();

        assertThat(winner.number("noise_margin")).isCloseTo(1.47, withinPercentage(3));
    }

    @Test
    void saysHowLongARunWouldSettleNoiseThatHasNoTheory() throws IOException {
        String settings =
                "noise: 'burst:length=8,every=1000', code: [none, rs-38-36], symbol-bits: 8, frame.payload: 32,"
                        + " target: frame_error_rate=1e-7";

        assertThat(answer(choose(settings)))
                .contains("It might be met by rs-38-36", "a stop.bits of 2e10 may tell")
                .doesNotContain("nearest miss");
    }

    /** The code misses by about half, which only a run of many thousand frames can show. */
    @Test
    void aMissThatWasHardToShowStaysAMiss() throws IOException {
        Results results = choose(
                "noise: 'awgn:ebn0-db=4', decoder: soft, code: conv-1/2, frame.payload: 32, target: frame_error_rate=1e-3");

        assertThat(results.points()).extracting(row -> row.get("meets_target")).containsExactly(false);
    }

    @Test
    void isTheSameOnAnyThreadsAndAfterResuming() throws IOException {
        Simulation simulation = Simulation.parse(
                "{noise: 'gilbert-elliott:ber=1e-3,mean-burst=6', frame.payload: 8, target: frame_error_rate=1e-3}");
        List<List<Map<String, Object>>> all = new ArrayList<>();
        for (int threads : new int[] {1, 3, 2}) {
            all.add((threads == 1
                            ? simulation.threads(1).choose()
                            : simulation.threads(threads).choose(folder))
                    .stream().<Map<String, Object>>map(HashMap::new).toList());
            all.get(all.size() - 1).forEach(row -> row.remove("seconds"));
        }
        assertThat(all).containsOnly(all.get(0));
        assertThat(simulation.notes().get(0)).startsWith("Choose ");
        assertThatThrownBy(simulation::run).hasMessageContaining("'code' is missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "noise: 'awgn:ebn0-db=7', frame.payload: 16, target: residual_ber=1e-7",
                "noise: 'gilbert-elliott:ber=1e-3,mean-burst=8', frame.payload: 16, interleave: 2, source: {file: h.txt}, target: word_error_rate=1e-4",
                "noise: 'bsc:p=1e-3', code: [none, {generator: g.txt}], frame: {payload: [4, 8], header: 2}, target: residual_ber=1e-4",
                "noise: 'bsc:p=1e-3', code: [{outer: rs-15-11, inner: h.txt}], seed: 7, source: zeros, target: frame_error_rate=0.1",
                "noise: 'bsc:p=1e-3', code: {polynomial: 0x769, n: 31}, arq: go-back-n, link: {rate: 1e6, delay: 1ms}, frame.payload: 16, target: frame_error_rate=0.1"
            })
    void theChosenFileMeasuresTheWinnerAgain(String settings) throws IOException {
        Files.writeString(folder.resolve("h.txt"), "1101100\n1011010\n0111001\n");
        Files.writeString(folder.resolve("g.txt"), "1000110\n0100101\n0010011\n0001111\n");
        Path file = Files.writeString(folder.resolve("link.yaml"), "{" + settings + "}");
        Map<String, Object> winner = Simulation.read(file).choose(folder.resolve("out")).stream()
                .filter(row -> Boolean.TRUE.equals(row.get("chosen")))
                .findAny()
                .orElseThrow();
        Map<String, Object> again =
                Simulation.read(folder.resolve("out/chosen.yaml")).run().get(0);
        for (String column : List.of(
                "n", "k", "interleave", "frames", "channel_flips", "residual_bit_errors", "goodput", "throughput")) {
            assertThat(again.get(column)).as(column).isEqualTo(winner.get(column));
        }
        assertThat(again).containsEntry("meets_target", true);
    }

    @Test
    void picksTheChecksumForTheSerialLink() throws IOException {
        Results results = choose(
                "noise: 'gilbert-elliott:ber=1e-5,mean-burst=12', frame: {payload: 32, header: 0}, link.rate: 115200,"
                        + " target: corrupt_frames_per_hour=1.14e-4");
        assertThat(winner(results).orElseThrow().values())
                .containsEntry("code", "none")
                .containsEntry("frame_checksum", "crc-21/can-fd");
        assertThat(answer(results)).contains("rests on exact theory alone");
    }

    /** Go-back-N pays a round trip for each spoilt frame, so it is worth more check bits than selective repeat is. */
    @Test
    void ranksByThroughputUnderRetransmission() throws IOException {
        List<Double> lengths = new ArrayList<>();
        for (String scheme : List.of("selective-repeat", "go-back-n")) {
            lengths.add(winner(choose("noise: 'bsc:p=1e-3', frame.payload: 128, link: {rate: 1e6, delay: 200ms}, arq: "
                            + scheme + ", target: frame_error_rate=0.9"))
                    .orElseThrow()
                    .number("n"));
        }
        assertThat(lengths.get(0)).isLessThan(lengths.get(1));
    }

    @Test
    void namesWhatCouldNotBeSettled() throws IOException {
        Results results = choose(
                "noise: 'gilbert-elliott:ber=1e-4,mean-burst=2', code: [none, repetition-9-1], frame: {payload: 8, checksum: crc32c},"
                        + " target: corrupt_frame_rate=1e-12");
        assertThat(results.points()).extracting(row -> row.get("chosen")).containsExactly(null, true);
        assertThat(answer(results)).contains("A better choice might be no code", "could not be settled");
    }

    @Test
    void givesTheNearestMissAndWhatWouldHelp() throws IOException {
        Results results = choose(
                "noise: 'bsc:p=1e-3', code: [none, hamming-7-4], frame.payload: 64, target: frame_error_rate=1e-3");
        assertThat(results.points()).extracting(row -> row.get("chosen")).containsOnly(false);
        assertThat(answer(results))
                .contains(
                        "Nothing meets",
                        "The nearest miss is hamming-7-4",
                        "a frame.payload of 16 should meet it",
                        "Retransmission");
    }

    /** Returns a trace of 4000 packets of 256 bits with scattered flips, and with so many lost besides. */
    private String trace(int lost, IntPredicate alsoFlipped) throws IOException {
        Random random = new Random(1);
        Path file = Files.writeString(
                folder.resolve("link.trace"),
                IntStream.range(0, 1_024_000)
                        .filter(bit -> random.nextDouble() < 1e-3 || alsoFlipped.test(bit))
                        .mapToObj(Integer::toString)
                        .collect(joining(
                                "\n",
                                TraceFile.FIRST_LINE + "\n",
                                "\n# packets: 4000 of 256 bits\n# lost: " + lost
                                        + " packets\n# length: 1024000 bits\n")));
        return "noise: {model: trace, file: '" + file + "'}, frame.payload: 16";
    }

    /** No chain of a few states can make flips that lie exactly 40 bits apart, which is just what this interleaver cannot stand. */
    @Test
    void theRecordingOverrulesTheModel() throws IOException {
        Results results = choose(
                trace(0, bit -> bit % 5000 == 0 || bit % 5000 == 40)
                        + ", code: [hamming-7-4, golay-23-12], interleave: 40, frame.checksum: crc32c, target: frame_error_rate=0.015");
        assertThat(winner(results).orElseThrow().get("code")).isEqualTo("golay-23-12");
        Row hamming = results.points().get(0);
        assertThat(hamming.number("frame_error_rate_high")).isLessThan(0.015);
        assertThat(hamming.number("replay_errors") / hamming.number("replay_trials"))
                .isGreaterThan(0.015);
        assertThat(answer(results)).contains("The model would have chosen hamming-7-4", "the recording wins");
    }

    /** Evenly spaced flips never share a codeword, though a model's do. */
    @Test
    void aRecordingThatIsKinderThanItsModelWinsToo() throws IOException {
        Results results = choose(trace(0, bit -> bit % 100 == 0)
                + ", code: [hamming-7-4, hamming-15-11], interleave: 1, target: frame_error_rate=0.07");

        assertThat(winner(results).orElseThrow().get("code")).isEqualTo("hamming-15-11");
        assertThat(answer(results))
                .contains(
                        "The model says that it misses the limit",
                        "The model's figure for hamming-7-4 is over the limit");
    }

    @Test
    void lostPacketsCountAgainstALimitOnFrames() throws IOException {
        Results hopeless = choose(trace(1000, bit -> false) + ", target: frame_error_rate=0.1");
        assertThat(hopeless.points()).extracting(row -> row.get("chosen")).containsOnly(false);
        assertThat(answer(hopeless))
                .contains("Nothing meets", "loses 20% of its packets", "For the frames that do arrive");

        Row winner = winner(choose(trace(1000, bit -> false) + ", target: frame_error_rate=0.201"))
                .orElseThrow();
        assertThat(0.2 + 0.8 * winner.best(Column.of(Measure.FRAME_ERROR_RATE))).isLessThanOrEqualTo(0.201);
        // The picture draws this limit, and chosen.yaml keeps it.
        assertThat(winner.get("target")).isEqualTo("frame_error_rate=0.00125");
    }

    @Test
    void givesItsBestSoFarWhenInterrupted() throws Exception {
        Choice choice = new Choice(definition(
                "noise: 'gilbert-elliott:ber=1e-4,mean-burst=20', frame.payload: 32, target: corrupt_frame_rate=1e-9"));
        CompletableFuture<Void> watcher = CompletableFuture.runAsync(() -> {
            try {
                await().pollInterval(Duration.ofMillis(5))
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> choice.progress().contains("best so far"));
            } finally {
                choice.interrupt();
            }
        });
        Results results = choice.execute(Journal.none(), 1);
        watcher.join();
        assertThat(winner(results)).isPresent();
        assertThat(results.finding().get(0)).isEqualTo("The search was interrupted, so this is only the best so far.");
    }

    @Test
    void saysNoMoreThanThatWhenInterruptedBeforeTheFit() throws IOException {
        Choice choice = new Choice(definition(trace(1000, bit -> false) + ", target: residual_ber=1e-4"));
        choice.interrupt();

        assertThat(choice.execute(Journal.none(), 1).finding())
                .containsExactly("The search was interrupted, before anything was known to meet the limit.");
    }

    @Test
    void obeysStopTime() throws IOException {
        assertThat(answer(choose(
                        "noise: 'gilbert-elliott:ber=1e-3,mean-burst=50', target: residual_ber=1e-12, stop.time: 1ms")))
                .startsWith("The search reached its stop.time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise: 'bsc:p=1e-3'                                               | 'target' is missing
            target: frame_error_rate=1e-4                                     | 'noise' is missing
            noise: 'bsc:p=1e-3,1e-2', target: frame_error_rate=1e-4           | one noise, but p has several values
            noise: ['bsc:p=1e-3', 'awgn:ebn0-db=3'], target: residual_ber=0.1 | one noise
            noise: 'bsc:p=1e-3', seed: [1, 2], target: residual_ber=1e-4      | one seed
            noise: 'bsc:p=1e-3', target: frame_error_rate=0                   | the limit must be at least
            noise: 'bsc:p=1e-3', target: channel_ber=1e-4                     | no code changes it
            noise: 'bsc:p=1e-3', target: uncorrectable_rate=1e-4              | choose takes a limit on frame_error_rate
            noise: 'fixed:flips=2', target: residual_ber=1e-4                 | add a window
            noise: 'bsc:p=1e-3', layout: cyclic, target: residual_ber=1e-4    | belongs to one kind of code
            """)
    void refusesBeforeAnythingRuns(String settings, String cause) {
        assertThatThrownBy(() -> new Choice(definition(settings)))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }
}
