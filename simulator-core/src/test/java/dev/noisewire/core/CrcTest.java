package dev.noisewire.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.crc.CrcDistance;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrcTest {
    /** The lengths at which the distance drops are from Philip Koopman's tables. */
    @ParameterizedTest
    @CsvSource({
        "crc-15:0x4599, 48, 6",
        "crc-15:0x4599, 113, 2",
        "crc-16:0x1021, 32751, 4",
        "crc-8:0x07, 119, 4",
        "crc-8:0x07, 120, 2",
        "10011, 11, 3",
        "10011, 12, 2"
    })
    void theSearchFindsItsDistance(String name, int dataBits, int distance) {
        Crc crc = Crc.named(name);
        assertThat(CrcDistance.inBlocks(crc, dataBits + crc.width(), 1)).isEqualTo(distance);
        assertThat(CrcDistance.inBlocks(crc, 2, crc.width())).isEqualTo(2);
        assertThat(CrcDistance.inBlocks(crc, 2, crc.width() + 1)).isEqualTo(1);
    }

    /** The catalogue's check values, for its CRCs that start from 0 and reflect and invert nothing. */
    @ParameterizedTest
    @CsvSource({
        "crc-6/gsm, 2c",
        "crc-7/mmc, 75",
        "crc-8/smbus, f4",
        "crc-10/atm, 199",
        "CRC-15/CAN, 59e",
        "crc-16/xmodem, 31c3",
        "crc-16/umts, fee8",
        "crc-24/lte-a, cde703",
        "crc-32/aixm, 3010bf7f",
        "crc32c, e3069283"
    })
    void givesThePublishedCheckValue(String name, String hex) {
        Crc crc = Crc.named(name);
        long check =
                new FrameCheck(LinkSettings.of(Code.named("none")).withCrc(crc)).of("123456789".getBytes(UTF_8), 9, 0);
        assertThat(Long.toHexString(check >>> -crc.width())).isEqualTo(hex);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crc-16/modbus",
                "CRC16_MODBUS",
                "modbus",
                "crc-16:0x8005",
                "crc-16:koopman=0xC002",
                "x^16+x^15+x^2+1",
                "1 + x² + x¹⁵ + x¹⁶",
                "11000000000000101"
            })
    void readsEveryNotation(String text) {
        assertThat(Crc.named(text).generator()).isEqualTo(0x18005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            crc16|crc-16/modbus (crc-16:0x8005)
            crc-16:0xA001|if it is reversed, write crc-16:0x8005
            crc-16:0xC002|if it is Koopman's notation, write crc-16:0x8005
            crc-16:0x18005|so write crc-16:0x8005
            crc-32:0x82608EDB|write crc-32:0x04C11DB7
            crc-32:0xEDB88320|write crc-32:0x04C11DB7
            crc-16:koopman=0x1021|if it is the normal notation, write crc-16:0x1021
            crc-16:8005|in hex
            crc-64:0x1B|from 1 to 32
            x^4+x|no term 1
            x^4+x+x+1|twice
            crc-16/modbuss|crc-16/modbus
            md5|is not a checksum
            """)
    void refusesWhatCouldMeanSomethingElse(String text, String advice) {
        assertThatIllegalArgumentException().isThrownBy(() -> Crc.named(text)).withMessageContaining(advice);
    }

    @Test
    void endsAgreeOnAPolynomialWhateverItsName() {
        LinkSettings link = LinkSettings.of(Code.named("none"));
        assertThat(Stream.of("crc-16/modbus", "crc-16/arc", "crc-16/xmodem", "crc32c", "crc-32/iscsi", "11")
                        .map(name -> Fingerprint.inHeader(link.withCrc(Crc.named(name))))
                        .distinct())
                .hasSize(5);
        assertThat(link.withCrc(Crc.named("CRC-32C"))).isEqualTo(link);
    }

    /** Returns by how much these flips, counted in the order of the wire, part a 16-byte payload from its crc32c. */
    private static long mismatch(int... offsets) {
        byte[] body = new byte[20 + Bits.SLACK];
        FrameCheck check = new FrameCheck(LinkSettings.of(Code.named("none")));
        Bits.setLong(body, 16, check.of(body, 16, 0));
        IntStream.of(offsets).forEach(offset -> Bits.flip(body, offset));
        return check.of(body, 16, 0) ^ Bits.getLong(body, 16);
    }

    @Test
    void crc32cCatchesEveryBurstOf29BitsButNotOf30() {
        assertThat(mismatch(121, 123, 124, 125, 127, 128, 129, 130, 132, 133, 134, 140, 141, 143, 144, 147, 149, 150))
                .isZero();
        int longest = FrameCheck.longestBurst(Crc.named("crc32c"));
        assertThat(longest).isEqualTo(29);
        // No burst passes if the mismatches of its bits are linearly independent.
        for (int start = 0; start + longest <= 160; start++) {
            List<Long> basis = new ArrayList<>();
            for (int offset = start; offset < start + longest; offset++) {
                long rest = mismatch(offset) >>> Integer.SIZE;
                for (long known : basis) {
                    rest = Math.min(rest, rest ^ known);
                }
                basis.add(rest);
            }
            assertThat(basis).doesNotContain(0L);
        }
    }
}
