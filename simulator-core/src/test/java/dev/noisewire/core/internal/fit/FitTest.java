package dev.noisewire.core.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Noise;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Noises;
import dev.noisewire.core.internal.noise.Trace;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final NoiseModel THREE_STATES = NoiseModel.markov(
            new double[] {1e-7, 0.01, 0.4}, new double[][] {{0.99999, 0.00001, 0}, {0, 0.98, 0.02}, {0.1, 0.02, 0.88}});

    private static long[] flips(NoiseModel model, long seed, long bits) {
        LongStream.Builder flips = LongStream.builder();
        Noise noise = Noises.recorded(model.start(seed), flips);
        byte[] line = new byte[12_500 + Bits.SLACK];
        for (long done = 0; done < bits; done += 100_000) {
            noise.corrupt(line, 0, 100_000);
        }
        return flips.build().toArray();
    }

    private static Trace record(NoiseModel model, long seed, long bits) {
        return new Trace(flips(model, seed, bits), OptionalLong.of(bits));
    }

    private static Fit fit(Trace trace) {
        return Fit.of(trace, new Fitter(trace).fit(OptionalInt.empty()));
    }

    private static double wordErrors(MarkovChannel model, int bits, int depth, int flips) {
        Trace one = new Trace(new long[0], OptionalLong.of((long) bits * depth));
        return new WordCounts(one, Stretch.of(one, 1), bits, depth)
                        .checks(model, model)
                        .get(flips - 1)
                        .expected()
                / depth;
    }

    /** The exact rates are from an independent program. About 1000 bursts give each to some 5%, so 20% fails less than once in 1000 seeds. */
    @Test
    void aKnownChainIsRecoveredTheSameEachTime() {
        Trace trace = record(THREE_STATES, 1, 100_000_000);
        MarkovChannel model = fit(trace).model();

        assertThat(model.states()).isEqualTo(3);
        assertThat(wordErrors(model, 7, 1, 2)).isCloseTo(8.2714940e-5, withinPercentage(20));
        assertThat(wordErrors(model, 7, 16, 2)).isCloseTo(2.1999821e-5, withinPercentage(20));
        assertThat(wordErrors((MarkovChannel) THREE_STATES, 23, 32, 4)).isCloseTo(4.1005025e-8, withinPercentage(1e-5));
        assertThat(fit(trace).model()).isEqualTo(model);
    }

    /** A second state passes by chance for well under one seed in 100. */
    @ParameterizedTest
    @CsvSource({"1e-5, 30000000", "1e-3, 1000000", "0.05, 1000000", "0.5, 100000"})
    void independentFlipsNeedOneState(double p, long bits) {
        Fit fit = fit(record(NoiseModel.bsc(p), 1, bits));

        assertThat(fit.model().states()).isOne();
        assertThat(fit.finding().get(0)).contains("use bsc:p=");
    }

    /** Here a stay is far longer than a packet, so that few packets show a step from one state to the other. */
    @Test
    void packetsThatAreWhollyGoodOrBadGiveTheRightShareOfEach() {
        Random random = new Random(1);
        long[] flips = LongStream.range(0, 10_000)
                .flatMap(packet -> LongStream.range(128 * packet, 128 * packet + 128)
                        .filter(bit -> random.nextDouble() < (packet % 10 == 3 ? 0.05 : 5e-4)))
                .toArray();

        Fit fit = fit(new Trace(flips, OptionalLong.of(1_280_000), List.of(new Trace.Packets(10_000, 128)), 2500));

        assertThat(fit.model().states()).isEqualTo(2);
        assertThat(fit.model().stationary(1)).isCloseTo(0.1, withinPercentage(10));
        assertThat(fit.checks()).noneMatch(Check::isMiss);
        assertThat(fit.recording().loss()).hasValue(0.2);
    }

    @Test
    void aMissAndTooFewFlipsAreOwnedUpTo() {
        Trace bursts = record(NoiseModel.bursts(1e-3, 20), 1, 5_000_000);

        assertThat(Fit.of(bursts, new Fitter(bursts).fit(OptionalInt.of(1))).finding())
                .singleElement()
                .asString()
                .contains("misses", "words of 23 bits");
        assertThat(fit(record(NoiseModel.bsc(1e-4), 1, 200_000)).finding())
                .singleElement()
                .asString()
                .contains("too few");
        assertThat(fit(new Trace(new long[] {0}, OptionalLong.of(1))).finding().get(0))
                .contains("too few");
    }

    @Test
    void aWordLiesInsideOnePacket() {
        // In packets of 20 bits, a block of 7 by 2 ends at bit 14, and takes the even bits as one word.
        Trace trace = new Trace(
                new long[] {0, 2, 5, 14, 16, 21, 33}, OptionalLong.of(60), List.of(new Trace.Packets(3, 20)), 0);
        MarkovChannel half = new Bsc(0.5).markov().orElseThrow();

        List<Check> checks = new WordCounts(trace, Stretch.of(trace, 1), 7, 2).checks(half, half);

        assertThat(checks).extracting(Check::seen).startsWith(3L, 2L, 0L);
        assertThat(checks.get(1).expected()).isCloseTo(6 * 120.0 / 128, within(1e-12));
    }

    @Test
    void theLikelihoodOverGapsIsThatOfAPassOverEveryBit() {
        MarkovChannel chain = (MarkovChannel) THREE_STATES;
        Trace trace = new Trace(new long[] {3, 4, 68, 4165, 300_000}, OptionalLong.of(310_000));
        double[][] chances = {{chain.stationary(0)}, {chain.stationary(1)}, {chain.stationary(2)}};
        for (int bit = 0, next = 0; bit < trace.extent(); bit++) {
            boolean flips = next < trace.flips() && trace.offset(next) == bit;
            next += flips ? 1 : 0;
            IntStream.range(0, 3)
                    .forEach(state -> chances[state][0] *= flips ? chain.flip(state) : 1 - chain.flip(state));
            chain.transitions().advance(chances);
        }

        assertThat(new BaumWelch(trace, Stretch.of(trace, 1)).scores(chain))
                .containsExactly(new double[] {Math.log(chances[0][0] + chances[1][0] + chances[2][0])}, within(1e-7));
    }
}
