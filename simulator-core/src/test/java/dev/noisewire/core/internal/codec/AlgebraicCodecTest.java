package dev.noisewire.core.internal.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.ReferenceCodec;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ReedSolomon;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Codeword;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraicCodecTest {
    private static String bits(IntStream symbols, int size) {
        return symbols.mapToObj(
                        symbol -> Integer.toBinaryString(symbol | 1 << size).substring(1))
                .collect(joining());
    }

    private static String bits(String hex) {
        return new BigInteger("1" + hex, 16).toString(2).substring(1);
    }

    @Test
    void encodesAsTheStandardsDo() {
        String qr = "205b0b78d172dc4d4340ec11ec11ec11";
        assertThat(Codeword.encode(Code.named("rs-26-16"), bits(qr))).isEqualTo(bits(qr + "c4232777ebd7e7e25d17"));
        assertThat(Codeword.encode(Code.named("rs-255-239"), bits(IntStream.range(0, 239), 8)))
                .endsWith(bits("3d4a1daccc4a4caa43488e7b4f6559c4"));
        assertThat(Codeword.encode(
                        Code.named("rs-544-514"), bits(IntStream.range(0, 514).map(i -> 1023 - i), 10)))
                .endsWith(bits(
                        IntStream.of(
                                891, 340, 52, 854, 570, 330, 214, 373, 389, 815, 601, 552, 127, 992, 898, 522, 193, 5,
                                813, 678, 205, 269, 401, 216, 742, 697, 415, 633, 799, 563),
                        10));
    }

    /** The data 0…01 encodes as the generator polynomial, which Lin and Costello give in octal. */
    @ParameterizedTest
    @CsvSource({"bch-63-39, 166623567", "bch-255-231, 156720665", "bch-255-215, 23157564726421"})
    void aBchCodeHasThePublishedGenerator(String name, String octal) {
        Code code = Code.named(name);
        assertThat(new BigInteger(Codeword.encode(code, "0".repeat(code.k() - 1) + "1"), 2).toString(8))
                .isEqualTo(octal);
    }

    /** What is within t symbols of the word sent comes back. Anything else is flagged and left alone, or is within t of what comes back. */
    @Property(tries = 400, seed = "1")
    void decodesExactlyTheWordsWithinItsRadius(@ForAll long seed) {
        Random random = new Random(seed);
        Code code = draw(random);
        int size = code.symbolBits();
        int radius = (code.distance() - 1) / 2;
        int codewords = 1 + random.nextInt(9);
        byte[] data = new byte[Bits.bytesFor((long) codewords * code.codewordBits()) + Bits.SLACK];
        random.nextBytes(data);
        byte[] coded = data.clone();
        byte[] decoded = data.clone();
        BlockCodec codec = Codecs.of(code, DecoderMode.CORRECT);
        codec.encode(data, coded, 0, codewords);
        int[] hits =
                random.ints(codewords, 0, Math.min(code.n(), radius + 3) + 1).toArray();
        for (int codeword = 0; codeword < codewords; codeword++) {
            for (int symbol :
                    random.ints(0, code.n()).distinct().limit(hits[codeword]).toArray()) {
                Bits.flip(
                        coded,
                        ((long) codeword * code.n() + symbol) * size,
                        (1L + random.nextInt((1 << size) - 1)) << -size,
                        size);
            }
        }
        Verdicts verdicts = codec.decode(coded, 0, decoded, codewords);
        for (int codeword = 0; codeword < codewords; codeword++) {
            String received = part(coded, codeword, code.codewordBits());
            String result = part(decoded, codeword, code.dataBits());
            String nearest = Codeword.encode(code, result);
            long changed = IntStream.range(0, code.n())
                    .filter(i -> !nearest.regionMatches(i * size, received, i * size, size))
                    .count();
            if (hits[codeword] <= radius) {
                assertThat(result).as("%s", code).isEqualTo(part(data, codeword, code.dataBits()));
            }
            assertThat(verdicts.get(codeword))
                    .as("%s", code)
                    .isEqualTo(
                            changed == 0
                                    ? Verdict.CLEAN
                                    : changed <= radius ? Verdict.CORRECTED : Verdict.UNCORRECTABLE);
            if (changed > radius) {
                assertThat(received).startsWith(result);
            }
        }
    }

    private static String part(byte[] bytes, int index, int length) {
        return ReferenceCodec.bits(bytes, (index + 1) * length).substring(index * length);
    }

    private static Code draw(Random random) {
        if (random.nextInt(3) == 0) {
            List<String> names = List.of(
                    "bch-31-6",
                    "bch-63-39",
                    "bch-63-1",
                    "bch-100-72",
                    "ebch-32-11",
                    "ebch-128-64",
                    "bch-255-215",
                    "bch-8191-8139");
            return Code.named(names.get(random.nextInt(names.size())));
        }
        int size = 3 + random.nextInt(10);
        int n = 2 + random.nextInt(Math.min(600, (1 << size) - 2));
        return Code.reedSolomon(
                n,
                n - 1 - random.nextInt(Math.min(40, n - 1)),
                ReedSolomon.usualPolynomial(size),
                random.nextInt((1 << size) - 1));
    }
}
