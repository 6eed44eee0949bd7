package dev.noisewire.core.internal.sampling;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.sampling.Condition.Scope;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.WeightBounds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The biased distribution from which importance sampling draws frames, and the weight that removes the bias. With one
 * condition this is Karp and Luby's estimator for a union, and several are combined by Veach and Guibas's balance
 * heuristic. docs/method-sampling.md derives it. Changing any constant here changes the counts of stored runs.
 */
public final class Mixture implements WeightBounds {
    /** A condition that is rarer still is left out, and its rates get the bound of a likelier one. */
    private static final double RAREST = 1e-290;
    /** No run is long enough to see a wider CRC miss an error, so such a CRC gets only enough frames for a bound. */
    private static final int WIDEST_SEEN = 24;
    /** The longest uncoded frame, in bits, whose flips are conditioned on as a whole. */
    private static final int LONGEST_FRAME = 1 << 17;
    /** A rate's ceiling ignores codewords whose hits are so many that they make up less than this share of it. */
    private static final double IGNORED = 1e-3;

    private static final int LONGEST_PASS = 1 << 24;

    private static final RecentCache<List<Object>, Mixture> RECENT = new RecentCache<>();

    /**
     * A condition in the mixture.
     *
     * @param share of the frames
     * @param chance the mean number of ways in which a frame of the true channel meets it
     */
    record Part(Condition condition, HitOdds odds, double share, double chance) {}

    final LinkSettings link;
    final FrameSize size;
    final MarkovChannel chain;
    final int bodyCodewords;
    /** The depth at which flips are drawn. Noise without memory can be drawn in any order. */
    final int depth;

    final Part[] parts;
    private final MinimumHits minimum;
    private final HitOdds odds;
    private final double[] ceilings;

    private Mixture(LinkSettings link, MarkovChannel chain) {
        this.link = link;
        this.chain = chain;
        Code code = link.code();
        size = FrameSize.of(link);
        bodyCodewords = size.coded().sentCodewords();
        depth = chain.states() == 1 || code.n() == 1 ? 1 : link.interleave();
        minimum = MinimumHits.of(link);
        odds = new HitOdds(
                chain, code.n(), code.symbolBits(), depth, Math.max(minimum.undetected(), minimum.passingAlone()));
        parts = parts(wanted());
        ceilings = Rate.common().stream().mapToDouble(this::findCeiling).toArray();
    }

    /** The noise must be a Markov chain, and the decoder hard. */
    public static Mixture of(LinkSettings link, ChannelModel noise) {
        return RECENT.get(
                List.of(link, noise), () -> new Mixture(link, noise.markov().orElseThrow()));
    }

    /** Returns the noise for {@code frames} frames, from {@code firstFrame} on. */
    public TiltedNoise start(long seed, long firstFrame, int frames) {
        return new TiltedNoise(this, Seeds.generator(Seeds.derive(seed, firstFrame)), frames);
    }

    /** Returns how many frames, in proportion, each condition is to get. */
    private Map<Condition, Integer> wanted() {
        Map<Condition, Integer> wanted = new LinkedHashMap<>();
        wanted.put(Condition.PLAIN, 1);
        wanted.put(new Condition(1, 1, Scope.BODY), 1);
        wanted.merge(oneCodeword(minimum.failing()), 6, Integer::sum);
        wanted.merge(oneCodeword(minimum.miscorrected()), 2, Integer::sum);
        wanted.merge(oneCodeword(minimum.undetected()), 1, Integer::sum);
        if (size.checksumBits() > 0) {
            int share = size.checksumBits() > WIDEST_SEEN ? 1 : 8;
            if (minimum.passingAlone() > 0) {
                wanted.merge(oneCodeword(minimum.passingAlone()), share, Integer::sum);
            }
            wanted.merge(severalFailures(), share, Integer::sum);
        }
        return wanted;
    }

    /** Under bursts, a codeword that fails brings others with it. */
    private Condition severalFailures() {
        if (chain.states() == 1) {
            return new Condition(minimum.passingTogether(), minimum.failing(), Scope.DATA);
        }
        return link.code().n() == 1 && size.codewords() <= LONGEST_FRAME
                ? new Condition(minimum.passingTogether(), 1, Scope.FRAME)
                : oneCodeword(minimum.failing());
    }

    /** Conditions one codeword on these hits, or on fewer if their chance would underflow, which still gives a small bound. */
    private Condition oneCodeword(int hits) {
        int within = hits;
        while (within > 1 && odds.chance(within) < RAREST) {
            within--;
        }
        return new Condition(1, within, Scope.DATA);
    }

