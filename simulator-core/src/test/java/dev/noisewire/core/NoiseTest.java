package dev.noisewire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.internal.noise.Bpsk;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each statistical check allows five standard deviations: about one false alarm in a million. */
class NoiseTest {
    static Stream<NoiseModel> models() {
        return Stream.of(
                NoiseModel.bsc(1e-3),
                NoiseModel.bsc(0.02),
                NoiseModel.bsc(0.1),
                NoiseModel.bsc(1),
                NoiseModel.awgn(3),
                NoiseModel.rayleigh(10),
                NoiseModel.gilbertElliott(0.01, 0.05, 1e-3, 0.5),
                NoiseModel.markov(
                        new double[] {1e-3, 0.05, 0.4},
                        new double[][] {{0.99, 0.01, 0}, {0, 0.9, 0.1}, {0.1, 0.02, 0.88}}),
                NoiseModel.burst(13, 100),
                NoiseModel.fixed(2, 7),
                NoiseModel.fixed(5, 1000),
                NoiseModel.asymmetric(0.01, 0.2),
                NoiseModel.trace(0, 7, 8, 5000, 79_999));
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesTheSameFlipsHoweverTheStreamIsCut(NoiseModel model) {
        Random random = new Random(1);
        byte[] clean = new byte[10_000];
        random.nextBytes(clean);
        byte[] whole = clean.clone();
        long flips = model.start(7).corrupt(whole, 0, 80_000);
        BitSet changed = BitSet.valueOf(whole);
        changed.xor(BitSet.valueOf(clean));
        assertThat(flips).isPositive().isEqualTo(changed.cardinality());

        byte[] pieces = clean.clone();
        Noise noise = model.start(7);
        for (int from = 0, to; from < 80_000; from = to) {
            to = Math.min(80_000, from + random.nextInt(1 << random.nextInt(13)));
            flips -= noise.corrupt(pieces, from, to);
        }
        assertThat(pieces).isEqualTo(whole);
        assertThat(flips).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 0.01, 0.029, 0.03, 0.1, 0.5, 0.999, 1})
    void bscFlipsAtItsRate(double p) {
        byte[] data = new byte[1 << 20];
        long rounds = (long) Math.min(1e8, Math.max(1, 1e3 / p / (8 << 20)));
        Noise noise = NoiseModel.bsc(p).start(3);
        long flips = 0;
        for (long i = 0; i < rounds; i++) {
            flips += noise.corrupt(data, 0, 8 << 20);
        }
        double mean = p * rounds * (8 << 20);
        assertThat((double) flips).isCloseTo(mean, within(5 * Math.sqrt(mean * (1 - p))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.4})
    void bscFlipsAreIndependentAndFavourNoPlace(double p) {
        int bits = 6_400_000;
        String flips = flips(NoiseModel.bsc(p), 0, bits);
        for (int lag : new int[] {1, 8, 64}) {
            long both = IntStream.range(lag, bits)
                    .filter(i -> flips.charAt(i) == '1' && flips.charAt(i - lag) == '1')
                    .count();
            assertThat((double) both).isCloseTo(bits * p * p, within(5 * Math.sqrt(bits * p * p * (1 + 2 * p))));
        }
        for (int place : new int[] {0, 1, 31, 63}) {
            long there = IntStream.range(0, bits / 64)
                    .filter(i -> flips.charAt(64 * i + place) == '1')
                    .count();
            assertThat((double) there).isCloseTo(1e5 * p, within(5 * Math.sqrt(1e5 * p)));
        }
    }

    @Test
    void gilbertElliottStartsStationaryAndStaysItsMeanBurst() {
        NoiseModel model = NoiseModel.gilbertElliott(0.0125, 0.05, 0, 1);
        long startsBad = LongStream.range(0, 10_000)
                .map(seed -> model.start(seed).corrupt(new byte[1], 0, 1))
                .sum();
        assertThat(startsBad).isCloseTo(2000, within(5 * 40L));
        double meanBurst = Pattern.compile("1+")
                .matcher(flips(model, 0, 1_000_000))
                .results()
                .mapToInt(burst -> burst.group().length())
                .average()
                .orElseThrow();
        assertThat(meanBurst).isCloseTo(20, within(5 * 0.2));
    }

    @ParameterizedTest
    @CsvSource({"2, 5, 10", "2, 9, 36"})
    void fixedDrawsEveryPatternAsOften(int count, int window, int patterns) {
        String flips = flips(NoiseModel.fixed(count, window), 0, window * patterns * 1000);
        Map<String, Long> seen = IntStream.range(0, patterns * 1000)
                .mapToObj(i -> flips.substring(i * window, (i + 1) * window))
                .collect(Collectors.groupingBy(pattern -> pattern, Collectors.counting()));
        assertThat(seen).hasSize(patterns).allSatisfy((pattern, times) -> {
            assertThat(pattern.replace("0", "")).hasSize(count);
            assertThat(times).isCloseTo(1000, within(5 * 32L));
        });
    }

    @Test
    void patternsGoOnFromAnOffset() {
        assertThat(flips(NoiseModel.burst(3, 8), 0, 16)).isEqualTo("1110000011100000");
        assertThat(flips(NoiseModel.burst(3, 8), 10, 8)).isEqualTo("10000011");
        assertThat(flips(NoiseModel.trace(12, 3, 10), 9, 8)).isEqualTo("01010000");
        assertThat(flips(NoiseModel.fixed(3, 20), 30, 50))
                .isEqualTo(flips(NoiseModel.fixed(3, 20), 0, 80).substring(30));
    }

    @Test
    void asymmetricTreatsZerosAndOnesApart() {
        byte[] data = new byte[250_000];
        Arrays.fill(data, 125_000, 250_000, (byte) -1);
        Noise noise = NoiseModel.asymmetric(0.01, 0.1).start(1);
        assertThat(noise.corrupt(data, 0, 1_000_000)).isCloseTo(10_000, within(5 * 100L));
        assertThat(noise.corrupt(data, 1_000_000, 2_000_000)).isCloseTo(100_000, within(5 * 300L));
    }

    @Test
    void bpskMatchesTheTables() {
        assertThat(Bpsk.onAwgn(0)).isCloseTo(0.0786496035251, withinPercentage(1e-8));
        assertThat(Bpsk.onAwgn(20)).isCloseTo(1.04424379188e-45, withinPercentage(1e-8));
        assertThat(Bpsk.onRayleigh(0)).isCloseTo(0.5 * (1 - Math.sqrt(0.5)), withinPercentage(1e-8));
        assertThat(Bpsk.onRayleigh(200)).isCloseTo(0.25e-20, withinPercentage(1e-8));
    }

    private static String flips(NoiseModel model, long offset, int bits) {
        byte[] data = new byte[bits / 8 + 1];
        model.start(5, offset).corrupt(data, 0, bits);
        return ReferenceCodec.bits(data, bits);
    }
}
