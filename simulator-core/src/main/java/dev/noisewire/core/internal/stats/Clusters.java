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
 * How many events of each kind one noise event brings at once. An interval needs this for the bursts that a
 * run has not met, of which its counts say nothing. It is a rough figure, and touches no estimate.
 */
public final class Clusters {
    /**
     * The size of the cluster that a typical event belongs to.
     *
     * @param more for clusters of events
     * @param fewer for clusters of their absence, as of corrected codewords under a heavy burst
     */
    record Size(double more, double fewer) {}

    /** The lengths of a sojourn are sampled at so many steps, up to {@link #REACH} times the mean. */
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

    /** Takes the most bits that a sojourn can last, which is a unit of work. */
    public Clusters(LinkSettings link, Memory memory, double longestSojourn) {
        this.link = link;
        this.longestSojourn = longestSojourn;
        code = link.code();
        frame = FrameSize.of(link);
        this.memory = memory;
        outcomes = Outcomes.of(code, link.decoder());
        for (Rate rate : EnumSet.range(Rate.CHANNEL_BER, Rate.FRAME_ERROR_RATE)) {
            // Even a lone failing codeword has several wrong bits.
            double single = rate == Rate.RESIDUAL_BER ? loneFailure() : 1;
            double more = 0;
            double fewer = 0;
            for (Memory.Sojourn sojourn : memory.sojourns()) {
                Size size = ofSojourn(rate, sojourn);
                more = Math.max(more, size.more);
                fewer = Math.max(fewer, size.fewer);
            }
            sizes.put(rate, new Size(single + more, 1 + fewer));
        }
        // A burst may add corrupt frames, or get them rejected, and few of those that it spoils pass a checksum.
        Size frames = size(Rate.FRAME_ERROR_RATE);
        double corrupt =
                1 + (Math.max(frames.more, frames.fewer) - 1) * Math.min(1, Math.scalb(2.0, -frame.checksumBits()));
        sizes.put(Rate.CORRUPT_FRAME_RATE, new Size(corrupt, corrupt));
        Size residual = size(Rate.RESIDUAL_BER);
        double passing = Math.min(residual.more, frame.payloadBytes() * 8.0 * corrupt) + frame.checksumBits() / 2.0;
        sizes.put(Rate.DELIVERED_BER, new Size(passing, residual.fewer));
    }

    /** A frame that passes a checksum has about as many wrong bits as those that were seen to fail it. */
    Size size(Rate rate, Tally tally) {
        Size size = size(rate);
        if (rate != Rate.DELIVERED_BER || frame.checksumBits() == 0) {
            return size;
        }
        double perFrame = (double) tally.get(Count.RESIDUAL_BIT_ERRORS)
                / (double) Math.max(1, tally.events(Rate.FRAME_ERROR_RATE));
        return new Size(Math.max(size.more, perFrame + frame.checksumBits() / 2.0), size.fewer);
    }

    /** A miscorrection leaves a codeword's distance of wrong symbols, and gives those that it changes any value. */
    private double loneFailure() {
        return Math.min(code.dataBits(), outcomes.spread * Math.max(1, code.symbolBits() / 4.0));
    }

    /** Whether each of a rate's trials has a fate of its own. */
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
        // A sojourn does nothing until it hits a codeword often enough, and its length has no memory.
        int harmless = (int)
                Arrays.stream(events).skip(1).takeWhile(count -> count == 0).count();
        double start = (double) harmless * link.interleave();
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction byHits = hits -> known.computeIfAbsent(hits, unused -> inCodeword(events, sojourn, hits));
        double before = inSojourn(byHits, start);
        Size whole = weighted(sojourn, bits -> inSojourn(byHits, start + bits) - before);
        // Where a long sojourn enters or leaves a block, a whole row of codewords gets only a few hits.
        double atAnEdge = IntStream.rangeClosed(1, Math.min(code.n(), outcomes.spread + 2))
                .filter(hits -> hits <= REACH)
                .filter(hits -> (hits - 1.0) * link.interleave() < sojourn.bits())
                .mapToDouble(hits -> Math.min(link.interleave(), sojourn.bits())
                        * (byHits.applyAsDouble(hits) - byHits.applyAsDouble(0)))
                .reduce(0, Math::max);
        // Where nearly every bit flips, a row's codewords get like patterns and share one fate, however rare it is at
        // random.
        double alike = Arrays.stream(events).anyMatch(count -> count > 0)
                ? Math.pow(inBits.flip(), 2.0 * outcomes.spread) * Math.min(link.interleave(), sojourn.bits())
                : 0;
        double inverted = Math.pow(inBits.flip(), code.codewordBits());
        if (inverted > SELDOM && rate == fateOfInverted()) {
            alike = Math.max(alike, proportional(sojourn, inverted / code.n()).more);
        }
        return new Size(Math.max(whole.more, Math.max(atAnEdge, alike)), whole.fewer);
    }

    /** Returns the rate that counts a codeword in which every bit has flipped. */
    private Rate fateOfInverted() {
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
        return weighted(sojourn, bits -> bits * eventsPerBit);
    }

    /** Returns E[x²] / E[x] for the events x that a sojourn of exponential length adds, and for those that it takes away. */
    private Size weighted(Memory.Sojourn sojourn, DoubleUnaryOperator eventsOfLength) {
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

    /** Returns the mean events in a codeword that has so many of its bits inside a sojourn. */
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
        // Wrong bits keep growing with the flips, where outcomes level off.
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
                    events, hits -> events[hits] * Math.max(hits, outcomes.spread) * flipsPerHit * code.k() / code.n());
        }
        return events;
    }
}
