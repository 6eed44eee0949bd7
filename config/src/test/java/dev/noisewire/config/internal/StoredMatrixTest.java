package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.stage.Codeword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrix files that the first release read. Never remake the golden ones. */
class StoredMatrixTest {
    private static final String GOLDEN = "src/test/resources/golden/matrix-1/";

    private static Experiment read(String code) {
        return Definition.parse("noise: bsc:p=0\ncode: " + code).experiment();
    }

    private static Code code(Experiment experiment) {
        return experiment.points().get(0).link().code();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            syndrome-generator|as the parity-check matrix of a (7,4) code
            dual-generator|as the parity-check matrix of a (7,4) code
            dual-on-second-line|as the parity-check matrix of a (7,4) code
            parity-generator|as the parity-check matrix of a (7,4) code
            remark-on-generator|as the parity-check matrix of a (7,4) code
            two-titles|as the parity-check matrix of a (7,4) code
            named-dual|as the parity-check matrix of a (7,4) code
            matlab-call|
            matlab-two-results|
            octave-call|
            numpy-call|
            script-call|as the parity-check matrix of a (7,4) code
            named-rows|as the parity-check matrix of a (7,4) code
            last-row-called-h|as the parity-check matrix of a (7,4) code
            two-blocks|as the parity-check matrix of a (7,4) code
            open-bracket|as the parity-check matrix of a (7,4) code
            title-with-bits|as the parity-check matrix of a (7,4) code
            title-with-star|as the parity-check matrix of a (7,4) code
            wrong-size-in-title|as the parity-check matrix of a (7,4) code
            generator-comment|as the generator matrix of a (7,4) code, where the first release
            generator-name|as the generator matrix of a (7,4) code, where the first release
            generator-call|as the generator matrix of a (7,4) code, where the first release
            both-labelled|as the parity-check matrix of a (7,4) code
            """)
    void opensAsHammingsCode(String name, String warning) {
        Experiment experiment = read(GOLDEN + name + ".txt");

        assertThat(Codeword.generator(code(experiment))).hasSize(4).allMatch(StoredMatrixTest::isHammingCodeword);
        assertThat(experiment.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    /** The positions of a codeword's ones, counted from 1, sum to 0 without carries. */
    private static boolean isHammingCodeword(String word) {
        return IntStream.rangeClosed(1, 7)
                        .filter(i -> word.charAt(i - 1) == '1')
                        .reduce(0, (a, b) -> a ^ b)
                == 0;
    }

    @Test
    void anAlistMayHaveOnlyOnesAndZerosInItsWeights() {
        assertThat(code(read(GOLDEN + "weights-of-ten.alist")).k()).isEqualTo(18);
    }

    @Test
    void theKeySettlesADoubt() {
        Experiment experiment = read("{generator: " + GOLDEN + "dual-generator.txt}");

        assertThat(code(experiment).k()).isEqualTo(3);
        assertThat(experiment.warnings()).noneMatch(warning -> warning.contains("read "));
    }

    /** Lin and Costello give the generator polynomial of BCH (127,106) in octal. */
    @Test
    void anUnlabelledGeneratorIsNotSentToAnotherCode(@TempDir Path folder) throws IOException {
        String polynomial = Integer.toBinaryString(Integer.parseInt("11554743", 8));
        Path file = Files.writeString(
                folder.resolve("BCH_127_106.gmat"),
                IntStream.range(0, 106)
                        .mapToObj(row -> "0".repeat(row) + polynomial + "0".repeat(105 - row))
                        .collect(joining("\n")));

        assertThatThrownBy(() -> read(file.toString()))
                .hasMessageContaining("{generator: FILE}, for a (127,106) code")
                .hasMessageNotContaining("ebch");
        assertThat(code(read("{generator: " + file + "}"))).isEqualTo(Code.named("bch-127-106"));
    }
}
