package dev.noisewire.core.internal.theory;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Theory for BCH and Reed-Solomon codes. Its dynamic program counts the wrong symbols, up to one more than the decoder
 * corrects. That gives the exact chance that a word fails, but not whether the decoder notices, so failed words count
 * as flagged.
 */
final class SymbolTheory implements WordTheory {
    private static final String UNKNOWN =
            "theory does not tell which failed words of a BCH or Reed-Solomon code are noticed";

    // A rate is still given as exact if miscorrection can change it by no more than this share.
    private static final double RESIDUAL_TOLERANCE = 1e-3;
    private static final double FRAME_TOLERANCE = 1e-5;

    /** Smaller chances are dropped, before they turn subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-305;

    // The effects of the flips on a symbol: none, a hit, or a hit in a bit that the frame's check covers.
    private static final int UNTOUCHED = 0;
    private static final int HIT = 1;
    private static final int HIT_IN_CHECKED = 2;
    private static final int EFFECTS = 3;

    private final LinkSettings link;
    private final int depth;
    private final AlgebraicCode code;
    private final boolean hasChecksum;
    private final int radius;
    private final MarkovChannel chain;

    /** The chain's step from a symbol to the same codeword's next one, across the interleaved symbols of the others. */
    private final MarkovChannel acrossGap;

    SymbolTheory(LinkSettings link, AlgebraicCode code, MarkovChannel chain, int depth, int radius) {
        this.link = link;
        this.depth = depth;
        this.code = code;
        this.chain = chain;
        hasChecksum = link.crc().isPresent();
        this.radius = radius;
        acrossGap = chain.every((depth - 1) * code.symbolBits() + 1);
    }

    @Override
    public WordOdds odds(int start, int checkedBits, int payloadBits) {
        // A row is a number of symbols hit. The second half of the rows is for words in which a checked bit was hit.
        int levels = radius + 2;
        PathSums word = new PathSums(chain.states(), 2 * levels);
        word.chance[start][0] = 1;
        Map<List<Integer>, PathSums[]> symbols = new HashMap<>();
        for (int bit = 0; bit < code.n() * code.symbolBits(); bit += code.symbolBits()) {
            PathSums[] symbol = symbols.computeIfAbsent(
                    List.of(within(checkedBits - bit), within(payloadBits - bit)),
                    bits -> symbol(bits.get(0), bits.get(1)));
            Cancellation.check();
            word = extend(word, symbol, levels);
        }
        WordOdds odds = new WordOdds(chain.states());
        for (int row = 0; row < 2 * levels; row++) {
            for (int end = 0; end < chain.states(); end++) {
                double chance = word.chance[end][row];
                boolean fails = row % levels > radius;
                boolean frameError = fails && (row >= levels || !hasChecksum);
                odds.corrected += !fails && row % levels > 0 ? chance : 0;
                odds.uncorrectable += fails ? chance : 0;
                odds.wrongBits += fails ? word.errors[end][row] : 0;
                odds.undecided +=
                        fails && row < levels && (hasChecksum || checkedBits <= (code.k() - 1) * code.symbolBits())
                                ? chance
                                : 0;
                odds.frameError += frameError ? chance : 0;
                odds.noFrameError[end] += frameError ? 0 : chance;
            }
        }
        return odds;
    }

    private int within(int bits) {
        return Math.max(0, Math.min(code.symbolBits(), bits));
    }

    private PathSums extend(PathSums word, PathSums[] symbol, int levels) {
        PathSums next = new PathSums(chain.states(), 2 * levels);
        for (int from = 0; from < chain.states(); from++) {
            for (int row = 0; row < 2 * levels; row++) {
                double chance = word.chance[from][row];
                for (int effect = UNTOUCHED; chance > NEGLIGIBLE && effect < EFFECTS; effect++) {
                    int hits = Math.min(levels - 1, (row < levels ? row : row - levels) + Math.min(1, effect));
                    int to = hits + (row >= levels || effect == HIT_IN_CHECKED ? levels : 0);
                    for (int end = 0; end < chain.states(); end++) {
                        double step = symbol[from].chance[end][effect];
                        next.chance[end][to] += chance * step;
                        next.errors[end][to] +=
                                word.errors[from][row] * step + chance * symbol[from].errors[end][effect];
                    }
                }
            }
        }
        return next;
    }

    /** Returns a symbol's effects, by the channel's state at its start. The bits are counted as for {@link #odds}. */
    private PathSums[] symbol(int checkedBits, int payloadBits) {
        PathSums[] byStart = new PathSums[chain.states()];
        for (int start = 0; start < byStart.length; start++) {
            PathSums sums = new PathSums(chain.states(), EFFECTS);
            sums.chance[start][UNTOUCHED] = 1;
            for (int bit = 0; bit < code.symbolBits(); bit++) {
                MarkovChannel onward = bit + 1 < code.symbolBits() ? chain : acrossGap;
                sums = send(sums, bit < checkedBits ? HIT_IN_CHECKED : HIT, bit < payloadBits ? 1 : 0, onward);
            }
            byStart[start] = sums;
        }
        return byStart;
    }

