package dev.noisewire.experiment.internal.choose;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Crc;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.crc.CrcDistance;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.HitCounts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reckons a design's errors from the chance that one codeword has too many wrong symbols, with no code built and nothing sent. It only
 * passes designs over, and puts them in order. No figure of its own reaches the results. Not thread-safe.
 */
final class Screen {
    /**
     * A design's prospects, with errors in the target's unit.
     *
     * @param least an error rate that it is not expected to get below
     * @param likely a guess at its error rate
     * @param provable about the lowest limit that word theory alone can show it to meet
     * @param spoilt about the least share of its frames that are spoilt
     * @param mostMerit a goodput or a throughput that it cannot pass
     */
    record Outlook(Design design, double least, double likely, double provable, double spoilt, double mostMerit) {}

    /** The first three figures of an outlook. */
    private record Errors(double least, double likely, double provable) {}

    /** Allows for what a count of symbols leaves out, such as where the check bits lie. */
    private static final double SLACK = 0.8;

    /** Of the damage that is beyond its guarantees, a check of r bits passes about 2^-r, and hardly less than this share of that. */
    private static final double LUCKIEST = 0.1;

    /** A lower share of spoilt frames would hardly show in a sample. */
    private static final double SEEN = 1e-3;

    private @Nullable FlipSample sample;
    private final Problem problem;
    private final Measure measure;
    private final Measure merit;
    private final Map<List<Integer>, HitCounts> counts = new HashMap<>();
    private final Map<Object, Double> beyondBursts = new HashMap<>();

    /** The noise, if it has memory. Other noise may change with the code's rate, and is quick to count anew. */
    private final Optional<MarkovChannel> bursty;

    private final double memoryBits;
    private final Function<Design, Optional<MarkovChannel>> noise;

    Screen(Problem problem) {
        this(
                problem,
                design -> design.base()
                        .noise()
                        .at(new Stage.Shape(design.rate(), 1, 1))
                        .model()
                        .markov());
    }

    /** Takes another noise than the problem's. */
    Screen(Problem problem, MarkovChannel chain) {
        this(problem, design -> Optional.of(chain));
    }

    private Screen(Problem problem, Function<Design, Optional<MarkovChannel>> noise) {
        this.noise = noise;
        this.problem = problem;
        measure = problem.measure();
        merit = problem.experiment().merit();
        bursty = problem.noise().model().markov().filter(chain -> chain.states() > 1);
        memoryBits = bursty.flatMap(MarkovChannel::memory).map(Memory::bits).orElse(0.0);
    }

    /** Whether counting hits says anything of the codes on this point's noise, with its decoder. */
    static boolean covers(Point base) {
        return base.noise().model().markov().isPresent()
                && base.link().softDecoder().isEmpty();
    }

    Outlook of(Design design) {
        if (!covers(design.base())) {
            return new Outlook(design, 0, Double.NaN, Double.NaN, 0, design.cleanMerit(merit));
        }
        MarkovChannel chain = noise.apply(design).orElseThrow();
        return design.block()
                .map(block -> ofBlock(design, block, chain))
                .orElseGet(() -> new Outlook(
                        design, leastOfViterbi(design, chain), Double.NaN, Double.NaN, 0, design.cleanMerit(merit)));
    }

    private Outlook ofBlock(Design design, Design.Block block, MarkovChannel chain) {
        int radius = design.base().link().decoder() == DecoderMode.CORRECT ? (block.distance() - 1) / 2 : 0;
        boolean ofFrames = measure == Measure.FRAME_ERROR_RATE;
        Supplier<Interval> bounds = () -> frames(design, block, chain, radius, radius);
        Errors errors = ofFrames
                ? ofFrames(bounds.get())
                : measure.concernsChecksum()
                        ? ofCorruptFrames(design, block, chain, radius, bounds.get())
                        : ofWords(design, block, chain, radius);
        double spoilt = 0;
        if (withLoss(errors.least) <= problem.screenedAt(design)) {
            Interval wide = bounds.get();
            Interval narrow = narrowed(wide, design, block, chain, radius);
            spoilt = narrow.low();
            errors = ofFrames && spoilt > wide.low()
                    ? new Errors(SLACK * spoilt, (spoilt + narrow.high()) / 2, errors.provable)
                    : errors;
        }
        return new Outlook(
                design,
                withLoss(errors.least),
                withLoss(errors.likely),
                withLoss(errors.provable),
                spoilt,
                design.cleanMerit(merit) * delivered(design, spoilt));
    }

