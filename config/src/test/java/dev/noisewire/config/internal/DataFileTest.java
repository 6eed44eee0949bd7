package dev.noisewire.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.core.internal.code.Codeword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    @TempDir
    Path folder;

    private Point point(String key, String value, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("data.txt"), content);
        return Definition.empty()
                .set("flag", "code", "none")
                .set("flag", key, value + file)
                .onePoint();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1010101\n0110011\n0001111",
                "# H\r\n\r\n1 0 1 0 1 0 1  \r\n0 1 1 0 0 1 1 % second\r\n0 0 0 1 1 1 1\r\n",
                "Hamming (7,4) parity checks\n1,0,1,0,1,0,1\n0,1,1,0,0,1,1\n0,0,0,1,1,1,1",
                "c1;c2;c3;c4;c5;c6;c7\n1;0;1;0;1;0;1\n0;1;1;0;0;1;1\n0;0;0;1;1;1;1",
                "\"1\"\t\"0\"\t1\t0\t1\t0\t1\n0\t1\t1\t0\t0\t1\t1\n0\t0\t0\t1\t1\t1\t1",
                "H = [1 0 1 0 1 0 1; 0 1 1 0 0 1 1; 0 0 0 1 1 1 1];",
                "H = [1,0,1,0, ...\n 1,0,1;\n 0,1,1,0,0,1,1;\n 0,0,0,1,1,1,1]",
                ">> H\nH =\n Columns 1 through 5\n 1 0 1 0 1\n 0 1 1 0 0\n 0 0 0 1 1\n Columns 6 and 7:\n 0 1\n 1 1\n 1 1",
                "array([[1, 0, 1, 0,\n 1, 0, 1],\n [0, 1, 1, 0, 0, 1, 1],\n [0, 0, 0, 1, 1, 1, 1]], dtype=uint8)",
                "[[1. 0. 1. 0. 1. 0. 1.]\n [0. 1. 1. 0. 0. 1. 1.]\n [0. 0. 0. 1. 1. 1. 1.]]",
                "1.000e+00 0.000e+00 1.000e+00 0.000e+00 1.000e+00 0.000e+00 1.000e+00\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1",
                "7 3\n3 4\n1 1 2 1 2 2 3\n4 4 4\n1 0 0\n2 0 0\n1 2 0\n3 0 0\n1 3 0\n2 3 0\n1 2 3\n1 3 5 7\n2 3 6 7\n4 5 6 7",
                "7 3\n3 4\n1 1 2 1 2 2 3\n4 4 4\n1\n2\n1 2\n3\n1 3\n2 3\n1 2 3\n1 3 5 7\n2 3 6 7\n4 5 6 7"
            })
    void readsAMatrixAsPeoplePasteIt(String text) throws IOException {
        assertThat(Codeword.parityCheck(point("code", "", text).link().code()))
                .containsExactly("1010101", "0110011", "0001111");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 0 1/1 1|data.txt:2: row 2 has 2 entries, but row 1 has 3",
                "1 0 1/1 2 0|data.txt:2: a parity-check matrix holds only 0 and 1",
                "1 O 1/1 1 0|data.txt:1: a parity-check matrix holds only 0 and 1, but here is 'O'",
                "title|no rows",
                "0 0 0|all zeros",
                "3 1/1 2/1 1 0/2/1/1/1 3|row 1 disagrees",
                "7 3/3 4/1 1|the alist ends here"
            })
    void refusesABadMatrix(String text, String message) {
        assertThatThrownBy(() -> point("code", "", text.replace('/', '\n')))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1\n9\n10\n", "# flips\r\n10 \r\n\r\n1\r\n9 # late", "offset\n1.000e+00\n9.0\n10,"})
    void readsATrace(String text) throws IOException {
        byte[] data = new byte[4];
        point("noise", "trace:file=", text).noise().model().start(1).corrupt(data, 0, 32);
        assertThat(data).asHexString().isEqualTo("40600000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1/-2|data.txt:2: expected one bit offset", "1/2.5|data.txt:2", "4/4|4 is listed twice"})
    void refusesABadTrace(String text, String message) {
        assertThatThrownBy(() -> point("noise", "trace:file=", text.replace('/', '\n')))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "#DIV/0!", "#N/A", "about 1"})
    void aBadFirstCellIsNoTitleOrComment(String cell, @TempDir Path here) throws IOException {
        Path file = Files.writeString(here.resolve("h.csv"), cell + ",1,0,1,1,0,0\n1,0,1,1,0,1,0\n");

        assertThatThrownBy(() ->
                        Definition.parse("code: " + file + "\nnoise: bsc:p=0").experiment())
                .hasMessageContaining("h.csv:1: a parity-check matrix holds only 0 and 1");
    }

    @Test
    void fencesAndExponentsChangeNothing(@TempDir Path here) throws IOException {
        Path file = Files.writeString(here.resolve("h.csv"), "```text\n1E+00,1E+00,0E+00\n1,0,1\n```\n");

        Experiment experiment =
                Definition.parse("code: " + file + "\nnoise: bsc:p=0").experiment();

        assertThat(Codeword.parityCheck(experiment.points().get(0).link().code()))
                .containsExactly("110", "101");
    }
}
