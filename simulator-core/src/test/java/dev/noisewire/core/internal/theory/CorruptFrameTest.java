package dev.noisewire.core.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.crc.DualWeights;
import dev.noisewire.core.internal.frame.BodyCodec;
import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorruptFrameTest {
    /** Every pattern of flips in a one-byte frame goes through the real codec and checksum. */
    @ParameterizedTest
    @CsvSource({
        "none, CORRECT, 100101, false",
        "none, CORRECT, 100101, true",
        "none, CORRECT, 11, false",
        "none, CORRECT, 100010001, false",
        "hamming-7-4, CORRECT, 1011, true",
        "hamming-10-6, CORRECT, 1011, false",
        "secded-16-11, CORRECT, 111, true",
        "hamming-10-6, DETECT, 11, true",
        "bch-19-9, CORRECT, none, false",
        "parity-4-3, CORRECT, 10011, true",
        "secded-10-5, CORRECT, none, true",
        "bch-21-11, CORRECT, 111, true"
    })
    void matchesASumOverEveryPatternOfFlips(String name, DecoderMode mode, String crc, boolean bursty) {
        LinkSettings bare = LinkSettings.of(Code.named(name)).withDecoder(mode).withPayload(1);
        LinkSettings link = crc.equals("none") ? bare.withChecksum(Checksum.NONE) : bare.withCrc(Crc.named(crc));
        MarkovChannel channel = (bursty ? GilbertElliott.of(0.02, 0.2, 0.01, 0.4) : new Bsc(0.03))
                .markov()
                .orElseThrow();
        FrameSize size = FrameSize.of(link);
        FrameHeader header = new FrameHeader(1, 0, false, false, 1, 5, 0);
        BodyCodec codec = new BodyCodec(link);
        byte[] body = new byte[size.bodyBytes() + Bits.SLACK];
        codec.data().resize(size)[0] = 0x5A;
        codec.encode(header.sequence(), header.scrambled(), body, 0);
        long sent = Bits.getLong(body, 0);
        double accepted = 0;
        double corrupt = 0;
        double wrongBits = 0;
        for (long flips = 0; flips < 1L << size.bodyBits(); flips++) {
            Bits.setLong(body, 0, sent ^ flips << -size.bodyBits());
            if (codec.data()
                    .isAcceptable(
                            header.sequence(),
                            codec.decode(header.sequence(), header.scrambled(), body, 0, Reliabilities.NONE))) {
                double chance = bursty
                        ? TheoryTest.chance(
                                Long.toBinaryString(flips | 1L << size.bodyBits())
                                        .substring(1),
                                channel,
                                1)
                        : Math.pow(0.03, Long.bitCount(flips)) * Math.pow(0.97, size.bodyBits() - Long.bitCount(flips));
                int wrong = Integer.bitCount(codec.data().bytes()[0] & 0xFF ^ 0x5A);
                accepted += chance;
                corrupt += wrong > 0 ? chance : 0;
                wrongBits += wrong * chance;
            }
        }
        ExactRates answer = Theory.of(link, channel).rates(Optional.empty(), done -> {});
        assertThat(answer.values().get(Rate.CORRUPT_FRAME_RATE)).isCloseTo(corrupt, withinPercentage(1e-7));
        assertThat(answer.values().get(Rate.DELIVERED_BER)).isCloseTo(wrongBits / 8 / accepted, withinPercentage(1e-7));
        assertThat(answer.intact().value().orElseThrow()).isCloseTo(accepted - corrupt, withinPercentage(1e-7));
    }

    /** The two methods share nothing. A chain whose states are alike is memoryless, but is walked. */
    @Property(tries = 60, seed = "1")
    void theDualCountAgreesWithTheWalkDownToTinyRates(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(13);
        Crc crc = Crc.named(Long.toBinaryString(1L << width | random.nextInt(1 << width) | 1));
        LinkSettings link = LinkSettings.of(Code.named("none"))
                .withPayload(1 + random.nextInt(20))
                .withCrc(crc);
        double p = Math.pow(10, -0.1 - 9 * random.nextDouble());
        Map<Rate, Double> counted = Theory.of(link, new Bsc(p).markov().orElseThrow())
                .rates(Optional.empty(), done -> {})
                .values();
        Map<Rate, Double> walked = Theory.of(
                        link, GilbertElliott.of(0.1, 0.3, p, p).markov().orElseThrow())
                .rates(Optional.empty(), done -> {})
                .values();
        for (Rate rate : List.of(Rate.CORRUPT_FRAME_RATE, Rate.DELIVERED_BER)) {
            assertThat(counted.get(rate))
                    .as("%s of %s", rate, link)
                    .isCloseTo(walked.get(rate), withinPercentage(1e-8));
        }
    }

    /** With one byte of payload, the 255 codewords can be listed. These have short cycles, repeated factors, and large ones. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^24+1",
                "x^23+x^5+1",
                "x^22+x^11+1",
                "x^24+x^8+1",
                "crc-24/ble",
                "crc-24/lte-b",
                "crc-21/can-fd"
            })
    void theDualCountGivesTheWeightsOfAListedCode(String name) {
        Crc crc = Crc.named(name);
        List<FlipCounts> counts =
                FlipCounts.of(DualWeights.of(crc, 8, done -> {}).words(), crc.width(), 8 + crc.width());
        for (FlipCounts each : counts) {
            assertThat(each.undetected())
                    .isEqualTo(IntStream.range(1, 256)
                            .filter(data -> Long.bitCount(Polynomials.multiply(crc.generator(), data)) == each.flips())
                            .count());
        }
    }
}
