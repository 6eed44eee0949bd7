package dev.noisewire.core.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.ReferenceCodec;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.testing.ReferenceRates;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {
    @Test
    void countsByFlipsMatchEnumeration() {
        assertThat(ReferenceRates.outcomesByFlips()).hasSize(20).allSatisfy(row -> {
            List<BigInteger> counts =
                    Stream.of(row).skip(2).map(BigInteger::new).toList();
            int flips = Integer.parseInt(row[1]);
            assertThat(FlipCounts.of(Code.named(row[0]), DecoderMode.CORRECT, 4).get(flips - 1))
                    .isEqualTo(new FlipCounts(
                            flips, counts.get(0), counts.get(1), counts.get(2), counts.get(3), counts.get(4)));
        });
    }

    @Test
    void countsTheGolayCodesWeights() {
        assertThat(FlipCounts.of(Code.named("golay-24-12"), DecoderMode.DETECT, 24))
                .filteredOn(counts -> counts.undetected().signum() > 0)
                .extracting(counts -> counts.flips() + ":" + counts.undetected())
                .containsExactly("8:759", "12:2576", "16:759", "24:1");
    }

    @ParameterizedTest
    @CsvSource({
        "none, CORRECT, 1",
        "parity-5-4, CORRECT, 1",
        "repetition-6-1, CORRECT, 3",
        "hsiao-13-8, CORRECT, 5",
        "bch-15-7, CORRECT, 1",
        "bch-15-5, CORRECT, 9",
        "secded-13-8, DETECT, 2"
    })
    void matchesASumOverEveryPatternOfFlips(String name, DecoderMode mode, int depth) {
        Code code = Code.named(name);
        MarkovChannel channel = GilbertElliott.of(0.02, 0.2, 0.01, 0.4).markov().orElseThrow();
        ReferenceCodec reference = new ReferenceCodec(code, mode);
        Map<Rate, Double> sums = new EnumMap<>(Rate.class);
        for (int pattern = 0; pattern < 1 << code.n(); pattern++) {
            String flips = Integer.toBinaryString(pattern | 1 << code.n()).substring(1);
            double chance = chance(flips, channel, depth);
            Codeword.Decoded decoded = reference.decode(flips);
            int wrong = decoded.data().replace("0", "").length();
            sums.merge(Rate.RESIDUAL_BER, chance * wrong / code.k(), Double::sum);
            if (decoded.verdict() == Verdict.UNCORRECTABLE) {
                sums.merge(Rate.UNCORRECTABLE_RATE, chance, Double::sum);
            } else if (decoded.verdict() == Verdict.CORRECTED) {
                sums.merge(wrong == 0 ? Rate.CORRECTED_RATE : Rate.MISCORRECTED_RATE, chance, Double::sum);
            } else if (wrong > 0) {
                sums.merge(Rate.UNDETECTED_RATE, chance, Double::sum);
            }
        }
        Map<Rate, Double> theory = Theory.of(
                        LinkSettings.of(code)
                                .withDecoder(mode)
                                .withInterleave(depth)
                                .withPayload(code.k()),
                        channel)
                .rates(Optional.of("not wanted"), done -> {})
                .values();
        sums.forEach((rate, sum) -> assertThat(theory.get(rate)).as("%s", rate).isCloseTo(sum, withinPercentage(1e-8)));
    }

    /** The forward algorithm, with the chain stepped once for every bit on the wire. */
    static double chance(String flips, MarkovChannel channel, int depth) {
        double[] mass = {channel.stationary(0), channel.stationary(1)};
        for (int position = 0; position < flips.length(); position++) {
            for (int state = 0; state < 2; state++) {
                mass[state] *= flips.charAt(position) == '1' ? channel.flip(state) : 1 - channel.flip(state);
            }
            for (int step = 0; step < depth; step++) {
                mass = new double[] {
                    mass[0] * channel.step(0, 0) + mass[1] * channel.step(1, 0),
                    mass[0] * channel.step(0, 1) + mass[1] * channel.step(1, 1)
                };
            }
        }
        return mass[0] + mass[1];
    }

    @Test
    void fixedNoiseGivesTheSharesThatEnumerationGives() {
        assertThat(ReferenceRates.outcomesByFlips()).allSatisfy(row -> {
            Code code = Code.named(row[0]);
            Map<Rate, Double> rates = Theory.of(LinkSettings.of(code), new FixedFlips(Long.parseLong(row[1]), code.n()))
                    .orElseThrow()
                    .rates(Optional.of("not wanted"), done -> {})
                    .values();
            List<Rate> outcomes =
                    List.of(Rate.CORRECTED_RATE, Rate.UNCORRECTABLE_RATE, Rate.MISCORRECTED_RATE, Rate.UNDETECTED_RATE);
            for (int i = 0; i < outcomes.size(); i++) {
                assertThat(rates.get(outcomes.get(i)))
                        .isCloseTo(Double.parseDouble(row[3 + i]) / Double.parseDouble(row[2]), within(1e-12));
            }
        });
    }

    @Test
    void aPayloadThatEndsInsideACodewordHasItsOwnResidualRate() {
        LinkSettings link =
                LinkSettings.of(Code.named("hamming-10-6")).withPayload(14).withChecksum(Checksum.NONE);
        assertThat(Theory.of(link, new Bsc(0.1).markov().orElseThrow())
                        .rates(Optional.of("not wanted"), done -> {})
                        .values()
                        .get(Rate.RESIDUAL_BER))
                .isCloseTo(0.07657243, within(5e-9));
    }

    @Test
    void aRateThatUnderflowsIsLeftOutButAnImpossibleOneIsZero() {
        LinkSettings link = LinkSettings.of(Code.named("repetition-21-1"));
        ExactRates tiny =
                Theory.of(link, new Bsc(1e-40).markov().orElseThrow()).rates(Optional.of("not wanted"), done -> {});
        assertThat(tiny.get(Rate.RESIDUAL_BER)).isInstanceOf(Exact.TooSmall.class);
        assertThat(tiny.values()).doesNotContainKey(Rate.RESIDUAL_BER).containsEntry(Rate.UNCORRECTABLE_RATE, 0.0);
        assertThat(Theory.of(link, new Bsc(0).markov().orElseThrow())
                        .rates(Optional.of("not wanted"), done -> {})
                        .values())
                .containsEntry(Rate.RESIDUAL_BER, 0.0);
    }
}
