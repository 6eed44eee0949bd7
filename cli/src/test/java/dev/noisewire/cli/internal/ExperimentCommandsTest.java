package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExperimentCommandsTest {
    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndItsTableFits(Path example) throws IOException {
        Cli run = Cli.run("run " + example + " --stop-bits 1e5 --out " + folder);
        assertThat(run.out().lines())
                .allMatch(line -> line.length() <= 100)
                .anyMatch(line -> line.contains("95% interval"));
        assertThat(run.err()).startsWith("Measured").doesNotContain("\r", "\033");
        JsonNode points = new ObjectMapper()
                .readTree(folder.resolve("results.json").toFile())
                .get("points");
        List<String> csv = Files.readAllLines(folder.resolve("results.csv"));
        assertThat(csv).hasSize(points.size() + 1);
        assertThat(points.get(0).fieldNames())
                .toIterable()
                .containsExactly(csv.get(0).split(",", -1));
        assertThat(folder.resolve("metrics.prom")).content().contains("noisewire_codewords_total");
    }

    @Test
    void theWidestTableFits() {
        Cli run = Cli.run(
                "run --code secded-4110-4096,repetition-11-1 --interleave 1,2 --stop-bits 1e4 --out " + folder
                        + " --noise gilbert-elliott:good-to-bad=1.234e-100,1.234e-5,bad-to-good=0.1,p-bad=1e-3 --decoder correct --source ones,zeros");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void codingGainCrossesOverWhereTheExampleSays() throws IOException {
        List<Double> rates = Cli.run("theory --code none,hamming-7-4 --noise awgn:ebn0-db=5.8,5.9 --format json")
                .json()
                .findValues("residual_ber_theory")
                .stream()
                .map(JsonNode::asDouble)
                .toList();
        assertThat(rates.get(2)).isGreaterThan(rates.get(0));
        assertThat(rates.get(3)).isLessThan(rates.get(1));
    }

    @Test
    void aBadFileExitsBeforeAnythingRuns() throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.yaml"), "code: none\nnoise: {model: bsc, p: 0}\nstop:\n  erors: 5\n");
        Cli run = Cli.run("run " + file + " --out " + folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo("noisewire: " + file + ":4: stop.erors: unknown key; did you mean 'errors'?\n");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aTerminalGetsProgressWithTheTimeLeft() {
        String line = "run --code none --noise bsc:p=0 --stop-time 2s --out " + folder;
        assertThat(Cli.run(new byte[0], true, line.split(" ", -1)).err())
                .containsPattern("point 1/1 \\d+%, [\\d.]+ s left");
    }

    @Test
    void checkFillsInTheDefaults() {
        assertThat(Cli.run("check ../examples/hamming.yaml").out())
                .contains("35 points", "frame_payload=1024", "decoder=correct", "layout=positional");
    }

    @Test
    void inspectGivesMatricesAndCounts() throws IOException {
        JsonNode code =
                Cli.run("inspect hamming-7-4 --layout cyclic --format json").json();
        // What Octave's hammgen(3) returns.
        assertThat(code.get("parity_check")).hasToString("[\"1001011\",\"0101110\",\"0010111\"]");
        assertThat(code.get("generator")).hasToString("[\"1101000\",\"0110100\",\"1110010\",\"1010001\"]");
        assertThat(code.get("by_flips").get(2))
                .hasToString(
                        "{\"flips\":3,\"patterns\":35,\"corrected\":0,\"uncorrectable\":0,\"miscorrected\":28,\"undetected\":7}");
        assertThat(Cli.run("inspect golay-23-12").out()).contains("distance  7", "8855");
    }

    @Test
    void aNameStaysTextInASpreadsheet() {
        assertThat(Cli.run("theory --code none --noise awgn:ebn0-db=-3 --format csv --name =1+1")
                        .out())
                .contains("\n'=1+1,none,", ",-3.0,");
    }
}