    /** Turns a rate among the frames that arrive into one among all. */
    private double withLoss(double rate) {
        double loss = problem.givenLoss();
        return switch (measure.rate()) {
            case FRAME_ERROR_RATE -> loss + (1 - loss) * rate;
            case CORRUPT_FRAME_RATE -> (1 - loss) * rate;
            default -> rate;
        };
    }

    private static Errors ofFrames(Interval spoilt) {
        return new Errors(SLACK * spoilt.low(), spoilt.high(), spoilt.high());
    }

    private Errors ofWords(Design design, Design.Block block, MarkovChannel chain, int radius) {
        HitCounts words = counts(chain, block.symbolBits(), design.depth(), Integer.MAX_VALUE, block.k());
        if (measure == Measure.WORD_ERROR_RATE) {
            double failed = words.moreThan(radius, block.n());
            return new Errors(SLACK * failed, failed, failed);
        }
        double wrong = words.flipsInMoreThan(radius, block.n()) / block.n() / block.symbolBits();
        // A miscorrection adds up to as many wrong symbols as the code corrects.
        return new Errors(SLACK * wrong, wrong / SLACK, 2 * wrong);
    }

    /** Narrows wide bounds by a sample of the noise, if frames may fail often enough to be seen there. */
    private Interval narrowed(Interval bounds, Design design, Design.Block block, MarkovChannel chain, int radius) {
        if (bursty.isEmpty() || radius == 0 || bounds.high() < Math.max(SEEN, 1.2 * bounds.low())) {
            return bounds;
        }
        sample = sample != null ? sample : new FlipSample(chain);
        Interval seen = sample.spoilt(design, block, radius);
        double low = Math.min(bounds.high(), Math.max(bounds.low(), seen.low()));
        return new Interval(low, Math.max(low, Math.min(bounds.high(), seen.high())));
    }

    /** Returns about the least and the most chance that some codeword of a frame has more than so many hits. */
    private Interval frames(Design design, Design.Block block, MarkovChannel chain, int radius, int hits) {
        if (radius == 0 && (design.crc().isPresent() || block.n() == 1)) {
            double chance = counts(chain, 1, 1, Integer.MAX_VALUE, 0).moreThan(hits, design.dataBits());
            return new Interval(chance, chance);
        }
        int checked = Math.min(block.k(), (int) Bits.ceilDiv(design.dataBits(), block.symbolBits()));
        double word = Math.min(
                1,
                counts(chain, block.symbolBits(), design.depth(), checked, block.k())
                        .moreThan(hits, block.n()));
        int whole = Math.max(1, design.dataBits() / block.dataBits());
        // Codewords fail together if they are interleaved, or within the noise's memory of each other.
        double apart =
                memoryBits == 0 ? whole : whole / (design.depth() + 2 * memoryBits / block.n() / block.symbolBits());
        return new Interval(
                anyOf(Math.max(1, apart), word), anyOf(Math.ceil((double) design.dataBits() / block.dataBits()), word));
    }

    private static double anyOf(double trials, double chance) {
        return -Math.expm1(trials * Math.log1p(-chance));
    }

    /** Designs with the same data symbols share their counts, since they ask for ever longer words. */
    private HitCounts counts(MarkovChannel chain, int symbolBits, int depth, int checked, int k) {
        return bursty.isEmpty()
                ? new HitCounts(chain, symbolBits, depth, checked)
                : counts.computeIfAbsent(
                        List.of(symbolBits, depth, checked, k),
                        unused -> new HitCounts(chain, symbolBits, depth, checked));
    }

