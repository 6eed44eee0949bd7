package dev.noisewire.teaching.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.teaching.internal.Notation.Numbering;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words are worked examples from course notes, recomputed outside this project. */
class LessonTest {
    static Lesson.Question ask(String code, String setting, Numbering numbering, String bits) {
        return new Lesson.Question(Definition.parse("{" + setting + "}"), code, numbering, BitString.parse(bits));
    }

    private static Lesson.Question ask(String code, String bits) {
        return ask(code, "parity: even", Numbering.LEFT, bits);
    }

    @ParameterizedTest
    @CsvSource({
        "1011, parity: even, LEFT, 0110011",
        "0101, parity: even, LEFT, 0100101",
        "1100101, parity: odd, LEFT, 11101001101",
        "11001, parity: even, RIGHT, 111001101",
        "1011, parity: odd, LEFT, 1011011",
        "1011, parity: even, RIGHT, 1010101",
        "1011, overall-parity: last, LEFT, 01100110",
        "1011, overall-parity: first, LEFT, 00110011"
    })
    void encodes(String data, String setting, Numbering numbering, String codeword) {
        assertThat(Lesson.encode(ask(null, setting, numbering, data), null).json())
                .containsEntry("data", data)
                .containsEntry("codeword", codeword);
    }

    @ParameterizedTest
    @CsvSource({
        "0110011, LEFT, 0, 0110011, 1011",
        "0010011, LEFT, 2, 0110011, 1011",
        "0100111, LEFT, 6, 0100101, 0101",
        "0110101, LEFT, 3, 0100101, 0101",
        "110001101, RIGHT, 7, 111001101, 11001",
        "0xE4F, LEFT, 2, 101001001111, 10101111"
    })
    void decodes(String received, Numbering numbering, int syndrome, String codeword, String data) {
        assertThat(Lesson.decode(ask(null, "parity: even", numbering, received)).json())
                .containsEntry("syndrome", syndrome)
                .containsEntry("codeword", codeword)
                .containsEntry("data", data)
                .doesNotContainKey("outcome");
    }

    @ParameterizedTest
    @CsvSource({
        "hamming, 5, corrected",
        "hamming, 3 5, miscorrected",
        "hamming, 1 2 3, undetected",
        "secded, 8, corrected",
        "secded, 3 5, uncorrectable"
    })
    void knowingBothEndsTellsWhetherTheDecoderWasFooled(String code, String flips, String outcome) {
        List<Integer> positions =
                Stream.of(flips.split(" ", -1)).map(Integer::valueOf).toList();
        assertThat(Lesson.encode(ask(code, "1011"), positions).json()).containsEntry("outcome", outcome);
    }

    @Test
    void aShortenedCodesSyndromeMayNameNoPosition() {
        assertThat(Lesson.encode(ask("hamming", "0xAF"), List.of(1, 12)).json())
                .containsEntry("syndrome", 13)
                .containsEntry("verdict", "uncorrectable");
    }

    @Test
    void aWordOfEightBitsIsTakenForSecded() {
        assertThat(Lesson.decode(ask(null, "01100110")).json()).containsEntry("code", "secded-8-4");
        assertThatThrownBy(() -> Lesson.decode(ask("hamming", "01100110")))
                .hasMessageContaining("no Hamming code has words of 8 bits");
    }

    @Test
    void flipsLieInTheWordAndDiffer() {
        assertThatThrownBy(() -> Lesson.encode(ask(null, "1011"), List.of(8))).hasMessageContaining("positions 1 to 7");
        assertThatThrownBy(() -> Lesson.encode(ask(null, "1011"), List.of(3, 3)))
                .hasMessageContaining("listed twice");
    }
}
