package dev.noisewire.core.internal.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.Spectrum;
import dev.noisewire.core.internal.stage.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ViterbiTest {
    private static final List<Code> CODES = Stream.concat(
                    Stream.of("1/2", "2/3", "3/4", "5/6", "7/8").map(rate -> Code.named("conv-" + rate)),
                    Stream.of(
                            Code.convolutional(List.of("7", "5"), List.of()),
                            Code.convolutional(List.of("15", "17"), List.of()),
                            Code.convolutional(List.of("15", "17"), List.of("11", "10")),
                            Code.convolutional(List.of("23", "35"), List.of("1100", "1101")),
                            Code.convolutional(List.of("1", "7"), List.of()),
                            Code.convolutional(List.of("133", "171", "165"), List.of()),
                            Code.convolutional(List.of("133", "171", "165"), List.of("11", "10", "01")),
                            Code.convolutional(List.of("177", "171", "165"), List.of()),
                            Code.convolutional(List.of("247", "371"), List.of()),
                            Code.convolutional(List.of("557", "663", "711"), List.of())))
            .toList();

    static List<Code> codes() {
        return CODES;
    }

    /** The shift register of the textbooks, a bit at a time, and then the rows and columns of the interleaver. */
    private static boolean[] reference(Code named, boolean[] data, int depth) {
        ConvolutionalCode code = Codes.convolutional(named).orElseThrow();
        List<Boolean> sent = new ArrayList<>();
        for (int step = 0, register = 0; step < data.length + code.memory(); step++) {
            register = register >> 1 | (step < data.length && data[step] ? 1 << code.memory() : 0);
            for (int i = 0; i < code.generators().size(); i++) {
                if (code.puncture().get(i).charAt(step % code.k()) == '1') {
                    sent.add(Integer.bitCount(register & code.generators().get(i)) % 2 == 1);
                }
            }
        }
        boolean[] wire = new boolean[sent.size()];
        for (int row = 0, next = 0; row < depth; row++) {
            for (int place = row; place < wire.length; place += depth) {
                wire[place] = sent.get(next++);
            }
        }
        return wire;
    }

    private static byte[] packed(boolean[] bits, int start) {
        byte[] bytes = Bits.withRoom(Bits.EMPTY, start + Bits.bytesFor(bits.length));
        IntStream.range(0, bits.length).filter(i -> bits[i]).forEach(i -> Bits.flip(bytes, start * 8L + i));
        return bytes;
    }

    private static boolean[] bits(int count, IntPredicate isOne) {
        boolean[] bits = new boolean[count];
        IntStream.range(0, count).forEach(i -> bits[i] = isOne.test(i));
        return bits;
    }

    private static Stage stage(Code code, boolean soft, int depth) {
        LinkSettings link = LinkSettings.of(code).withInterleave(depth);
        return Stage.of(soft ? link.withSoftDecoder(SoftDecoder.maximumLikelihood()) : link);
    }

    private static double cost(boolean[] codeword, boolean[] received, float[] reliabilities) {
        return IntStream.range(0, codeword.length)
                .filter(i -> codeword[i] != received[i])
                .mapToDouble(i -> reliabilities[i])
                .sum();
    }

    @ParameterizedTest
    @MethodSource("codes")
    void encodesAsAShiftRegisterDoes(Code code) {
        Random random = new Random(1);
        for (int length = 1; length < 150; length++) {
            int depth = List.of(1, 2, 7, 64, 4096).get(length % 5);
            boolean[] data = bits(length, i -> random.nextBoolean());
            boolean[] expected = reference(code, data, depth);
            Stage stage = stage(code, false, depth);
            byte[] coded = packed(new boolean[expected.length], 3);
            byte[] withJunk = packed(data, 0);
            Bits.flip(withJunk, length);
            stage.start().encode(withJunk, stage.size(length), coded, 3);
            assertThat(stage.size(length).codedBits()).isEqualTo(expected.length);
            assertThat(Arrays.copyOf(coded, 3 + Bits.bytesFor(expected.length)))
                    .isEqualTo(Arrays.copyOf(packed(expected, 3), 3 + Bits.bytesFor(expected.length)));
        }
    }

    @ParameterizedTest
    @MethodSource("codes")
    void findsWhatExhaustiveSearchFinds(Code code) {
        Random random = new Random(2);
        for (int round = 0; round < 120; round++) {
            boolean soft = round % 2 == 1;
            int length = 1 + random.nextInt(9);
            int depth = 1 + random.nextInt(4);
            double p = random.nextDouble(0.5);
            boolean[] sent = reference(code, bits(length, i -> random.nextBoolean()), depth);
            boolean[] received = bits(sent.length, i -> sent[i] ^ random.nextDouble() < p);
            float[] reliabilities = new float[sent.length];
            IntStream.range(0, sent.length).forEach(i -> reliabilities[i] = soft ? random.nextInt(256) / 64f : 1);

            Stage stage = stage(code, soft, depth);
            byte[] data = packed(bits(16, i -> true), 0);
            Verdicts verdicts = stage.start()
                    .decode(
                            new Received(packed(received, 2), 2, Reliabilities.in(reliabilities, 0)),
                            stage.size(length),
                            data);

            boolean[] found = reference(code, bits(length, i -> Bits.get(data, i) == 1), depth);
            double least = IntStream.range(0, 1 << length)
                    .mapToDouble(word -> cost(
                            reference(code, bits(length, i -> (word >> i & 1) == 1), depth), received, reliabilities))
                    .min()
                    .orElseThrow();
            assertThat(cost(found, received, reliabilities)).isEqualTo(least);
            assertThat(Bits.read(data, length) & Bits.first(Byte.SIZE)).isZero();
            int flips = (int) IntStream.range(0, found.length)
                    .filter(i -> found[i] != received[i])
                    .count();
            assertThat(verdicts.correctedBy(flips)).isOne();
        }
    }

    /** The two decoders share no arithmetic. The lengths lie on both sides of those that need checkpoints. */
    @ParameterizedTest
    @MethodSource("codes")
    void hardAndSoftDecodersFindEquallyNearCodewordsOnLongFrames(Code code) {
        Random random = new Random(3);
        Stage hard = stage(code, false, 1);
        Stage.Coder coder = hard.start();
        for (int length : new int[] {1001, 67_194, 67_195, 140_003}) {
            byte[] data = packed(bits(length, i -> random.nextBoolean()), 0);
            Stage.Size size = hard.size(length);
            byte[] wire = packed(new boolean[size.codedBits()], 0);
            coder.encode(data, size, wire, 0);
            Received received = new Received(wire, 0, Reliabilities.NONE);
            byte[] first = new byte[data.length];
            assertThat(coder.decode(received, size, first).get(0)).isEqualTo(Verdict.CLEAN);
            assertThat(Arrays.equals(first, data)).isTrue();

            long flips =
                    NoiseModel.bsc(length == 1001 ? 0.5 : 0.06).start(length).corrupt(wire, 0, size.codedBits());
            Verdicts verdicts = coder.decode(received, size, first);
            int undone = IntStream.rangeClosed(0, (int) flips)
                    .dropWhile(count -> verdicts.correctedBy(count) == 0)
                    .findFirst()
                    .orElseThrow();
            assertThat(stage(code, true, 1)
                            .start()
                            .decode(received, size, first)
                            .correctedBy(undone))
                    .isOne();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1/2, 10, 36 0 211 0",
        "2/3, 6, 3 70 285 1276",
        "3/4, 5, 42 201 1492 10469",
        "5/6, 4, 92 528 8694 79453",
        "7/8, 3, 9 500 7437"
    })
    void hasThePublishedSpectrum(String rate, int distance, String wrongBits) {
        Code code = Code.named("conv-" + rate);
        assertThat(code.distance()).isEqualTo(distance);
        assertThat(Spectrum.of(Codes.convolutional(code).orElseThrow()).stream()
                        .map(term -> Long.toString(term.wrongBits()))
                        .collect(joining(" ")))
                .startsWith(wrongBits + " ");
    }

    /** Two generators are catastrophic just if they share a factor other than a delay (Massey and Sain). */
    @Test
    void refusesJustTheGeneratorsThatShareAFactor() {
        for (int first = 0b10001; first < 0b100000; first += 2) {
            for (int second = 1; second < 0b100000; second++) {
                List<String> generators = List.of(Integer.toOctalString(first), Integer.toOctalString(second));
                Throwable thrown = catchThrowable(() -> Code.convolutional(generators, List.of()));
                assertThat(thrown != null && thrown.getMessage().contains("catastrophic"))
                        .as("%s", generators)
                        .isEqualTo(commonFactor(first, second) > 1);
            }
        }
    }

    /** The data 0101… gives 17 only zeros, and 15 only ones in the places that this pattern leaves out. */
    @Test
    void refusesAPuncturingThatMakesASoundCodeCatastrophic() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Code.convolutional(List.of("15", "17"), List.of("10", "11")))
                .withMessageContainingAll("catastrophic", "[\"11\", \"10\"] does not");
    }

    private static int commonFactor(int first, int second) {
        int shift = Polynomials.degree(first) - Polynomials.degree(second);
        return second == 0
                ? first
                : shift < 0 ? commonFactor(second, first) : commonFactor(first ^ second << shift, second);
    }
}
