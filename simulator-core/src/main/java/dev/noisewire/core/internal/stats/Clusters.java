package dev.noisewire.core.internal.stats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Estimates how many events of each kind one burst causes. An interval needs this to allow for bursts that a run has
 * not met. The figures are rough, and affect only intervals, never an estimate.
 */
public final class Clusters {
    /**
     * The size of the cluster that a typical event belongs to.
     *
     * @param more how many events a burst adds
     * @param fewer how many it removes, as when a heavy burst leaves no codeword correctable
     */
    record Size(double more, double fewer) {}

    /** A sojourn's length is integrated over this many points, up to {@link #REACH} times its mean. */
    private static final int STEPS = 24;

    private static final int REACH = 12;
    private static final double SELDOM = 1e-4;

    private final LinkSettings link;
    private final Code code;
    private final FrameSize frame;
    private final Memory memory;
    private final Outcomes outcomes;
    private final double longestSojourn;
    private final Map<Rate, Size> sizes = new EnumMap<>(Rate.class);

    /** {@code longestSojourn} is the bits in a unit of work, since the noise starts afresh in each unit. */
    public Clusters(LinkSettings link, Memory memory, double longestSojourn) {
        this.link = link;
        this.longestSojourn = longestSojourn;
        code = link.code();
        frame = FrameSize.of(link);
        this.memory = memory;
        outcomes = Outcomes.of(code, link.decoder());
        for (Rate rate : EnumSet.range(Rate.CHANNEL_BER, Rate.FRAME_ERROR_RATE)) {
            // Even a lone failing codeword has several wrong bits.
            double single = rate == Rate.RESIDUAL_BER ? bitsPerFailure() : 1;
            double more = 0;
            double fewer = 0;
            for (Memory.Sojourn sojourn : memory.sojourns()) {
                Size size = ofSojourn(rate, sojourn);
                more = Math.max(more, size.more);
                fewer = Math.max(fewer, size.fewer);
            }
            sizes.put(rate, new Size(single + more, 1 + fewer));
        }
        // A burst can add corrupt frames or turn them into rejected ones. Few of the frames that it damages pass a
        // checksum.
        Size frames = size(Rate.FRAME_ERROR_RATE);
        double corrupt =
                1 + (Math.max(frames.more, frames.fewer) - 1) * Math.min(1, Math.scalb(2.0, -frame.checksumBits()));
        sizes.put(Rate.CORRUPT_FRAME_RATE, new Size(corrupt, corrupt));
        Size residual = size(Rate.RESIDUAL_BER);
        double passing = Math.min(residual.more, frame.payloadBytes() * 8.0 * corrupt) + frame.checksumBits() / 2.0;
        sizes.put(Rate.DELIVERED_BER, new Size(passing, residual.fewer));
    }

    /** Refines the size by a run's counts: a frame that passes a checksum has about as many wrong bits as those that failed it. */
    Size size(Rate rate, Tally tally) {
        Size size = size(rate);
        if (rate != Rate.DELIVERED_BER || frame.checksumBits() == 0) {
            return size;
        }
        double perFrame = (double) tally.get(Count.RESIDUAL_BIT_ERRORS)
                / (double) Math.max(1, tally.events(Rate.FRAME_ERROR_RATE));
        return new Size(Math.max(size.more, perFrame + frame.checksumBits() / 2.0), size.fewer);
    }

    /** Returns the wrong bits of one failed codeword. A miscorrection leaves about d wrong symbols, with random values. */
    private double bitsPerFailure() {
        return Math.min(code.dataBits(), outcomes.failureWeight * Math.max(1, code.symbolBits() / 4.0));
    }

    /** Whether a rate's trials are independent of each other. */
    boolean areIndependent(Rate rate) {
        boolean ofBits = rate == Rate.RESIDUAL_BER || rate == Rate.DELIVERED_BER;
        return memory.isNone()
                && (!ofBits || (code.dataBits() == 1 && (rate == Rate.RESIDUAL_BER || frame.checksumBits() == 0)));
    }

    private Size size(Rate rate) {
        return requireNonNull(sizes.get(rate));
    }

    /** Returns about how many frames the rarest kind of sojourn spoils, if it spoils any. */
    public double framesPerSojourn() {
        return (size(Rate.FRAME_ERROR_RATE).more + 1) / 2;
    }

