package dev.noisewire.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.noisewire.core.internal.stage.Codeword;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardCodesTest {
    /** DVB-S2's polynomials for normal frames, from table 6a of ETSI EN 302 307-1. */
    private static final int[] DVB_S2 = {
        0x1002D, 0x10173, 0x10FBD, 0x15A55, 0x11F2F, 0x1F7B5, 0x1AF65, 0x17367, 0x10EA1, 0x175A7, 0x13A2D, 0x11AE3
    };

    private static BigInteger times(BigInteger polynomial, int factor) {
        return IntStream.range(0, Integer.SIZE)
                .filter(power -> (factor >>> power & 1) != 0)
                .mapToObj(polynomial::shiftLeft)
                .reduce(BigInteger.ZERO, BigInteger::xor);
    }

    @Test
    void encodesAsCcsdsDoes() {
        byte[] data = new byte[223];
        IntStream.range(0, data.length).forEach(i -> data[i] = (byte) i);
        assertThat(Codec.of(Code.reedSolomon(255, 223, 0x187, 112, 11)).encode(data))
                .startsWith(data)
                .endsWith(HexFormat.of().parseHex("2fbd4fb4748494b9acd554627212eeb3ebed41191de1d36320ea49290b25abcf"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.reedSolomon(255, 223, 0x187, 112, 15))
                .withMessageContaining("share no factor with 255");
    }

    @ParameterizedTest
    @CsvSource({"KP4, rs-544-514", "kr4, rs-528-514", "G.709, rs-255-239", "KP4 + Conv 1/2, rs-544-514+conv-1/2"})
    void takesTheStandardsNames(String name, String own) {
        assertThat(Code.named(name)).isEqualTo(Code.named(own));
    }

    @ParameterizedTest
    @CsvSource({"32400, 12", "43200, 10"})
    void hasTheBchCodesOfDvbS2ByNameAndByPolynomial(int n, int flips) {
        BigInteger generator = BigInteger.ONE;
        for (int i = 0; i < flips; i++) {
            generator = times(generator, DVB_S2[i]);
        }
        int k = n - 16 * flips;
        Code code = Code.bch("bch-" + n + "-" + k, DVB_S2[0]);
        assertThat(new BigInteger(Codeword.encode(code, "0".repeat(k - 1) + "1"), 2))
                .isEqualTo(generator);
        assertThat(Code.withPolynomial(generator, n)).isEqualTo(code);
        assertCorrects(code, flips);
        BigInteger damaged = generator.flipBit(7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.withPolynomial(damaged, n))
                .withMessageContaining("generates none of length " + n);
    }

    @ParameterizedTest
    @CsvSource({"bch-8752-8192, 40", "bch-65535-65503, 2", "ebch-65536-65487, 3", "bch-16200-16008, 12"})
    void longBchCodesCorrectWhatTheyPromise(String name, int flips) {
        assertCorrects(Code.named(name), flips);
    }

    /** Each data bit feeds one of two checks for each bit of its address. */
    @ParameterizedTest
    @ValueSource(ints = {11, 12})
    void readsTheHammingCodesOfNandFlash(int addressBits) {
        int k = 1 << addressBits;
        List<String> rows = IntStream.range(0, 2 * addressBits)
                .mapToObj(row -> IntStream.range(0, k + 2 * addressBits)
                        .mapToObj(bit -> (bit < k ? (bit >> row / 2 & 1) == row % 2 : bit - k == row) ? "1" : "0")
                        .collect(joining()))
                .toList();
        Code code = Code.withParityCheck("nand", rows);
        assertThat(code.distance()).isEqualTo(4);
        assertCorrects(code, 1);
    }

    @Test
    void aShortCodeMayHaveManyCheckBits() {
        assertCorrects(Code.withPolynomial((1L << 23) - 1, 23), 11);
    }

    private static void assertCorrects(Code code, int flips) {
        assertThat((code.distance() - 1) / 2).isEqualTo(flips);
        byte[] data = new byte[code.k()];
        new Random(flips).nextBytes(data);
        byte[] coded = Codec.of(code).encode(data);
        NoiseModel.fixed(flips, code.n()).start(1).corrupt(coded, 0, coded.length * 8L);
        Codec.Decoded decoded = Codec.of(code).decode(coded);
        assertThat(Arrays.equals(decoded.data(), data)).isTrue();
        assertThat(decoded.correctedBy(flips)).isEqualTo(8);
    }

    @Test
    void aChainIsOneCodeAfterTheOther() {
        byte[] data = "Hamming inside a chain".getBytes(UTF_8);
        for (String inner : List.of("conv-3/4", "secded-128-120")) {
            byte[] between = Codec.of(Code.named("rs-15-11")).encode(data);
            Codec chain = Codec.of(Code.named("rs-15-11+" + inner));
            assertThat(chain.encode(data)).isEqualTo(Codec.of(Code.named(inner)).encode(between));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "conv-7/8, 0",
        "conv-7/8, 1",
        "conv-1/2, 1048579",
        "rs-255-223+conv-2/3, 446",
        "golay-23-12+hamming-7-4, 1048581"
    })
    void anArrayOfAnySizeComesBack(String name, int length) {
        Codec codec = Codec.of(Code.named(name));
        byte[] data = new byte[length];
        new Random(length).nextBytes(data);
        byte[] coded = codec.encode(data);
        NoiseModel.burst(1, 301).start(1).corrupt(coded, 0, coded.length * 8L);
        assertThat(Arrays.equals(codec.decode(coded).data(), data)).isTrue();
    }
}
