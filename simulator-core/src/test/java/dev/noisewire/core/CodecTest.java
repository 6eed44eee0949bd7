package dev.noisewire.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    @Test
    void encodesAsLiquidDspAndGivesAVerdictOnEachCodeword() {
        Codec codec = Codec.of(Code.named("secded-8-4"));
        byte[] coded = codec.encode("Hamming".getBytes(UTF_8));
        assertThat(coded).asHexString().isEqualToIgnoringCase("99e1ccd2ccaaccaacc33cc2dcc1e");
        coded[2] ^= 0x20;
        coded[5] ^= 0x03;
        Codec.Decoded decoded = codec.decode(coded);
        assertThat(decoded.data()).startsWith("Ha".getBytes(UTF_8)).endsWith("ming".getBytes(UTF_8));
        assertThat(LongStream.of(0, 2, 5).mapToObj(decoded::verdict))
                .containsExactly(Verdict.CLEAN, Verdict.CORRECTED, Verdict.UNCORRECTABLE);
        assertThat(decoded.count(Verdict.CLEAN)).isEqualTo(12);
        assertThatThrownBy(() -> codec.decode(coded, 8)).hasMessageContaining("length must be from 0 to 7");
    }

    @ParameterizedTest
    @CsvSource({
        "none, 0, 0",
        "hamming-5-2, 1, 1",
        "hamming-15-11, 100001, 1",
        "golay-23-12, 200003, 3",
        "secded-4110-4096, 70001, 1"
    })
    void anArrayOfAnySizeComesBackThroughAllTheFlipsThatItsCodeCorrects(String name, int length, int flips) {
        Code code = Code.named(name);
        byte[] data = new byte[length];
        new Random(length).nextBytes(data);
        byte[] coded = Codec.of(code).encode(data);
        NoiseModel.fixed(flips, code.n()).start(1).corrupt(coded, 0, coded.length * 8L);
        Codec.Decoded decoded = Codec.of(code).decode(coded, length);
        assertThat(decoded.data()).isEqualTo(data);
        assertThat(decoded.correctedBy(flips))
                .isEqualTo(decoded.codewords())
                .isEqualTo((length * 8L + code.k() - 1) / code.k());
    }
}
