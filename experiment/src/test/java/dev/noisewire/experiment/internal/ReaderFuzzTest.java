package dev.noisewire.experiment.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.logs.LogComparer;
import dev.noisewire.config.internal.logs.SentLog;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.compare.BitOrder;
import dev.noisewire.core.internal.compare.Comparer;
import dev.noisewire.core.internal.compare.Differences;
import dev.noisewire.core.internal.fit.Fit;
import dev.noisewire.core.internal.fit.Fitter;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.teaching.internal.BitString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Jazzer's target under the fuzz profile, and otherwise a seeded property. Whatever the text, each reader gives a
 * result or a refusal. The first byte chooses the reader.
 */
public class ReaderFuzzTest {
    private static final List<List<String>> SAMPLES = List.of(
            List.of(
                    """
                    name: x
                    code: [Hamming(7,4), {polynomial: 0x13, n: 15}, none]
                    parity: [odd, even]
                    noise:
                      - bsc:p=1e-3,0.1
                      - {model: awgn, ebn0-db: 0:2:4}
                      - &a {model: fixed, flips: {from: 0, to: 1, points: 2}}
                      - *a
                    frame: {payload: 1 KiB, checksum: none}
                    stop: {errors: 10^3, time: 5s}
                    """,
                    "{\"code\": \"BCH(15,7,2)\", \"noise\": \"gilbert-elliott:ber=1%,mean-burst=20\", \"seed\": [1, 2], \"name\": \"a\\x92b\"}"),
            List.of(
                    "% checks\nG = [1 1 1];\nH = [1 1 0; 0 1 1];\n",
                    "int H[2][3] = {{1,1,0}, /* c */ {0,1,1}};",
                    ",0,1,2\n0,1,1,0\n1,0,1,1\n",
                    "2 3\n110\n\n011\n",
                    "H =\n Columns 1 and 2:\n1 1\n0 1\n Column 3:\n0\n1\n",
                    "\\begin{bmatrix}1&1&0\\\\0&1&1\\end{bmatrix}",
                    "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n2 3\n"),
            List.of(
                    "# noisewire trace, format 2\n3\n# packets: 2 of 8 bits\n17\n# packets: 1 of 4 bits\n# lost: 1 packets\n# length: 20 bits\n",
                    "offset\n1\n9.0\n1.000e+01 # late\n",
                    "# mask\n0010\n1000\n01\n",
                    "0\n1\n0\n"),
            List.of("1011", "0xE4 0x0F", "[1, 0, 1]", "4'b1011 e4fh"),
            List.of(
                    "format: 1\nflip: [1e-7, 0.4]\ntransitions:\n- [0.99, 0.01]\n- [0.1, 0.9]\nrecording: {bits: 99, packets: 3, lost: 1}\n",
                    "{flip: [0], transitions: [[1]]}"),
            List.of(
                    "0fbd56f4\n0fbe56f8\r\n14:11:06.604 | 0f bf 56 fc | -90 ok\n7,0x0f,0xc0,0x5",
                    "rx=0f:bd:56 12 \\x0f\\xbd\n1 2 3 4\n"));

    @Property(tries = 4000, seed = "1")
    void anyTextGivesAResultOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int reader = random.nextInt(SAMPLES.size());
        List<String> samples = SAMPLES.get(reader);
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int edits = random.nextInt(5); edits > 0; edits--) {
            String donor = samples.get(random.nextInt(samples.size())) + "\n[](){}:,;=-'\"\u0085é1e999";
            int from = random.nextInt(donor.length());
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(4),
                    donor.substring(from, Math.min(donor.length(), from + random.nextInt(6))));
        }
        fuzzerTestOneInput(((char) reader + text.toString()).getBytes(UTF_8));
    }

    /** Regular expressions may recurse, or backtrack for hours, on long runs of one thing. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1 ", " ", "a", "1,", "[", "a=", "1.", "\\", "0\n", "a b", ";a=[", "1:"})
    void longRunsGiveAResultOrARefusal(String piece) throws IOException {
        String run = piece.repeat(400_000 / piece.length()) + "x";
        for (String start : List.of(
                "\1",
                "\1H = ",
                "\2",
                "\3",
                "\4",
                "\4flip: ",
                "\5",
                "\0",
                "\0noise: bsc:p=0\ncode: ",
                "\0code: none\nnoise: bsc:p=",
                "\0code: none\nnoise: ",
                "\0code: none\nnoise: bsc:p=0\nsource: ")) {
            fuzzerTestOneInput((start + run).getBytes(UTF_8));
        }
    }

    /** Spark and the report hand an experiment on as JSON. */
    @Property(tries = 300, seed = "2")
    void anyNameSurvivesBeingWrittenAndReadAgain(@ForAll @StringLength(max = 20) String name) {
        assertReadsAgain(Definition.parse("code: none\nnoise: bsc:p=0")
                .set("--name", "name", "a\u0092\u0085\u007f" + name + "\uFFFE😀")
                .experiment());
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        byte[] text = Arrays.copyOfRange(input, 1, input.length);
        Path file = Files.write(Files.createTempFile("noisewire", ".txt"), text);
        try {
            switch (Math.floorMod(input[0], SAMPLES.size())) {
                case 0 ->
                    assertReadsAgain(Definition.parse(new String(text, UTF_8), "text", Map.of())
                            .experiment());
                case 1 ->
                    assertThat(read("{code: f.txt, noise: 'bsc:p=0'}", file)
                                    .link()
                                    .code()
                                    .k())
                            .isPositive();
                case 2 -> {
                    Trace trace = read("{code: none, noise: 'trace:file=f.txt'}", file)
                            .noise()
                            .model()
                            .recording()
                            .orElseThrow();
                    if (trace.flips() > 0 && trace.flips() < 20) {
                        assertThat(Fit.of(trace, new Fitter(trace).fit(OptionalInt.of(1)))
                                        .finding())
                                .isNotEmpty();
                    }
                }
                case 4 ->
                    assertThat(read("{code: none, noise: 'markov:file=f.txt'}", file)
                                    .noise()
                                    .model()
                                    .markov()
                                    .orElseThrow()
                                    .bitErrorRate())
                            .isBetween(0.0, 1 + 1e-9);
                case 5 -> compareWithItself(file, text);
                default ->
                    assertThat(BitString.parse(new String(text, UTF_8)).bits()).matches("[01]+");
            }
        } catch (ConfigException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotStartWith("again");
        } finally {
            Files.delete(file);
        }
    }

    private static void compareWithItself(Path log, byte[] text) throws IOException {
        SentLog.shareOfPackets(log);
        Differences counts = new Differences(Differences.Listener.NONE);
        Comparer comparer = new LogComparer(new SentLog(log, BitOrder.MSB_FIRST), "log", BitOrder.MSB_FIRST, counts);
        comparer.accept(text, text.length);
        comparer.finish(true);
        assertThat(counts.packets() + counts.lost()).isPositive();
    }

    private static Point read(String experiment, Path file) {
        return Definition.parse(experiment, "text", Map.of("f.txt", file)).onePoint();
    }

    private static void assertReadsAgain(Experiment experiment) {
        Experiment again = Definition.parse(Json.line(experiment.definition()), "again", Map.of())
                .experiment();
        assertThat(again.name()).isEqualTo(experiment.name());
        assertThat(again.points()).isEqualTo(experiment.points());
    }
}
