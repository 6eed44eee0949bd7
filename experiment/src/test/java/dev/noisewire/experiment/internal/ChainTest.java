package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainTest {
    /**
     * The figures are from a plain floating-point simulation with no checksum, and from AFF3CT's published curve. The test allows five
     * standard deviations of the difference, for one false alarm in a million.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conv-1/2                 |    8 | 1 | soft    | awgn:ebn0-db=2   | 100000 | 7.15e-2 | 8.53e-3
            conv-1/2                 |    8 | 1 | soft    | awgn:ebn0-db=3   | 400000 | 9.53e-3 | 8.42e-4
            conv-1/2                 |    8 | 1 | soft    | awgn:ebn0-db=2   |   7320 | 6.83e-2 |
            conv-1/2                 |    8 | 1 | soft    | awgn:ebn0-db=3   |  45870 | 1.09e-2 |
            conv-1/2                 |    8 | 1 | soft    | awgn:ebn0-db=4   | 679300 | 7.36e-4 |
            conv-1/2                 |   64 | 1 | correct | bsc:p=0.04       |  40000 | 7.12e-2 | 7.78e-4
            conv-3/4                 |   64 | 1 | soft    | awgn:ebn0-db=4   |  60000 | 2.27e-2 | 3.74e-4
            conv-7/8                 |   64 | 1 | soft    | awgn:ebn0-db=5   |  50000 | 1.27e-2 | 3.06e-4
            {convolutional: [7, 5]}  |   64 | 1 | soft    | awgn:ebn0-db=4   |  60000 | 1.64e-1 | 6.53e-4
            rs-255-223+conv-1/2      |  223 | 1 | soft    | awgn:ebn0-db=2   |  30000 | 2.05e-1 | 1.85e-2
            rs-255-223+conv-1/2      | 1115 | 5 | soft    | awgn:ebn0-db=1.8 |   6000 | 7.23e-1 | 2.69e-2
            """)
    void agreesWithOtherSimulators(
            String code, int payload, int depth, String decoder, String noise, double frames, double fer, Double ber) {
        Row row = Runs.rows("code: " + code + ", frame: {checksum: none, payload: " + payload + "}, interleave: "
                        + depth + ", decoder: " + decoder + ", noise: '" + noise + "', stop: {errors: 500, bits: 2e7}")
                .get(0);
        double relative = Math.sqrt((1 - fer) / fer * (1 / frames + 1 / row.number("frames")));
        assertThat(row.number(Measure.FRAME_ERROR_RATE, "")).isCloseTo(fer, withinPercentage(500 * relative));
        if (ber != null) {
            Measure bits = code.contains("+") ? Measure.INNER_BER : Measure.RESIDUAL_BER;
            double spread = (row.number(bits, Row.HIGH) - row.number(bits, Row.LOW)) / 3.92;
            assertThat(row.number(bits, ""))
                    .isCloseTo(ber, within(5 * spread * Math.sqrt(1 + row.number("frames") / frames)));
        }
        assertThat(row.get("frame_error_rate_theory")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "0.04, none, 1.213763e-1",
        "0.04, flagged, 8.946608e-3",
        "0.02, none, 8.881789e-4",
        "0.02, flagged, 2.074600e-6"
    })
    void hasTheExactWordErrorsOfAChain(String p, String erasures, double expected) {
        Row row = Runs.theory("code: rs-32-24+secded-13-8, erasures: " + erasures + ", noise: 'bsc:p=" + p + "'")
                .points()
                .get(0);
        assertThat(row.number(Measure.WORD_ERROR_RATE, Row.THEORY)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code: rs-32-24+secded-13-8, erasures: [none, flagged], interleave: [1, 3], frame.payload: [96, 101]",
                "code: rs-12-8+parity-9-8, decoder: detect, erasures: flagged, frame: {payload: 16, checksum: none}",
                "code: [rs-15-11+hamming-7-4, rs-7-6+secded-7-3], erasures: [none, flagged], frame.payload: 7",
                "code: [hamming-7-4+repetition-3-1, golay-23-12+repetition-2-1], frame: {payload: 30, checksum: '1011'}",
                "code: {polynomial: 0x4000A3, n: 60}, frame.payload: 19"
            })
    void measurementAgreesWithTheory(String settings) {
        for (Row row : Runs.rows(settings + ", noise: 'bsc:p=0.04', stop.bits: 1e6")) {
            assertThat(row.get("word_error_rate_theory")).isNotNull();
            assertThat(row.get("inner_ber_theory") != null).isEqualTo(settings.contains("+"));
            Stream.of(Rate.values())
                    .filter(rate -> !Double.isNaN(row.number(rate, Row.THEORY) + row.number(rate, "")))
                    .forEach(rate -> Runs.assertAgrees(row, rate, row.number(rate, Row.THEORY)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conv-1/2             | bsc:p=1e-2                             | convolutional codes
            KP4+secded-128-120   | bsc:p=1e-2                             | a chain unless each inner codeword holds one outer symbol
            rs-32-24+secded-13-8 | gilbert-elliott:ber=1e-2,mean-burst=9  | a chain on noise with memory
            """)
    void saysWhyThereIsNoTheory(String code, String noise, String reason) {
        Results results = Runs.theory("code: " + code + ", noise: '" + noise + "'");
        assertThat(results.points().get(0).get("word_error_rate_theory")).isNull();
        assertThat(results.notes()).anyMatch(note -> note.endsWith("no exact theory for " + reason));
    }

    @Test
    void erasingMendsMoreWordsAndMiscorrectsMore() {
        List<Row> rows =
                Runs.rows("code: rs-32-24+secded-13-8, erasures: [none, flagged], noise: 'bsc:p=0.05', stop.bits: 2e6");
        assertThat(rows.get(1).number(Measure.WORD_ERROR_RATE, Row.HIGH))
                .isLessThan(rows.get(0).number(Measure.WORD_ERROR_RATE, Row.LOW));
        assertThat(rows.get(1).number(Measure.MISCORRECTED_RATE, Row.LOW))
                .isGreaterThan(rows.get(0).number(Measure.MISCORRECTED_RATE, Row.HIGH));
    }

    /** Two flips are flagged and never corrected, so each inner codeword erases its 12 symbols: three in each of four outer ones. */
    @Test
    void theInterleaverSharesOutAnInnerCodewordsErasures() {
        String link = "code: rs-51-48+secded-104-96, erasures: flagged, frame: {payload: 192, checksum: none},"
                + " noise: 'burst:length=2,every=1768', stop.bits: 1e5, interleave: ";
        assertThat(Runs.rows(link + "[4, 2]"))
                .extracting(row -> row.number(Measure.FRAME_ERROR_RATE, ""))
                .containsExactly(0.0, 1.0);
    }

    /** Such a frame takes several segments, and reliabilities that were out of place would leave thousands of wrong bits. */
    @Test
    void reliabilitiesKeepTheirPlacesInALongInterleavedFrame() {
        Row row = Runs.rows(
                        "code: conv-2/3, decoder: soft, interleave: 77, frame.payload: 30000, noise: 'awgn:ebn0-db=4', stop.bits: 1")
                .get(0);
        assertThat(row.number("residual_bit_errors")).isLessThan(100);
    }

    @Test
    void interleavingLetsViterbiMendABurst() {
        assertThat(Runs.rows(
                        "code: conv-1/2, interleave: [1, 64], noise: 'burst:length=40,every=5000', stop.bits: 1e5"))
                .extracting(row -> row.number(Measure.FRAME_ERROR_RATE, ""))
                .containsExactly(1.0, 0.0);
    }

    /** Ties that always went one way would flatter a source of zeros. */
    @ParameterizedTest
    @ValueSource(strings = {"conv-1/2", "conv-2/3", "{convolutional: [247, 371]}"})
    void noSourceIsFavoured(String code) {
        List<Row> rows = Runs.rows("code: " + code + ", source: [random, zeros, ones], noise: 'bsc:p=0.05',"
                + " frame: {payload: 32, checksum: none}, stop.errors: 1000");
        double mean = rows.stream()
                .mapToDouble(row -> row.number(Measure.FRAME_ERROR_RATE, ""))
                .average()
                .orElseThrow();
        rows.forEach(row -> Runs.assertAgrees(row, Measure.FRAME_ERROR_RATE, mean));
    }

    @Test
    void worksUnderRetransmissionAndOverSockets() {
        List<Row> rows = Runs.rows("code: [conv-3/4, rs-32-24+secded-13-8], arq: selective-repeat, link.rate: 1e6,"
                + " transport: [memory, tcp], frame.payload: 44, noise: 'bsc:p=0.02', stop.bits: 3e5");
        assertThat(Runs.counts(List.of(rows.get(0), rows.get(2))))
                .isEqualTo(Runs.counts(List.of(rows.get(1), rows.get(3))));
        assertThat(rows.get(0).number("transmissions_per_frame")).isGreaterThan(1.2);
        Runs.assertAgrees(rows.get(2), Measure.INNER_BER, rows.get(2).number(Measure.INNER_BER, Row.THEORY));
        assertThat(rows.get(0).get("inner_ber")).isNull();
    }
}