    private PathSums send(PathSums sums, int ofFlip, int errorsPerFlip, MarkovChannel onward) {
        PathSums next = new PathSums(chain.states(), EFFECTS);
        for (int state = 0; state < chain.states(); state++) {
            double flip = chain.flip(state);
            for (int effect = UNTOUCHED; effect < EFFECTS; effect++) {
                double chance = sums.chance[state][effect];
                double flips = sums.errors[state][effect];
                next.chance[state][effect] += (1 - flip) * chance;
                next.errors[state][effect] += (1 - flip) * flips;
                next.chance[state][Math.max(effect, ofFlip)] += flip * chance;
                next.errors[state][Math.max(effect, ofFlip)] += flip * (flips + errorsPerFlip * chance);
            }
        }
        onward.transitions().advance(next.chance);
        onward.transitions().advance(next.errors);
        return next;
    }

    @Override
    public double nodes() {
        return 6.0 * (radius + 2) * chain.states() * chain.states();
    }

    @Override
    public boolean canGive(Rate rate) {
        return radius > 0 || (rate != Rate.CORRECTED_RATE && rate != Rate.MISCORRECTED_RATE);
    }

    @Override
    public Optional<RemainderWalk> remainderWalk() {
        return Optional.empty();
    }

    @Override
    public String whyNoRemainderWalk() {
        return UNKNOWN;
    }

    /** A miscorrection changes at most t symbols, in a word that has more than t flips already. */
    @Override
    public void boundInexactRates(ExactRates rates, double undecidedFrames) {
        double share = code.miscorrectedShare(radius);
        double inverted = radius == 0 ? 0 : nearlyInverted();
        int codewords = FrameSize.of(link).codewords();
        double failed = rates.get(Rate.WORD_ERROR_RATE).bounds().high();
        Exact someFailed = new Exact.Unknown(UNKNOWN, new Interval(0, Math.max(Exact.SMALLEST, failed)));
        rates.put(Rate.UNCORRECTABLE_RATE, someFailed);
        rates.put(Rate.UNDETECTED_RATE, someFailed);
        if (radius > 0) {
            rates.put(Rate.MISCORRECTED_RATE, someFailed);
            double flagged = rates.get(Rate.RESIDUAL_BER).bounds().high();

            double perWord = (double) radius * code.symbolBits() * codewords / (8.0 * link.payload());
            if (share * code.symbolBits() >= RESIDUAL_TOLERANCE || inverted * perWord > RESIDUAL_TOLERANCE * flagged) {
                Interval bounds =
                        Interval.ofShare(flagged - failed * perWord, Exact.SMALLEST + flagged + failed * perWord);
                rates.put(Rate.RESIDUAL_BER, new Exact.Unknown("miscorrection could move it by 0.1% or more", bounds));
            }
        }
        double doubt = Math.min(undecidedFrames, share * undecidedFrames + codewords * inverted);
        rates.get(Rate.FRAME_ERROR_RATE)
                .value()
                .filter(spoilt -> doubt > FRAME_TOLERANCE * spoilt)
                .ifPresent(spoilt -> rates.boundFrames(
                        UNKNOWN,
                        hasChecksum
                                ? Interval.ofShare(spoilt, spoilt + doubt)
                                : Interval.ofShare(spoilt - doubt, spoilt)));
        rates.boundCorruptFrames(UNKNOWN);
    }

    /**
     * The bound on miscorrections takes errors to be random. But noise that flips most bits leaves words that are nearly all ones, and
     * that pattern may itself be a codeword, or lie near one. Returns the chance of a word that the decoder may then accept.
     */
    private double nearlyInverted() {
        if (IntStream.range(0, chain.states()).allMatch(state -> chain.flip(state) <= 0.5)) {
            return 0;
        }
        String ones = "1".repeat(link.code().codewordBits());
        Verdict verdict = Codeword.decode(link.code(), link.decoder(), ones).verdict();
        if (verdict == Verdict.UNCORRECTABLE) {
            return 0;
        }
        SymbolTheory inverse =
                new SymbolTheory(link, code, chain.inverted(), depth, verdict == Verdict.CLEAN ? radius : 2 * radius);
        return IntStream.range(0, chain.states())
                .mapToDouble(start -> chain.stationary(start)
                        * DoubleStream.of(inverse.odds(start, code.n() * code.symbolBits(), 0).noFrameError)
                                .sum())
                .sum();
    }
}
