package dev.noisewire.core.internal.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Layout;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.ReferenceCodec;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.noise.SoftOutput;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stage.Decoding;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftCodecTest {
    private static final int WORDS = 40;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hamming-7-4",
                "secded-8-4",
                "hamming-15-11",
                "parity-9-8",
                "repetition-5-1",
                "hsiao-13-8",
                "golay-24-12",
                "bch-31-6",
                "bch-127-8"
            })
    void maximumLikelihoodIsTheBestOfAllCodewords(String name) {
        Code code = Code.named(name, new Conventions(Parity.ODD, Layout.POSITIONAL, OverallParity.LAST));
        List<String> all = IntStream.range(0, 1 << code.k())
                .mapToObj(data -> Codeword.encode(
                        code, Integer.toBinaryString(data | 1 << code.k()).substring(1)))
                .toList();
        compare(code, SoftDecoder.maximumLikelihood(), (received, sureness) -> all.stream());
    }

    @ParameterizedTest
    @CsvSource({
        "hamming-7-4, 8",
        "parity-9-8, 1",
        "secded-72-64, 3",
        "golay-24-12, 2",
        "bch-255-215, 4",
        "ebch-64-39, 5"
    })
    void chaseIsTheBestOfWhatItsTestPatternsDecodeTo(String name, int tested) {
        Code code = Code.named(name);
        compare(code, SoftDecoder.chase(tested), (received, sureness) -> {
            List<Integer> weakest = IntStream.range(0, code.n())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> sureness[i]))
                    .limit(tested)
                    .toList();
            return IntStream.range(0, 1 << weakest.size())
                    .mapToObj(test -> IntStream.range(0, code.n())
                            .mapToObj(i -> (received.charAt(i) == '1')
                                            != (weakest.contains(i) && (test >>> weakest.indexOf(i) & 1) != 0)
                                    ? "1"
                                    : "0")
                            .collect(joining()))
                    .map(word -> Codeword.decode(code, DecoderMode.CORRECT, word))
                    .filter(decoded -> decoded.verdict() != Verdict.UNCORRECTABLE)
                    .map(decoded -> Codeword.encode(code, decoded.data()));
        });
    }

    private static void compare(
            Code code, SoftDecoder decoder, BiFunction<String, float[], Stream<String>> candidates) {
        int n = code.n();
        byte[] data = new byte[WORDS * n + Bits.SLACK];
        new Random(1).nextBytes(data);
        byte[] coded = data.clone();
        Codecs.of(code, DecoderMode.CORRECT).encode(data, coded, 0, WORDS);
        float[] onWire = new float[WORDS * n];
        Noise noise = NoiseModel.softAwgn(n > 60 ? 2.5 : -1).start(1);
        new SoftOutput(coded, 0, onWire.length / Byte.SIZE, bits -> onWire)
                .collect(() -> noise.corrupt(coded, 0, onWire.length));
        Verdicts verdicts = Codecs.of(code, Decoding.of(LinkSettings.of(code).withSoftDecoder(decoder)))
                .decode(new Received(coded, 0, Reliabilities.in(onWire, 0)), data, WORDS);
        for (int codeword = 0; codeword < WORDS; codeword++) {
            String received = ReferenceCodec.bits(coded, (codeword + 1) * n).substring(codeword * n);
            float[] sureness = Arrays.copyOfRange(onWire, codeword * n, (codeword + 1) * n);
            Optional<String> best = candidates
                    .apply(received, sureness)
                    .min(Comparator.comparingDouble(word -> IntStream.range(0, n)
                            .filter(i -> word.charAt(i) != received.charAt(i))
                            .mapToDouble(i -> sureness[i])
                            .sum()));
            assertThat(verdicts.get(codeword))
                    .isEqualTo(
                            best.isEmpty()
                                    ? Verdict.UNCORRECTABLE
                                    : best.get().equals(received) ? Verdict.CLEAN : Verdict.CORRECTED);
            assertThat(ReferenceCodec.bits(data, (codeword + 1) * code.k()))
                    .endsWith(Codeword.decode(code, DecoderMode.DETECT, best.orElse(received))
                            .data());
        }
        assertThat(verdicts.count(Verdict.CORRECTED)).isPositive();
    }
}
