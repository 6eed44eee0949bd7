package dev.noisewire.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** The example that docs/embedding.md shows. */
    private static void example(PrintWriter out) throws IOException {
        Simulation simulation = Simulation.parse("""
                code: [hamming-7-4, secded-8-4]
                noise: {model: bsc, p: 1e-2}
                """);
        for (Map<String, Object> point : simulation.set("stop.errors", "200").run()) {
            out.println(point.get("code") + " " + point.get("residual_ber"));
        }
    }

    @Test
    void theExampleMeasures() throws IOException {
        StringWriter text = new StringWriter();
        example(new PrintWriter(text));

        // The exact rate is 8.74e-4, and some 1,200 miscorrections put 20% six deviations away.
        String[] first = text.toString().lines().findFirst().orElseThrow().split(" ", 2);
        assertThat(first[0]).isEqualTo("hamming-7-4");
        assertThat(Double.parseDouble(first[1])).isBetween(7.0e-4, 10.5e-4);
    }

    @Test
    void aMistakeSaysWhereItIs() {
        assertThatThrownBy(() -> Simulation.parse("code: none\nnoize: bsc"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("line:2: noize: unknown key; did you mean 'noise'?");
    }
}
