package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChooseCommandTest {
    @TempDir
    Path folder;

    private Cli choose(String flags) {
        return Cli.run("choose --noise bsc:p=1e-3 --frame-payload 32 --out " + folder + " " + flags);
    }

    @Test
    void theAnswerFitsOneScreenAndItsFileServesTheOtherCommands() throws IOException {
        Cli run = choose("--target frame_error_rate=1e-6");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80).hasSizeBetween(10, 22);
        assertThat(run.out())
                .containsPattern("bch-342-288 +7.6e-8 +43.8% +best")
                .containsPattern("golay-23-12 .* met");
        assertThat(folder.resolve("curves.svg"))
                .content()
                .contains("frontier", "target 1e-6", "Goodput", "bch-342-288");
        assertThat(folder.resolve("report.html")).content().contains("The finalists", "Choose bch-342-288");

        String config = " --config " + folder.resolve("chosen.yaml");
        byte[] text = "from a log to a choice".getBytes(UTF_8);
        assertThat(Cli.run(Cli.run(text, "encode" + config).data(), "decode" + config)
                        .data())
                .isEqualTo(text);
        assertThat(Cli.run("report " + folder.resolve("results.json") + " --out " + folder.resolve("again"))
                        .status())
                .isZero();
        assertThat(folder.resolve("again/curves.svg")).hasSameTextualContentAs(folder.resolve("curves.svg"));
    }

    @Test
    void whenNothingMeetsTheLimitNoRowIsChosenAndNoOldFileRemains() throws IOException {
        assertThat(choose("--target frame_error_rate=0.5 --format csv").out()).contains(",chosen,");
        assertThat(folder.resolve("chosen.yaml")).exists();
        JsonNode results = choose("--target frame_error_rate=1e-9 --code none,hamming-7-4 --format json")
                .json();
        assertThat(results.findValuesAsText("chosen")).containsExactly("false", "false");
        assertThat(folder.resolve("chosen.yaml")).doesNotExist();
    }

    @Test
    void theTableShowsWhatWasChosenEvenIfEveryRowHasIt() {
        assertThat(choose("--target frame_error_rate=0.1 --code golay-23-12 --interleave 2,4")
                        .out())
                .containsPattern("code +depth");
    }

    @Test
    void aMissingTargetIsRefusedBeforeAnyFileIsMade() {
        Cli run = Cli.run("choose --noise bsc:p=1e-3 --out " + folder.resolve("never"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--target frame_error_rate=1e-4");
        assertThat(folder.resolve("never")).doesNotExist();
    }
}