    /** Returns the most of its clean merit that a link keeps if it spoils so many frames. */
    private double delivered(Design design, double spoilt) {
        // Where frames fail together, go-back-N pays for several with one round trip.
        double apart = spoilt / (1 + 2 * memoryBits / (double) design.lineBits());
        return (1 - spoilt)
                * design.arq()
                        .filter(arq -> design.crc()
                                .filter(crc -> crc.width() >= Byte.SIZE)
                                .isPresent())
                        .map(arq -> ArqTheory.of(arq, Optional.of(new Interval(0.99 * apart, 1)))
                                        .used()
                                        .bounds()
                                        .high()
                                / design.utilisation())
                        .orElse(1.0);
    }

    private Errors ofCorruptFrames(
            Design design, Design.Block block, MarkovChannel chain, int radius, Interval spoilt) {
        int distance = design.crc()
                .map(crc -> CrcDistance.inBlocks(crc, design.dataBits(), 1))
                .orElse(block.distance());
        Interval suspect = frames(
                design,
                block,
                chain,
                radius,
                Math.max(radius, (distance - 1) / (design.crc().isPresent() ? block.symbolBits() : 1) - radius));
        double passing = design.crc()
                .map(crc -> Math.scalb(beyondBursts(chain, crc, design.dataBits()), -crc.width()))
                .orElseGet(() -> miscorrected(block, radius));
        double scale = switch (measure) {
            case CORRUPT_FRAMES_PER_HOUR ->
                3600 * requireNonNull(design.base().line().rate()) / (double) design.lineBits() * design.utilisation();
            case DELIVERED_BER -> distance / (double) design.dataBits() / 2;
            default -> 1;
        };
        double kept = measure == Measure.CORRUPT_FRAMES_PER_HOUR && design.arq().isPresent()
                ? delivered(design, spoilt.high())
                : 1;
        return new Errors(
                LUCKIEST * suspect.low() * passing * scale * kept,
                suspect.high() * passing * scale,
                spoilt.high() * (measure == Measure.DELIVERED_BER ? 1 : scale));
    }

    /** A CRC catches every burst within its width. Returns how many of the frames with four flips or more have them further apart. */
    private double beyondBursts(MarkovChannel chain, Crc crc, int bits) {
        int half = (crc.width() + 1) / 2;
        return bursty.isEmpty()
                ? 1
                : beyondBursts.computeIfAbsent(
                        List.of(half, bits),
                        unused -> new HitCounts(chain, half, 1, Integer.MAX_VALUE).moreThan(3, bits / half)
                                / Math.max(
                                        Double.MIN_NORMAL,
                                        new HitCounts(chain, 1, 1, Integer.MAX_VALUE).moreThan(3, bits)));
    }

    /** Returns about the share of all words that lie within the decoder's reach of some codeword. */
    private static double miscorrected(Design.Block block, int radius) {
        double bits = -(block.n() - block.k()) * (double) block.symbolBits();
        for (int hit = 1; hit <= radius; hit++) {
            bits += Math.log((block.n() - hit + 1.0) / hit * ((1 << block.symbolBits()) - 1)) / Math.log(2);
        }
        return Math.min(1, Math.pow(2, bits));
    }

    /** Viterbi's decoder fails if over half the bits flip in which the codeword differs from one of its nearest neighbours. */
    private double leastOfViterbi(Design design, MarkovChannel chain) {
        return Codes.convolutional(design.code().get().code())
                .filter(code -> chain.states() == 1 && design.dataBits() >= Long.SIZE && !measure.concernsChecksum())
                .map(code ->
                        new HitCounts(chain, 1, 1, Integer.MAX_VALUE).moreThan(code.distance() / 2, code.distance()))
                .map(frames -> measure == Measure.RESIDUAL_BER ? frames / design.dataBits() : frames)
                .orElse(0.0);
    }
}
