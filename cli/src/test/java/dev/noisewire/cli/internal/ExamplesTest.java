package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A class of its own, so that it runs beside the other commands' tests. */
class ExamplesTest {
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
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80).hasSizeBetween(8, 36);
        JsonNode results =
                new ObjectMapper().readTree(folder.resolve("results.json").toFile());
        assertThat(results.get("finding")).isNotEmpty();
        results.get("finding")
                .forEach(sentence -> assertThat(run.out()).containsIgnoringWhitespaces(sentence.asText()));
        assertThat(run.err()).contains("Measured").doesNotContain("\r", "\033");
        JsonNode points = results.get("points");
        List<String> csv = Files.readAllLines(folder.resolve("results.csv"));
        assertThat(csv).hasSize(points.size() + 1);
        assertThat(points.get(0).fieldNames())
                .toIterable()
                .containsExactly(csv.get(0).split(",", -1));
        assertThat(folder.resolve("metrics.prom")).content().contains("noisewire_codewords_total");
    }
}
