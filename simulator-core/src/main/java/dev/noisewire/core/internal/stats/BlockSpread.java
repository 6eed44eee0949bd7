package dev.noisewire.core.internal.stats;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stats.Clusters.Size;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Under a block code, a burst's flips are dealt out to the codewords by the interleaver, and each codeword fails on its own. */
final class BlockSpread implements Spread {
    private static final double SELDOM = 1e-4;

    private final Code code;
    private final DecoderMode decoder;
    private final int depth;
    private final FrameSize frame;
    private final double longestSojourn;
    private final Outcomes outcomes;

    BlockSpread(Code code, DecoderMode decoder, int depth, FrameSize frame, double longestSojourn) {
        this.code = code;
        this.decoder = decoder;
        this.depth = depth;
        this.frame = frame;
        this.longestSojourn = longestSojourn;
        outcomes = Outcomes.of(code, decoder);
    }

    /** Even a lone failing codeword has several wrong bits. A miscorrection leaves about d wrong symbols, with random values. */
    @Override
    public double alone(Rate rate) {
        return rate == Rate.RESIDUAL_BER
                ? Math.min(code.dataBits(), outcomes.failureWeight * Math.max(1, code.symbolBits() / 4.0))
                : 1;
    }

    @Override
    public boolean keepsIndependent(Rate rate) {
        return rate != Rate.RESIDUAL_BER || code.dataBits() == 1;
    }

    @Override
    public Size ofSojourn(Rate rate, Memory.Sojourn inBits) {
        // From here on, a bit stands for a symbol, and a flip for a hit.
        int size = code.symbolBits();
        Memory.Sojourn sojourn = new Memory.Sojourn(
                inBits.bits() / size, inBits.every() / size, hit(inBits.flip()), hit(inBits.usualFlip()));
        double[] events = eventsByFlips(rate, Math.max(1, size * inBits.flip()));
        if (rate == Rate.FRAME_ERROR_RATE) {
            double spared = Math.pow(1 - Math.min(1, inCodeword(events, sojourn, 0)), frame.codewords());
            double sparedInSojourn =
                    Math.pow(1 - Math.min(1, inCodeword(events, sojourn, code.n())), frame.codewords());
            return Size.proportional(sojourn, longestSojourn, (spared - sparedInSojourn) * size / frame.bodyBits());
        }
        // A sojourn's first hits on a codeword are corrected. Its length is memoryless, so the count can start after
        // them.
        int harmless = (int)
                Arrays.stream(events).skip(1).takeWhile(count -> count == 0).count();
        double start = (double) harmless * depth;
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction byHits = hits -> known.computeIfAbsent(hits, unused -> inCodeword(events, sojourn, hits));
        double before = inSojourn(byHits, start);
        Size whole = Size.ofEvents(sojourn, longestSojourn, bits -> inSojourn(byHits, start + bits) - before);
        // Where a long sojourn enters or leaves a block, a whole row of codewords gets only a few hits.
        double atAnEdge = IntStream.rangeClosed(1, Math.min(code.n(), outcomes.failureWeight + 2))
                .filter(hits -> hits <= Size.REACH)
                .filter(hits -> (hits - 1.0) * depth < sojourn.bits())
                .mapToDouble(hits ->
                        Math.min(depth, sojourn.bits()) * (byHits.applyAsDouble(hits) - byHits.applyAsDouble(0)))
                .reduce(0, Math::max);
        // If nearly every bit flips, the codewords of an interleaver's row get the same pattern, and so share even a
        // rare outcome.
        double alike = Arrays.stream(events).anyMatch(count -> count > 0)
                ? Math.pow(inBits.flip(), 2.0 * outcomes.failureWeight) * Math.min(depth, sojourn.bits())
                : 0;
        double inverted = Math.pow(inBits.flip(), code.codewordBits());
        if (inverted > SELDOM && rate == outcomeOfInverted()) {
            alike = Math.max(
                    alike,
                    Size.proportional(sojourn, longestSojourn, inverted / code.n())
                            .more());
        }
        return new Size(Math.max(whole.more(), Math.max(atAnEdge, alike)), whole.fewer());
    }

    /** Returns the rate that counts a codeword in which every bit has flipped. */
    private Rate outcomeOfInverted() {
        String codeword = Codeword.encode(code, "0".repeat(code.dataBits()));
        String inverted =
                codeword.chars().mapToObj(bit -> bit == '0' ? "1" : "0").collect(joining());
        return switch (Codeword.decode(code, decoder, inverted).verdict()) {
            case CLEAN -> Rate.UNDETECTED_RATE;
            case CORRECTED -> Rate.MISCORRECTED_RATE;
            case UNCORRECTABLE -> Rate.UNCORRECTABLE_RATE;
        };
    }

    private double hit(double flip) {
        return -Math.expm1(code.symbolBits() * Math.log1p(-flip));
    }

    /** Returns the events that a sojourn of this length adds. The interleaver deals its bits out to the codewords. */
    private double inSojourn(IntToDoubleFunction byHits, double bits) {
        double usual = byHits.applyAsDouble(0);
        if (bits >= (double) code.n() * depth) {
            return bits / code.n() * (byHits.applyAsDouble(code.n()) - usual);
        }
        int hits = (int) (bits / depth);
        double hitOnceMore = bits - (double) hits * depth;
        return hitOnceMore * (byHits.applyAsDouble(hits + 1) - usual)
                + (depth - hitOnceMore) * (byHits.applyAsDouble(hits) - usual);
    }

    /** Returns the mean events in a codeword that has {@code hits} of its symbols inside a sojourn. */
    private double inCodeword(double[] events, Memory.Sojourn sojourn, int hits) {
        int most = events.length - 1;
        double[] inside = binomial(hits, sojourn.flip(), most);
        double[] outside = binomial(code.n() - hits, sojourn.usualFlip(), most);
        double mean = 0;
        for (int i = 0; i <= most; i++) {
            for (int j = 0; inside[i] > 0 && j <= most; j++) {
                mean += inside[i] * outside[j] * events[Math.min(most, i + j)];
            }
        }
        // Past the table's end, wrong bits keep growing with the flips, but the chances of outcomes do not.
        double flips = hits * sojourn.flip() + (code.n() - hits) * sojourn.usualFlip();
        return events[most] > 1 ? mean * Math.max(1, flips / most) : mean;
    }

    /** Returns the chance of each number of flips. The last stands for that many or more. */
    private static double[] binomial(int bits, double p, int most) {
        BinomialDistribution distribution = BinomialDistribution.of(bits, p);
        double[] chances = new double[most + 1];
        Arrays.setAll(chances, distribution::probability);
        chances[most] = distribution.survivalProbability(most - 1);
        return chances;
    }

    private double[] eventsByFlips(Rate rate, double flipsPerHit) {
        boolean ofFailures = rate == Rate.RESIDUAL_BER || rate == Rate.FRAME_ERROR_RATE;
        double[] events = outcomes.of(ofFailures ? Rate.WORD_ERROR_RATE : rate).clone();
        if (rate == Rate.RESIDUAL_BER) {
            Arrays.setAll(
                    events,
                    hits -> events[hits] * Math.max(hits, outcomes.failureWeight) * flipsPerHit * code.k() / code.n());
        }
        return events;
    }
}