    private Size ofSojourn(Rate rate, Memory.Sojourn inBits) {
        if (rate == Rate.CHANNEL_BER) {
            return proportional(inBits, inBits.flip() - inBits.usualFlip());
        }
        // From here on, a bit stands for a symbol, and a flip for a hit.
        int size = code.symbolBits();
        Memory.Sojourn sojourn = new Memory.Sojourn(
                inBits.bits() / size, inBits.every() / size, hit(inBits.flip()), hit(inBits.usualFlip()));
        double[] events = eventsByFlips(rate, Math.max(1, size * inBits.flip()));
        if (rate == Rate.FRAME_ERROR_RATE) {
            double spared = Math.pow(1 - Math.min(1, inCodeword(events, sojourn, 0)), frame.codewords());
            double sparedInSojourn =
                    Math.pow(1 - Math.min(1, inCodeword(events, sojourn, code.n())), frame.codewords());
            return proportional(sojourn, (spared - sparedInSojourn) * size / frame.bodyBits());
        }
        // A sojourn's first hits on a codeword are corrected. Its length is memoryless, so the count can start after
        // them.
        int harmless = (int)
                Arrays.stream(events).skip(1).takeWhile(count -> count == 0).count();
        double start = (double) harmless * link.interleave();
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction byHits = hits -> known.computeIfAbsent(hits, unused -> inCodeword(events, sojourn, hits));
        double before = inSojourn(byHits, start);
        Size whole = sizeBiasedMean(sojourn, bits -> inSojourn(byHits, start + bits) - before);
        // Where a long sojourn enters or leaves a block, a whole row of codewords gets only a few hits.
        double atAnEdge = IntStream.rangeClosed(1, Math.min(code.n(), outcomes.failureWeight + 2))
                .filter(hits -> hits <= REACH)
                .filter(hits -> (hits - 1.0) * link.interleave() < sojourn.bits())
                .mapToDouble(hits -> Math.min(link.interleave(), sojourn.bits())
                        * (byHits.applyAsDouble(hits) - byHits.applyAsDouble(0)))
                .reduce(0, Math::max);
        // If nearly every bit flips, the codewords of an interleaver's row get the same pattern, and so share even a
        // rare outcome.
        double alike = Arrays.stream(events).anyMatch(count -> count > 0)
                ? Math.pow(inBits.flip(), 2.0 * outcomes.failureWeight) * Math.min(link.interleave(), sojourn.bits())
                : 0;
        double inverted = Math.pow(inBits.flip(), code.codewordBits());
        if (inverted > SELDOM && rate == outcomeOfInverted()) {
            alike = Math.max(alike, proportional(sojourn, inverted / code.n()).more);
        }
        return new Size(Math.max(whole.more, Math.max(atAnEdge, alike)), whole.fewer);
    }

    /** Returns the rate that counts a codeword in which every bit has flipped. */
    private Rate outcomeOfInverted() {
        String codeword = Codeword.encode(code, "0".repeat(code.dataBits()));
        String inverted =
                codeword.chars().mapToObj(bit -> bit == '0' ? "1" : "0").collect(joining());
        return switch (Codeword.decode(code, link.decoder(), inverted).verdict()) {
            case CLEAN -> Rate.UNDETECTED_RATE;
            case CORRECTED -> Rate.MISCORRECTED_RATE;
            case UNCORRECTABLE -> Rate.UNCORRECTABLE_RATE;
        };
    }

    private double hit(double flip) {
        return -Math.expm1(code.symbolBits() * Math.log1p(-flip));
    }

    private Size proportional(Memory.Sojourn sojourn, double eventsPerBit) {
        return sizeBiasedMean(sojourn, bits -> bits * eventsPerBit);
    }

    /** Returns E[x²] / E[x] for the events x that a sojourn of exponential length adds, and for those that it takes away. */
    private Size sizeBiasedMean(Memory.Sojourn sojourn, DoubleUnaryOperator eventsOfLength) {
        double total = Double.MIN_NORMAL;
        double more = 0;
        double fewer = 0;
        for (int step = 0; step < STEPS; step++) {
            double length = (step + 0.5) * REACH / STEPS;
            double events = eventsOfLength.applyAsDouble(Math.min(longestSojourn, length * sojourn.bits()));
            double weight = Math.exp(-length) * Math.abs(events);
            total += weight;
            more += weight * Math.max(0, events);
            fewer += weight * Math.max(0, -events);
        }
        return new Size(more / total, fewer / total);
    }

    /** Returns the events that a sojourn of this length adds. The interleaver deals its bits out to the codewords. */
    private double inSojourn(IntToDoubleFunction byHits, double bits) {
        int depth = link.interleave();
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
