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
import java.util.function.IntFunction;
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
        assertThat(SentLog.isLog(SentLog.shareOfPackets(file))).isTrue();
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

        assertThat(compare(sentLog(PACKETS), log).remarks()).isEmpty();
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
        assertThat(comparer.remarks())
                .hasSize(3)
                .element(1)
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
        assertThat(comparer.remarks())
                .startsWith(
                        "Skipped 1 packet that had come before.",
                        "Skipped 1 packet that matched none, or came far out of order.");
    }

    @Test
    void twoPacketsThatChangedPlacesLeaveNoFalseFlips() throws IOException {
        compare(
                sentLog(9),
                IntStream.of(0, 1, 2, 4, 3, 5, 6, 7, 8)
                        .mapToObj(number -> hex(number) + "\n")
                        .collect(joining()));

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(9L, 0L, 0L);
    }

    private static String lines(IntStream numbers, IntFunction<String> line) {
        return numbers.mapToObj(number -> line.apply(number) + "\n").collect(joining());
    }

    private static String noise(int seed) {
        byte[] bytes = new byte[12];
        new Random(seed * 7919L + 1).nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    @Test
    void aDamagedPacketThatComesLateIsComparedWithItsOwn() throws IOException {
        String late = noise(3).substring(0, 23) + Character.forDigit(Character.digit(noise(3).charAt(23), 16) ^ 1, 16);

        compare(
                lines(IntStream.range(0, 9), LogComparerTest::noise),
                lines(IntStream.of(0, 1, 2, 4, 3, 6, 7, 8), number -> number == 3 ? late : noise(number)));

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(8L, 1L, 1L);
    }

    @Test
    void anotherSendersPacketsDoNotTakeThePlacesOfLostOnes() throws IOException {
        LogComparer comparer = compare(
                sentLog(PACKETS),
                receivedLog((number, bytes) ->
                        HexFormat.of().formatHex(bytes) + (number % 6 == 0 ? "\n" + noise(number) : "")));

        assertThat(List.of(counts.packets(), counts.lost())).containsExactly(270L, 30L);
        // Until two have shown, a stranger can push a few packets that are much alike out of place.
        assertThat(counts.flips()).isBetween(78L, 78L + 30);
        assertThat(comparer.unmatchedBits()).isEqualTo(50 * 96);
    }

    @Test
    void aLonePacketOfNoiseCountsAndIsOwnedUpTo() throws IOException {
        LogComparer comparer =
                compare(sentLog(9), lines(IntStream.range(0, 9), number -> number == 4 ? noise(4) : hex(number)));

        assertThat(comparer.remarks())
                .singleElement()
                .asString()
                .startsWith(counts.flips() + " flips came from 1 packet");
    }

    @Test
    void aFlipInACounterThatWrapsIsNoLostCycle() throws IOException {
        compare(
                lines(IntStream.range(0, 2000), number -> "%02x7061796c6f6164".formatted(number % 256)),
                lines(
                        IntStream.range(0, 2000).filter(number -> number % 10 != 5),
                        number -> "%02x7061796c6f6164".formatted(number % 256 ^ (number % 100 == 50 ? 0x60 : 0))));

        assertThat(List.of(counts.lost(), counts.flips())).containsExactly(200L, 40L);
    }

    @Test
    void countersThatRepeatOrSwapOnACleanLinkAreNoFlips() throws IOException {
        IntFunction<String> counter = "%04x55555555555555555555"::formatted;
        IntStream order = IntStream.range(0, 100)
                .flatMap(ten -> IntStream.of(0, 0, 1, 2, 3, 3, 6, 5, 7, 8, 9).map(place -> 10 * ten + place));

        compare(lines(IntStream.range(0, 1000), counter), lines(order, counter));

        assertThat(List.of(counts.lost(), counts.flips())).containsExactly(100L, 0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"17000000N,B", "(1700000000.N) can0 123#B", "Sending\nData: B\ndone"})
    void aSentLogMayHaveOtherFieldsAndLines(String form) throws IOException {
        IntFunction<String> payload =
                number -> number == 50 ? "12345678" : "ab" + noise(number).substring(18);

        compare(
                lines(
                        IntStream.range(10, 99),
                        number -> form.replace("N", "" + number).replace("B", payload.apply(number))),
                lines(IntStream.range(10, 99), payload));

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(89L, 0L, 0L);
    }

    @Test
    void aByteThatIsAlwaysWrongIsNamed() throws IOException {
        LogComparer comparer = compare(
                lines(IntStream.range(0, 30), number -> hex(number) + "14"),
                lines(IntStream.range(0, 30), number -> hex(number) + (60 + number)));

        assertThat(comparer.remarks()).singleElement().asString().startsWith("Byte 13 is wrong in most packets");
    }

    @Test
    void aPacketThatIsAllNoiseKeepsItsPlaceThoughItLooksMoreLikeALaterOne() throws IOException {
        compare(
                "00000000\n0f0f0f0f\nffffffff\na5a5a5a5\n12345678\n",
                "00000000\n0fa5a0f0\nffffffff\na5a5a5a5\n12345678\n");

        assertThat(List.of(counts.packets(), counts.lost(), counts.flips())).containsExactly(5L, 0L, 18L);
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
        assertThat(SentLog.isLog(SentLog.shareOfPackets(
                        Files.writeString(folder.resolve("prose"), "A faded cafe had 12 beds\nin 2026, and a\n42\n"))))
                .isFalse();
    }
}