    private Part[] parts(Map<Condition, Integer> wanted) {
        double total = wanted.values().stream().mapToInt(Integer::intValue).sum();
        double plain = 0;
        List<Part> kept = new ArrayList<>();
        for (Map.Entry<Condition, Integer> entry : wanted.entrySet()) {
            Part part = part(entry.getKey(), entry.getValue() / total);
            // If the true channel often meets a condition, intact frames are the rare ones, so half its share goes to
            // plain frames.
            boolean dropped = part.condition.codewords() == 0 || part.chance < RAREST;
            double share = dropped ? 0 : part.chance > 1 ? part.share / 2 : part.share;
            plain += part.share - share;
            if (share > 0) {
                kept.add(new Part(part.condition, part.odds, share, part.chance));
            }
        }
        kept.add(part(Condition.PLAIN, plain));
        return kept.toArray(Part[]::new);
    }

    private Part part(Condition condition, double share) {
        if (condition.scope() == Scope.FRAME) {
            HitOdds ofFrame = new HitOdds(chain, size.codewords(), 1, 1, condition.codewords());
            return new Part(condition, ofFrame, share, ofFrame.chance(condition.codewords()));
        }
        double each = StrictMath.pow(odds.chance(condition.hits()), condition.codewords());
        return new Part(condition, odds, share, each < RAREST ? 0 : condition.ways(candidates(condition)) * each);
    }

    int candidates(Condition condition) {
        return condition.scope() == Scope.BODY ? bodyCodewords : size.codewords();
    }

    /** Returns a frame's likelihood ratio, true channel over mixture, given how many of its codewords meet each condition. */
    double weight(ToIntFunction<Condition> qualifying) {
        double density = 0;
        for (Part part : parts) {
            density += part.share / part.chance * part.condition.ways(qualifying.applyAsInt(part.condition));
        }
        return 1 / density;
    }

    @Override
    public double heaviest() {
        return weight(condition -> 0);
    }

    @Override
    public double ceiling(Rate rate) {
        return ceilings[rate.ordinal()];
    }

    private double findCeiling(Rate rate) {
        int symbolBits = link.code().symbolBits();
        int wrongBits =
                Math.min(link.code().dataBits(), symbolBits * (mostHits(minimum.failing()) + minimum.failing() - 1));
        double payloadBits = size.payloadBytes() * 8.0;
        return switch (rate) {
            case INNER_BER -> throw new IllegalArgumentException("no chain is sampled");
            case CHANNEL_BER ->
                (double) symbolBits
                        * mostHits(1)
                        / size.bodyBits()
                        * perCodeword(condition -> condition.scope() == Scope.BODY, bodyCodewords);
            case RESIDUAL_BER -> wrongBits / payloadBits * perCodeword(minimum.failing());
            case CORRECTED_RATE -> perCodeword(1) / size.codewords();
            case UNCORRECTABLE_RATE, WORD_ERROR_RATE -> perCodeword(minimum.failing()) / size.codewords();
            case MISCORRECTED_RATE -> perCodeword(minimum.miscorrected()) / size.codewords();
            case UNDETECTED_RATE -> perCodeword(minimum.undetected()) / size.codewords();
            case FRAME_ERROR_RATE -> weightWith(1, minimum.failing());
            case CORRUPT_FRAME_RATE -> corruptFrameCeiling();
            case DELIVERED_BER ->
                size.checksumBits() == 0
                        ? wrongBits / payloadBits * perCodeword(minimum.miscorrected())
                        : deliveredBitsCeiling(wrongBits / payloadBits);
        };
    }

    private double perCodeword(int hits) {
        return perCodeword(condition -> condition.hits() <= hits, size.codewords());
    }

    /** Returns the most that a frame's weight times its qualifying codewords can be, which is when all of them qualify. */
    private double perCodeword(Predicate<Condition> met, int codewords) {
        return codewords * weight(condition -> condition.codewords() == 1 && met.test(condition) ? codewords : 0);
    }

    private double weightWith(int codewords, int hits) {
        return weight(condition -> condition.hits() <= hits ? codewords : 0);
    }

    private double corruptFrameCeiling() {
        return Math.max(
                minimum.passingAlone() == 0 ? 0 : weightWith(1, minimum.passingAlone()),
                minimum.passingTogether() == 0 ? 0 : weightWith(minimum.passingTogether(), minimum.failing()));
    }

    /** Bounds weight times wrong bits. More failures lower the first and raise the second, so it tries each doubling of them. */
    private double deliveredBitsCeiling(double perFailure) {
        double most = corruptFrameCeiling() * Math.min(1, perFailure);
        for (int failures = minimum.passingTogether(); failures <= size.codewords(); failures *= 2) {
            most = Math.max(most, weightWith(failures, minimum.failing()) * Math.min(1, 2.0 * failures * perFailure));
        }
        return most;
    }

    /** Returns a number of hits that hardly any codeword exceeds, among those with at least {@code least}. */
    private int mostHits(int least) {
        int n = link.code().n();
        for (int most = least + 1; most < n && most < LONGEST_PASS / n; most += most - least) {
            if (n * odds.chanceBeyond(most) <= IGNORED * odds.chance(least)) {
                return most;
            }
        }
        return n;
    }
}
