package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a pattern or a log to a model. */
class LinkCommandsTest {
    private static final String BURSTS = "gilbert-elliott:ber=2e-3,mean-burst=20";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"prbs23", "FILE"})
    void compareRecordsWhatCorruptDid(String sent) throws IOException {
        byte[] pattern = Cli.run("pattern prbs23 --bytes 100000").data();
        Path file = Files.write(folder.resolve("sent"), pattern);
        byte[] line = Cli.run(pattern, "corrupt --noise " + BURSTS + " --record " + folder.resolve("done"))
                .data();

        JsonNode json = Cli.run(
                        line,
                        "compare " + sent.replace("FILE", file.toString()) + " - --format json --record "
                                + folder.resolve("seen"))
                .json();

        assertThat(folder.resolve("seen")).hasSameTextualContentAs(folder.resolve("done"));
        assertThat(json.get("flips").asLong())
                .isEqualTo(Files.readAllLines(folder.resolve("done")).size() - 2L);
        assertThat(json.toString())
                .contains("\"bits\":800000", "\"slips\":0", "\"inverted\":false", "The link is bursty");
    }

    @Test
    void aLineThatDiesGetsNoCleanVerdict() {
        byte[] line = Arrays.copyOf(Cli.run("pattern prbs15 --bytes 9000").data(), 18_000);

        assertThat(Cli.run(line, "compare prbs15 -").out())
                .contains("50% of what arrived", "may be far worse")
                .doesNotContain("confidence");
    }

    @Test
    void aUartSendsTheLowBitFirst() throws IOException {
        byte[] line =
                Cli.run("pattern prbs7 --bytes 1000 --bit-order lsb-first").data();
        assertThat(line).startsWith(0x40, 0x30, 0x14);
        line[100] ^= 1;

        Cli.run(line, "compare prbs7 - --bit-order lsb-first --record " + folder.resolve("t"))
                .data();

        assertThat(Files.readAllLines(folder.resolve("t"))).element(1).isEqualTo("800");
    }

    @Test
    void nothingInCommonGivesStatus3AHintAndSparesAnOlderTrace() throws IOException {
        Path trace = Files.writeString(folder.resolve("t"), "5\n");

        Cli call = Cli.run(
                Cli.run("pattern prbs15 --bytes 9000 --bit-order lsb-first").data(),
                "compare prbs15 - --record " + trace);

        assertThat(call.status()).isEqualTo(3);
        assertThat(call.err()).contains("nothing in common", "'--bit-order lsb-first'");
        assertThat(trace).hasContent("5\n");
        assertThat(folder.toFile().list()).containsExactly("t");
    }

    @Test
    void aLogBecomesAModelThatEveryCommandTakes() throws IOException {
        byte[] sent = Cli.run("pattern prbs23 --bytes 160000").data();
        byte[] line = Cli.run(sent, "corrupt --noise " + BURSTS).data();
        BiFunction<byte[], IntPredicate, String> log = (bytes, kept) -> IntStream.range(0, 10_000)
                .filter(kept)
                .mapToObj(i -> HexFormat.of().formatHex(bytes, 16 * i, 16 * i + 16) + "\n")
                .collect(joining());
        Path sentLog = Files.writeString(folder.resolve("sent"), log.apply(sent, i -> true));
        Path trace = folder.resolve("trace");

        JsonNode counts = Cli.run(
                        log.apply(line, i -> i % 5 != 2).getBytes(UTF_8),
                        "compare " + sentLog + " - --format json --record " + trace)
                .json();
        JsonNode fit =
                Cli.run("fit " + trace + " --format json --out " + folder).json();

        assertThat(counts.toString()).contains("\"packets\":10000", "\"packets_lost\":2000", "\"bits\":1024000");
        assertThat(fit.toString())
                .contains("\"states\":2", "\"loss\":0.2", "{\"bits\":7,\"depth\":16,\"flips\":2,\"seen\":");
        assertThat(fit.get("ber")).isEqualTo(counts.get("ber"));
        assertThat(folder.resolve("fit.svg"))
                .content()
                .contains("independent flips")
                .doesNotContain("NaN", "Infinity");
        assertThat(Cli.run("fit " + trace + " --out " + folder).out().lines()).allMatch(text -> text.length() <= 80);
        String model = " --noise markov:file=" + folder.resolve("model.yaml");
        assertThat(Cli.run(sent, "corrupt" + model).data()).isNotEqualTo(sent);
        assertThat(Cli.run("theory --code golay24" + model).err()).contains("lost 20% of its packets");

        Cli replay = Cli.run("run --code none,hamming-7-4,rs-15-11 --frame-payload 4 --noise trace:file=" + trace
                + " --format json --out " + folder);
        assertThat(replay.json().findValues("channel_flips")).hasSize(3).containsOnly(counts.get("flips"));
        assertThat(replay.err()).contains("joined end to end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pattern prbs13                            | 2 | the patterns are prbs7,
            compare prbs13 -                          | 2 | the patterns are prbs7,
            compare prbs7 - --bit-order backward      | 2 | lsb-first
            compare prbs7 gone                        | 1 | cannot read gone
            compare gone -                            | 1 | cannot read gone
            compare prbs7 -                           | 3 | Nothing arrived
            compare prbs7 FILE --record FILE          | 2 | would overwrite the input
            fit FILE                                  | 2 | holds no flips
            fit FILE --states 9                       | 2 | from 1 to 8
            """)
    void badInputIsNamed(String line, int status, String words) throws IOException {
        Cli call = Cli.run(line.replace(
                "FILE",
                Files.writeString(folder.resolve("f"), "# length: 99 bits\n").toString()));

        assertThat(call.status()).isEqualTo(status);
        assertThat(call.err()).contains(words);
    }
}
