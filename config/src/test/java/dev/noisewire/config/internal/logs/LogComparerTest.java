package dev.noisewire.config.internal.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.core.internal.compare.BitOrder;
import dev.noisewire.core.internal.compare.Differences;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogComparerTest {
    private static final int PACKETS = 300;

    @TempDir
    Path folder;

    private final Differences counts = new Differences(Differences.Listener.NONE);

    /** Packets that are much alike, as real ones are: a counter, a slow reading, and fixed bytes. */
    private static byte[] packet(int number) {
        return ByteBuffer.allocate(12)
                .put((byte) 0x12)
                .putShort((short) number)
                .put((byte) new Random(number * 7919L).nextInt(256))
                .putLong(0x80f1014000064034L)
                .array();
    }

    private static String hex(int number) {
        return HexFormat.of().formatHex(packet(number));
    }

    private static String sentLog(int packets) {
        return IntStream.range(0, packets)
                .mapToObj(number -> hex(number) + "\n")
                .collect(joining());
    }

    /** Loses every tenth packet, and flips two bits in every seventh of the rest. */
    private static String receivedLog(BiFunction<Integer, byte[], String> line) {
        StringBuilder log = new StringBuilder();
        for (int number = 0; number < PACKETS; number++) {
            byte[] packet = packet(number);
            packet[6] ^= (byte) (number % 7 == 0 ? 0x81 : 0);
            log.append(number % 10 == 5 ? "" : line.apply(number, packet) + "\n");
        }
        return log.toString();
    }

    private LogComparer compare(String sent, byte[] received) throws IOException {
        Path file = Files.writeString(folder.resolve("sent"), sent);
        assertThat(SentLog.isLog(file)).isTrue();
        LogComparer comparer =
                new LogComparer(new SentLog(file, BitOrder.MSB_FIRST), "log", BitOrder.MSB_FIRST, counts);
        comparer.accept(received, received.length);
        comparer.finish(true);
        return comparer;
    }

    private LogComparer compare(String sent, String received) throws IOException {
        return compare(sent, received.getBytes(UTF_8));
    }

    private void assertTheUsualCounts() {
        assertThat(List.of(counts.packets(), counts.lost(), counts.flips(), counts.bits()))
                .containsExactly(270L, 30L, 78L, 270L * 96);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            B!%02x!
            B!%02X! \s
            B!%X! \s
            0xB!%02x!
            {B},!0x%02X!, \s
            b'B'!\\x%02x!
            14:11:06.604 | B  |  -90 CRC error!%02x! \s
            14:11:06 B -90!%02x! \s
            2026-01-05T14:11:06.604Z RX: B rssi=-90!%02x!:
            N B!%02x! \s
            B N!%02x! \s
            N,B,84!%02x!,
            1700000123.5,N,B,ok!%02x!
            1700000123 len=12 data=B!%02x! \s
            [N] got 12 bytes: B (a good one)!%02x!-
            {"t": N, "data": "B"}!%02x!
            N;B;0,5!%02x! \s
            \u001B[32mB\u001B[0m!%02x!\u00a0
            """)
    void anyUsualFormGivesTheSameCounts(String form, String eachByte, String between) throws IOException {
        String joint = between == null ? "" : between.replace("  ", " ");
        String log = receivedLog((number, bytes) -> form.replace("N", number.toString())
                .replace(
                        "B",
                        IntStream.range(0, bytes.length)
                                .mapToObj(i -> eachByte.formatted(bytes[i]))
                                .collect(joining(joint))));

        assertThat(compare(sentLog(PACKETS), log).omissions()).isEmpty();
        assertTheUsualCounts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void bannersAndACutLastLineAreSkippedAndCounted(String charset) throws IOException {
        String log = "Receiver v2, 115200 baud\n\nWaiting for a packet\n"
                + receivedLog((number, bytes) -> HexFormat.ofDelimiter(" ").formatHex(bytes)) + "de ad be ef 01\n"
                + HexFormat.ofDelimiter(" ").formatHex(packet(PACKETS)).replaceFirst(".$", "");

        LogComparer comparer = compare(
                "Sender 2026\n" + sentLog(PACKETS) + "120",
                log.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

        assertTheUsualCounts();
        assertThat(comparer.omissions())
                .hasSize(2)
                .last()
                .isEqualTo(
                        "Skipped 4 lines of log: 2 with no packet in hex (from line 1), 1 of a length that no sent packet has (line 274)"
                                + " and 1 cut short by the end of the log (line 275).");
    }

    @Test
    void whatCouldMeanTwoThingsIsRefusedByLine() {
        assertThatThrownBy(() -> compare(sentLog(9), hex(0) + "\ntx " + hex(1) + " rx " + hex(2)))
                .hasMessageStartingWith("log:2: two fields of 12 bytes");
        assertThatThrownBy(() -> compare("99 0f bd 56\n100 0f be 56\n", ""))
                .hasMessageContaining("sent:2: a number stands beside the bytes");
        assertThatThrownBy(() -> compare(sentLog(9), hex(0) + "\n" + hex(1) + "abcd\n" + hex(2) + "abcd\n"))
                .hasMessageStartingWith("log:2: holds 14 bytes");
    }

    @Test
    void aLongOutageARepeatAndAStrayLeaveNoFalseFlips() throws IOException {
        String log = IntStream.concat(IntStream.of(0, 1, 1, 2, 9000, 3, 4), IntStream.range(20_000, 20_200))
                .mapToObj(number -> hex(number) + "\n")
                .collect(joining());

        LogComparer comparer = compare(sentLog(20_200), log);

        assertThat(counts.packets() + counts.lost()).isEqualTo(20_200);
        assertThat(counts.flips()).isZero();
        assertThat(comparer.omissions()).singleElement().asString().startsWith("Skipped 2 packets");
    }

    @Test
    void twoPacketsThatChangedPlacesLeaveNoFalseFlips() throws IOException {
        compare(
                sentLog(9),
                IntStream.of(0, 1, 2, 4, 3, 5, 6, 7, 8)
                        .mapToObj(number -> hex(number) + "\n")
                        .collect(joining()));

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(8L, 1L, 0L);
    }

    @Test
    void aPacketThatIsAllNoiseKeepsItsPlaceThoughItLooksMoreLikeALaterOne() throws IOException {
        compare(
                "00000000\n0f0f0f0f\nffffffff\n0f0fffff\n12345678\n",
                "00000000\n0f0ffffc\nffffffff\n0f0fffff\n12345678\n");

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(5L, 0L, 10L);
    }

    @Test
    void packetsMayDifferInLengthOrBeAllAlike() throws IOException {
        compare("0102\n01020304\n01020304\n010203040506\n0a0b\n", "01020304\n010203040507\n0a0b\n");

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips(), counts.bits()))
                .containsExactly(3L, 2L, 1L, 96L);
    }

    @Test
    void unrelatedLogsAndProseAreToldApart() throws IOException {
        String other = new Random(1)
                .longs(200)
                .mapToObj(value -> "%016x%08x\n".formatted(value, Long.hashCode(value)))
                .collect(joining());

        assertThat(compare(sentLog(PACKETS), other).hasMatched()).isFalse();
        assertThat(SentLog.isLog(
                        Files.writeString(folder.resolve("prose"), "A faded cafe had 12 beds\nin 2026, and a\n42\n")))
                .isFalse();
    }
}
