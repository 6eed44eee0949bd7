package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainProtocolTest {
    private static JsonNode json(String arguments) throws IOException {
        return Cli.run("explain " + arguments + " --format json").json();
    }

    private static String prose(String arguments) {
        return Cli.run("explain " + arguments).out().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/crc-check-values.csv")
    @CsvSource({"crc-32, 0xCBF43926", "crc32c, 0xE3069283", "X.25, 0x906E", "x25, 0x906E", "Modbus, 0x4B37"})
    void givesThePublishedCheckValueAndAcceptsItsOwnFrame(String name, String check) throws IOException {
        JsonNode sent = json("crc --text 123456789 --checksum " + name);
        assertThat(sent.get("crc").asText()).isEqualTo(check);
        JsonNode received = json("decode " + sent.get("frame").asText() + " --checksum " + name);
        assertThat(received.get("verdict").asText()).isEqualTo("accepted");
        assertThat(received.get("received_crc").asText()).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decode 01 05 00 01 FF 00 DD FA|crc-16/modbus|Verdict: accepted
            decode FF 03 C0 21 01 01 00 04 D1 B5|crc-16/x-25|Verdict: accepted
            decode 40 00 00 00 00 95|crc-7/mmc|Verdict: accepted
            decode 01 05 00 01 FF 00 FA DD|crc-16/modbus|valid with its check bytes swapped
            decode 0x313233343536373839059E|crc-15/can|valid with the spare bits before its CRC
            decode 01 05 00 01 FF 01 DD FA|crc-16/modbus|It was damaged
            crc 01 10 00 01 00 01|crc-16/modbus|frame 01 10 00 01 00 01 50 09
            crc 01 03 00 00 00 02|crc-16/modbus|Read the input as 6 bytes
            crc 01:03:00:00:00:02|crc-16/modbus|0x0BC4
            crc 0x1, 0x3, 0x0, 0x0, 0x0, 0x2|crc-16/modbus|0x0BC4
            crc 0110 0001|crc-16/modbus|plain division
            crc 01 10|10011|The CRC of 0110 with
            crc --text A|10011|The CRC of 01000001 with
            crc 01 03 --flip 8|crc-16/modbus|received 00 03
            crc 01 03 --flip 17 --numbering right|crc-16/modbus|received 01 02
            """)
    void readsFramesAsTheirProtocolsDo(String arguments, String checksum, String says) {
        assertThat(prose(arguments + " --checksum " + checksum)).contains(says);
    }

    @ParameterizedTest
    @CsvSource({"crc-16/modbus", "crc-32", "crc-12/umts", "crc-5/usb", "crc-15/can"})
    void theFlipsThatItSuggestsSlipThrough(String checksum) throws IOException {
        String arguments = "crc 0xA5 --checksum " + checksum + " --flip ";
        assertThat(json(arguments + 1).get("outcome").asText()).isEqualTo("detected");
        String flips = prose(arguments + 1).replaceFirst(".*--flip", "").replace(" ", "");
        assertThat(json(arguments + flips).get("outcome").asText()).isEqualTo("undetected");
    }

    @Test
    void aLongFrameAgreesWithTheJdkAndStaysReadable() {
        byte[] data = new byte[256];
        new Random(1).nextBytes(data);
        CRC32 jdk = new CRC32();
        jdk.update(data);
        String out = Cli.run("explain crc " + HexFormat.ofDelimiter(" ").formatHex(data) + " --checksum crc-32")
                .out();
        assertThat(out).contains("0x%08X".formatted(jdk.getValue()));
        assertThat(out.lines()).hasSizeLessThan(90).allMatch(line -> line.length() <= 80);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            explain crc 0xAB --checksum crc-4|0|crc-4/g-704, crc-4/interlaken
            explain crc 0xAB --checksum crc-16/ccitt|0|crc-16/kermit
            explain decode 01 02 --checksum modbus|2|at least 3 bytes
            explain crc 0xAB --checksum crc-7/mmc --flip 16|2|spare bit
            explain crc 01 02 --text a --checksum modbus|2|either the bits or --text
            explain crc 123456789 --checksum modbus|2|--text
            explain 1011|2|'explain encode 1011'
            explain crc 1011 --poly 10011|2|'--checksum 10011'
            theory --poly 0x8005|2|'--frame-checksum crc-16:0x8005'
            run --rtt 25ms|2|'--link-delay 12.5ms'
            inspect 0x1021|2|width; write crc-16:0x1021
            inspect 0xA001|2|width; write crc-16:0x8005
            inspect crc-64/xz|2|has 64 bits, but a CRC here has at most 32
            """)
    void namesTheCause(String line, int status, String message) {
        Cli call = Cli.run(line);
        assertThat(call.err()).contains(message);
        assertThat(call.status()).isEqualTo(status);
    }
}
