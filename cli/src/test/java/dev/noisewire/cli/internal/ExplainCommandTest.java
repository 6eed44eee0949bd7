package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    @ParameterizedTest
    @CsvSource({
        "1011, 0110011",
        "0101, 0100101",
        "1100101 --parity odd, 11101001101",
        "11001 --numbering right, 111001101",
        "1011 --parity odd, 1011011",
        "1011 --numbering right, 1010101",
        "1 0 1 1 --code secded-8-4, 01100110",
        "0xB --overall-parity first, 00110011",
        "1011 --layout cyclic, 1001011",
        "1000 --layout cyclic, 1101000",
        "01000111100 --layout cyclic, 010101000111100"
    })
    void encodesTheWorkedExamples(String arguments, String codeword) throws IOException {
        assertThat(Cli.run("explain encode --format json " + arguments)
                        .json()
                        .get("codeword")
                        .asText())
                .isEqualTo(codeword);
        assertThat(Cli.run("explain encode " + arguments).out()).contains("codeword  " + codeword);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0110011|0|null|0110011|1011|Every check holds",
                "0010011|2|2|0110011|1011|only a check bit was hit",
                "0100111|6|6|0100101|0101|110 in binary = 6",
                "0110101|3|3|0100101|0101|position 3 (d1)",
                "110001101 --numbering right|7|7|111001101|11001|r = 4: 16 >= 5 + 4 + 1 = 10, enough",
                "0xE4F|2|2|101001001111|10101111|(0xA4F)",
                "0x33 --code hamming-7-4|0|null|0110011|1011|(0xB)",
                "100000000001|13|null|100000000001|00000001|Syndrome 13 names no position",
                "01100111|0|8|01100110|1011|The overall check fails alone",
                "10100110|3|null|10100110|1011|two bits, or another even number"
            })
    void decodesTheWorkedExamples(
            String arguments, int syndrome, String position, String codeword, String data, String says)
            throws IOException {
        JsonNode json = Cli.run("explain decode --format json " + arguments).json();
        assertThat(Stream.of("syndrome", "position", "codeword", "data")
                        .map(name -> json.get(name).asText()))
                .containsExactly(Integer.toString(syndrome), position, codeword, data);
        assertThat(Cli.run("explain decode " + arguments).out().replaceAll("\\s+", " "))
                .contains(says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1011 --flip 3,5|miscorrected", "1011 --flip 1,2,3|undetected",
                        "1011 --flip 3,5 --code secded|uncorrectable",
                "1011 --flip 3 --decoder detect|uncorrectable", "0xABC --code golay-24-12 --flip 1,9,24|corrected",
                        "1 --code none --flip 1|undetected"
            })
    void saysWhenTheDecoderWasFooled(String arguments, String outcome) {
        String text = Cli.run("explain encode " + arguments).out();
        assertThat(text).contains("Compare with what was sent: " + outcome).doesNotContain("\033");
        assertThat(text.contains("fooled"))
                .isEqualTo(Set.of("miscorrected", "undetected").contains(outcome));
    }

    @Test
    void coloursOnATerminalUnlessAskedNotTo() {
        boolean unwanted = !System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        assertThat(Cli.run(new byte[0], true, "explain", "encode", "1011").out().contains("\033["))
                .isNotEqualTo(unwanted);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "encode 1021|put 0x before hex", "encode 101 --code hamming-7-4|takes 4 data bits, but 3 were given",
                        "decode 11|no Hamming code has words of 2 bits",
                "encode 1011 --flip 8|has positions 1 to 7", "encode 1011 --flip 3,3|listed twice",
                        "decode 0110011 --flip 1|goes with 'explain encode'"
            })
    void refusesBadInput(String arguments, String message) {
        Cli call = Cli.run("explain " + arguments);
        assertThat(call.err()).contains(message);
        assertThat(call.status()).isEqualTo(2);
    }
}
