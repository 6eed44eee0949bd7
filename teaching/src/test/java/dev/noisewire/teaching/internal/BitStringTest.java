package dev.noisewire.teaching.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitStringTest {
    @ParameterizedTest
    @ValueSource(strings = {"1011", "0b1011", "4'b1011", "1011b", "1011₂", "10_11", " 1 0 1 1 ", "[1, 0, 1, 1]"})
    void readsBits(String text) {
        assertThat(BitString.parse(text)).isEqualTo(new BitString("1011", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x0E4F", "0e4fh", "0E4F", "0x0E 0x4F"})
    void readsHexWithItsLeadingZeros(String text) {
        assertThat(BitString.parse(text)).isEqualTo(new BitString("0000111001001111", true));
    }

    @ParameterizedTest
    @CsvSource({
        "'', there are no bits",
        "1021, is not bits",
        "1011d, is not bits",
        "1011 0x1, is not bits",
        "0x1 0x23, different lengths"
    })
    void refusesWhatIsLikelyASlip(String text, String words) {
        assertThatThrownBy(() -> BitString.parse(text)).hasMessageContaining(words);
    }

    @Test
    void pairsOfDigitsAreBytesWhereBytesAreWanted() {
        assertThat(BitString.parseBytes("01:10").bits()).isEqualTo("0000000100010000");
        assertThat(BitString.parseBytes("10").bits()).isEqualTo("10");
    }

    @Test
    void textIsItsBytesInUtf8() {
        assertThat(BitString.toBytes(BitString.ofText("Aé").bits())).isEqualTo("41 C3 A9");
    }

    @Test
    void onlyTheZerosThatPadAHexDigitMayBeDropped() {
        assertThat(BitString.parse("0x33").fit(7, "7 bits")).isEqualTo("0110011");
        for (String text : new String[] {"0xB3", "0x033", "00110011"}) {
            assertThatThrownBy(() -> BitString.parse(text).fit(7, "7 bits")).hasMessageStartingWith("7 bits, but");
        }
    }

    @Test
    void writesEveryLeadingZero() {
        assertThat(BitString.toHex("000001011")).isEqualTo("0x00B");
        assertThat(BitString.binary(3, 4)).isEqualTo("0011");
        assertThat(BitString.difference("0110", "0101")).isEqualTo("0011");
    }
}
