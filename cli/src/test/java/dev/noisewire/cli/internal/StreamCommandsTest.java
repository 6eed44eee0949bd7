package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.testing.Tasks;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCommandsTest {
    private static final byte[] TEXT = "The quick brown fox. ".repeat(500).getBytes(UTF_8);

    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "hamming-7-4, 99c3369cd57355cc67316cc3c0",
        "secded-8-4, 99e1ccd2ccaaccaacc33cc2dcc1e",
        "hamming-12-8, 198dd11dd1dd5c9cde5d70"
    })
    void rawCodewordsAreThoseOfLiquidDsp(String code, String hex) {
        assertThat(HexFormat.of()
                        .formatHex(Cli.run("Hamming".getBytes(UTF_8), "encode --raw --code " + code)
                                .data()))
                .isEqualTo(hex);
        assertThat(Cli.run(HexFormat.of().parseHex(hex), "decode --raw --code " + code)
                        .out())
                .isEqualTo("Hamming");
    }

    @Test
    void thePipelineCorrectsLightNoiseAndOwnsUpToHeavy() {
        byte[] wire = Cli.run(TEXT, "encode").data();
        Cli light = Cli.run(
                Cli.run(wire, "corrupt --noise burst:length=1,every=100").data(), "decode");
        assertThat(light.data()).isEqualTo(TEXT);
        assertThat(light.err()).contains("0 uncorrectable; frames: 11 intact, 0 rejected, 0 lost");
        Cli heavy = Cli.run(Cli.run(wire, "corrupt --noise bsc:p=1e-2").data(), "decode");
        assertThat(heavy.status()).isEqualTo(3);
        assertThat(heavy.bytes().size()).isEqualTo(TEXT.length);
        assertThat(heavy.err()).contains("frame 0 at input byte 0 is rejected");
    }

    @Test
    void emptyInputIsAStreamToo() {
        assertThat(Cli.run(Cli.run("encode").data(), "decode").data()).isEmpty();
        assertThat(Cli.run("decode").status()).isEqualTo(3);
    }

    @Test
    void aRecordedTraceReplays() {
        Path trace = folder.resolve("flips.txt");
        byte[] damaged = Cli.run(TEXT, "corrupt --noise bsc:p=0.1 --skip 54 --record " + trace)
                .data();
        assertThat(Arrays.mismatch(damaged, TEXT)).isBetween(54, 70);
        assertThat(Cli.run(TEXT, "corrupt --noise trace:file=" + trace).data()).isEqualTo(damaged);
        assertThat(Cli.run(TEXT, "corrupt --skip 54 --noise trace:file=" + trace)
                        .data())
                .isEqualTo(damaged);
    }

    @Test
    void rawDecodingOwnsUpToAnUncorrectableCodeword() {
        Cli decoded = Cli.run(new byte[] {0, 0, 3, 0}, "decode --raw --code secded-8-4");
        assertThat(decoded.status()).isEqualTo(3);
        assertThat(decoded.err()).contains("the first at output byte 1");
    }

    @ParameterizedTest
    @CsvSource({
        "default.nw, --code secded-72-64",
        "golay.nw, --code golay-24-12 --interleave 4 --frame-payload 20 --frame-checksum none"
    })
    void storedStreamsStillOpen(String file, String flags) throws IOException {
        byte[] text = Files.readAllBytes(GOLDEN.resolve("stream-1/payload.txt"));
        byte[] first = Files.readAllBytes(GOLDEN.resolve("stream-1/" + file));
        byte[] second = Files.readAllBytes(GOLDEN.resolve("stream-2/" + file));
        assertThat(Cli.run(first, "decode " + flags).data()).isEqualTo(text);
        assertThat(Cli.run("decode " + GOLDEN.resolve("stream-2/" + file) + " " + flags)
                        .data())
                .isEqualTo(text);
        assertThat(Cli.run(text, "encode " + flags).data()).isEqualTo(second);
    }

    @Test
    void withNoChecksumOrDigestAHeaderOutOfPlaceIsDamage() throws IOException {
        byte[] wire = Files.readAllBytes(GOLDEN.resolve("stream-1/golay.nw"));
        // Bytes that slip in after the last codeword leave every codeword sound.
        byte[] slipped = ByteBuffer.allocate(wire.length + 5)
                .put(wire, 0, 78)
                .put(new byte[5])
                .put(wire, 78, wire.length - 78)
                .array();
        Cli decoded = Cli.run(slipped, "decode --code golay-24-12 --interleave 4 --frame-checksum none");
        assertThat(decoded.status()).isEqualTo(3);
        assertThat(decoded.err()).contains("5 bytes out of place");
    }

    @Test
    void aRecordThatCouldBeAMaskSaysThatItIsNot() {
        Path trace = folder.resolve("flips.txt");
        byte[] damaged = Cli.run(TEXT, "corrupt --noise burst:length=2,every=1e9 --record " + trace)
                .data();
        assertThat(Cli.run(TEXT, "corrupt --noise trace:file=" + trace).data()).isEqualTo(damaged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "corrupt|'noise' is missing",
                "encode --code none,hamming-7-4|give a single value for code",
                "encode --raw --interleave 2|cannot be interleaved",
                "send --to 1 --arq --frame-checksum none|needs a checksum",
                "send --to 1 --window 8|needs --arq",
                "send --to 1 --arq --window 0|--window: must be from 1 to 1024, but is 0",
                "send --to 1 --arq --window 1025|--window: must be from 1 to 1024, but is 1025",
                "proxy --listen 0 --to 1 --noise bsc:p=0 --link-rate 0|--link-rate: must be from",
                "proxy --listen 0 --to 1 --noise bsc:p=0 --link-rate 5ms|is not a rate in bits a second",
                "proxy --listen 0 --to 1 --noise bsc:p=0 --link-delay -1ms|--link-delay: must be from 0",
                "proxy --listen 0 --to 1 --noise bsc:p=0 --link-delay 1ms,2ms|a single value for link-delay",
                "send --to 127.0.0.1:70000|from 0 to 65535",
                "receive --listen here|is not [HOST:]PORT",
                "corrupt --noise bsc:p=0 --skip -1|--skip: must be from 0",
                "decode --damaged fix|--damaged"
            })
    void refusesBadUsage(String line, String message) {
        Cli call = Cli.run(line);
        assertThat(call.err()).contains(message).doesNotContain("Exception");
        assertThat(call.status()).isEqualTo(2);
    }

    @Test
    void aPortInUseIsAnIoFailure() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, Tasks.ANY_PORT.getAddress())) {
            for (String flag : List.of("receive --listen ", "encode --metrics ")) {
                Cli call = Cli.run(flag + taken.getLocalPort());
                assertThat(call.err()).contains("127.0.0.1:" + taken.getLocalPort() + ": Address already in use");
                assertThat(call.status()).isEqualTo(1);
            }
        }
    }

    @Test
    void aUdpProxyRefusesAPortInUseAndALoop() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(Tasks.ANY_PORT);
                DatagramSocket backend = new DatagramSocket(Tasks.ANY_PORT)) {
            int port = taken.getLocalPort();
            String proxy = "proxy --udp --noise bsc:p=0 --listen ";
            Cli call = Cli.run(proxy + port + " --to " + backend.getLocalPort());
            assertThat(call.err()).contains("127.0.0.1:" + port + ": Address already in use");
            assertThat(call.status()).isOne();
            assertThat(Cli.run(proxy + "0.0.0.0:" + port + " --to " + port).err())
                    .contains("would connect to itself");
        }
    }

    @Test
    void aReedSolomonStreamSurvivesBurstsAndNeedsItsField() throws IOException {
        Path golden = GOLDEN.resolve("stream-2/reed-solomon.nw");
        String link = " --code rs-60-40 --first-root 1 --interleave 3";
        byte[] text = Files.readAllBytes(GOLDEN.resolve("stream-1/payload.txt"));
        assertThat(Cli.run(text, "encode" + link).data()).isEqualTo(Files.readAllBytes(golden));
        byte[] damaged = Files.readAllBytes(golden);
        Arrays.fill(damaged, 40, 70, (byte) 0);
        assertThat(Cli.run(damaged, "decode" + link).data()).isEqualTo(text);
        assertThat(Cli.run("decode " + golden + " --code rs-60-40 --interleave 3")
                        .err())
                .contains("other settings");
    }

    @ParameterizedTest
    @CsvSource({
        "convolutional.nw, --code conv-3/4 --interleave 100",
        "ccsds.nw, --code rs-255-223+conv-1/2 --field-polynomial 0x187 --first-root 112 --root-step 11 --interleave 2",
        "chain.nw, --code rs-32-24+secded-13-8 --erasures flagged"
    })
    void aConvolutionalOrChainedStreamSurvivesABurst(String file, String link) throws IOException {
        byte[] text = Files.readAllBytes(GOLDEN.resolve("stream-1/payload.txt"));
        byte[] stream = Files.readAllBytes(GOLDEN.resolve("stream-2/" + file));
        assertThat(Cli.run(text, "encode " + link).data()).isEqualTo(stream);
        stream[50] ^= (byte) 0xFF;
        assertThat(Cli.run(stream, "decode " + link).data()).isEqualTo(text);
        assertThat(Cli.run(stream, "decode --code conv-1/2").err()).contains("other settings");
        assertThat(Cli.run(Arrays.copyOf(stream, 90), "decode " + link).status())
                .isEqualTo(3);
    }

    /** A single 1 gives the generators themselves, 1111001 and 1011011, with their bits in turn. */
    @Test
    void rawStreamsTakeAConvolutionalCode() {
        byte[] coded = Cli.run(new byte[] {(byte) 0x80}, "encode --raw --code conv-1/2")
                .data();
        assertThat(coded).asHexString().isEqualTo("EF1C0000");
        coded[1] ^= 0x41;
        assertThat(Cli.run(coded, "decode --raw --code conv-1/2").data()).containsExactly(0x80);
    }

    @Test
    void anyCrcGuardsAStreamAndEndsThatDisagreeSaySo() throws IOException {
        Path golden = GOLDEN.resolve("stream-2/can.nw");
        byte[] text = Files.readAllBytes(GOLDEN.resolve("stream-1/payload.txt"));
        assertThat(Cli.run(text, "encode --frame-payload 14 --frame-checksum CRC-15/CAN")
                        .data())
                .isEqualTo(Files.readAllBytes(golden));
        assertThat(Cli.run("decode " + golden + " --frame-checksum crc-15:0x4599")
                        .data())
                .isEqualTo(text);
        Cli other = Cli.run("decode " + golden + " --frame-checksum crc-15/mpt1327");
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("other settings", "crc-15/mpt1327");
    }
}
