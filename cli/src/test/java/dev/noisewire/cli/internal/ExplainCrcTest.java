package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCrcTest {
    /** The CRC catalogue's check string, "123456789". */
    private static final String DIGITS = "0x313233343536373839";

    private static JsonNode json(String arguments) throws IOException {
        return Cli.run("explain " + arguments + " --format json").json();
    }

    private static String prose(String arguments) {
        return Cli.run("explain " + arguments).out().replaceAll("\\s+", " ");
    }

    /** Two textbook examples, the first in each notation. */
    @ParameterizedTest
    @CsvSource({
        "1101011011, 10011, 1100001010, 1110",
        "1101011011, x^4+x+1, 1100001010, 1110",
        "1101011011, crc-4:0x3, 1100001010, 1110",
        "1101011011, crc-4:koopman=0x9, 1100001010, 1110",
        "1101011011, crc-4/g-704, 1100001010, 1110",
        "101110, 1001, 101011, 011",
        "0, 11, 0, 0"
    })
    void dividesTheWorkedExamples(String data, String checksum, String quotient, String remainder) throws IOException {
        JsonNode json = json("crc " + data + " --checksum " + checksum);
        assertThat(Stream.of("quotient", "remainder", "codeword")
                        .map(name -> json.get(name).asText()))
                .containsExactly(quotient, remainder, data + remainder);
        assertThat(json.has("note")).isEqualTo(checksum.contains("/"));
    }

    @Test
    void laysTheDivisionOutInColumns() {
        assertThat(Cli.run("explain crc 101 --checksum 1011").out()).contains("""
                                   1 0 0  quotient
                             ___________
                   1 0 1 1 ) 1 0 1 0 0 0
                             1 0 1 1
                             -------
                               0 0 1 0
                               0 0 0 0
                               -------
                                 0 1 0 0
                                 0 0 0 0
                                 -------
                                   1 0 0  remainder
                """);
    }

    /** These CRCs have no initial value, reflection or final XOR, so the division gives their published check values. */
    @ParameterizedTest
    @CsvSource({"crc-8:0x07, F4", "crc-15:0x4599, 059E", "crc-16:0x1021, 31C3", "crc-32:0x814141AB, 3010BF7F"})
    void aFoldedDivisionEndsInTheCataloguesCheckValue(String checksum, String check) throws IOException {
        String arguments = "crc " + DIGITS + " --checksum " + checksum;
        String remainder = json(arguments).get("remainder").asText();
        assertThat(Long.parseLong(remainder, 2)).isEqualTo(Long.parseLong(check, 16));
        assertThat(prose(arguments)).contains("so far", remainder + " remainder", "0x" + check);
    }

    @ParameterizedTest
    @CsvSource({"11010110111110, 0000, accepted", "11010110111111, 0001, rejected", "11010110101110, 0011, rejected"})
    void checksAReceivedWord(String word, String remainder, String verdict) throws IOException {
        String arguments = "decode " + word + " --checksum 10011";
        assertThat(json(arguments).get("remainder").asText()).isEqualTo(remainder);
        assertThat(prose(arguments)).contains("Verdict: " + verdict).doesNotContain("what was sent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10011 --flip 3|11110110111110|detected|every single flip",
                "10011 --flip 3 --numbering right|11010110111010|detected|--flip 10,11,14",
                "10011 --flip 1,4|01000110111110|detected|every burst of up to 4 bits",
                "10011 --flip 1,5|01011110111110|detected|do not form a multiple",
                "1001 --flip 1,2,9|0001011001100|detected|every odd number",
                "10011 --flip 1,4,5|01001110111110|undetected|slips through",
                "10011 --flip 1,2,5 --numbering right|11010110101101|undetected|slips through"
            })
    void saysWhetherFlipsAreCaught(String flags, String received, String outcome, String says) throws IOException {
        String arguments = "crc 1101011011 --checksum " + flags;
        JsonNode json = json(arguments);
        assertThat(json.get("received").asText()).isEqualTo(received);
        assertThat(json.get("outcome").asText()).isEqualTo(outcome);
        assertThat(prose(arguments)).contains("what was sent: " + outcome, says);
    }

    @ParameterizedTest
    @ValueSource(strings = {"11", "10011", "crc-16/modbus", "crc32c"})
    void everyLengthFitsEightyColumns(String checksum) {
        IntStream.concat(IntStream.rangeClosed(1, 70), IntStream.of(4096)).forEach(bits -> {
            Cli call = Cli.run("explain crc " + "1".repeat(bits) + " --flip 1 --checksum " + checksum);
            assertThat(call.out().lines()).isNotEmpty().allMatch(line -> line.length() <= 80);
        });
    }

    static Stream<Arguments> refusesBadInput() {
        return Stream.of(
                Arguments.of("crc 1011", "name the generator"),
                Arguments.of("crc 1011 --checksum none", "nothing to divide by"),
                Arguments.of("crc 1011 --checksum crc16", "could mean several polynomials"),
                Arguments.of("crc 1011 --checksum 1010", "has no term 1"),
                Arguments.of("crc 1011 --checksum 1011 --parity odd", "--parity goes with a correcting code"),
                Arguments.of("crc 1011 --checksum 1011 --flip 8", "has positions 1 to 7"),
                Arguments.of("crc 1011 --checksum 1011 --flip 2,2", "listed twice"),
                Arguments.of("decode 101 --checksum 1011", "at least 4 bits"),
                Arguments.of("decode 10110 --checksum 1011 --flip 1", "goes with 'explain crc'"),
                Arguments.of("crc " + "1".repeat(4097) + " --checksum 1011", "up to 4096 data bits"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusesBadInput(String arguments, String message) {
        Cli call = Cli.run("explain " + arguments);
        assertThat(call.err()).contains(message);
        assertThat(call.status()).isEqualTo(2);
    }
}
