package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stage.Codeword;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Theory for codes with too many syndromes to follow, such as Reed-Solomon's. Its dynamic program counts the wrong symbols, up to one
 * more than the decoder corrects; with erasures, a wrong symbol counts twice and an erased one once. That gives the exact chance that a word fails, but not whether the decoder notices, so failed words count
 * as flagged.
 */
final class SymbolTheory implements WordTheory {
    private static final String UNKNOWN = "with so many syndromes, theory does not tell which failed words are noticed";

    // A rate is still given as exact if miscorrection can change it by no more than this share.
    private static final double RESIDUAL_TOLERANCE = 1e-3;
    private static final double FRAME_TOLERANCE = 1e-5;

    private final LinkSettings link;
    private final Code code;
    private final boolean hasChecksum;
    private final Symbols symbols;
    private final int radius;

    /** A bound on the share of failed words that the decoder takes for other codewords. */
    private final double miscorrectedShare;

    /** {@code radius} is the highest count that the decoder puts right. */
    SymbolTheory(LinkSettings link, Symbols symbols, int radius, double miscorrectedShare) {
        this.link = link;
        this.symbols = symbols;
        this.radius = radius;
        this.miscorrectedShare = miscorrectedShare;
        code = link.code();
        hasChecksum = link.crc().isPresent();
    }

    @Override
    public WordOdds odds(int start, int checkedBits, int payloadBits) {
        // There is a row for each of the channel's states and each worst damage to a symbol, indexed by the count.
        PathSums word = new PathSums(symbols.states() * Symbols.DAMAGES, radius + 2);
        for (int state = 0; state < symbols.states(); state++) {
            word.chance[state * Symbols.DAMAGES][0] =
                    start == ANY_START ? symbols.stationary(state) : state == start ? 1 : 0;
        }
        Map<List<Integer>, PathSums[]> known = new HashMap<>();
        for (int position = 0, data = 0; position < code.n(); position++) {
            boolean isData = data < code.k() && code.dataPosition(data) == position;
            int bit = isData ? data++ * code.symbolBits() : code.dataBits();
            PathSums[] symbol = known.computeIfAbsent(
                    List.of(within(checkedBits - bit), within(payloadBits - bit)),
                    bits -> symbols.outcomes(bits.get(0), bits.get(1)));
            Cancellation.check();
            word = extend(word, symbol);
        }
        WordOdds odds = new WordOdds(symbols.states());
        boolean mayBeMissed = hasChecksum || checkedBits <= (code.k() - 1) * code.symbolBits();
        for (int row = 0; row < word.chance.length; row++) {
            int damage = row % Symbols.DAMAGES;
            double mended = Arrays.stream(word.chance[row], 0, radius + 1).sum();
            double failed = word.chance[row][radius + 1];
            boolean frameError = damage == Symbols.WRONG_IN_CHECKED || !hasChecksum;
            odds.corrected += damage == Symbols.RIGHT ? 0 : mended;
            odds.uncorrectable += failed;
            odds.wrongBits += word.errors[row][radius + 1];
            odds.undecided += damage == Symbols.WRONG && mayBeMissed ? failed : 0;
            odds.frameError += frameError ? failed : 0;
            odds.noFrameError[row / Symbols.DAMAGES] += mended + (frameError ? 0 : failed);
        }
        return odds;
    }

    private int within(int bits) {
        return Math.max(0, Math.min(code.symbolBits(), bits));
    }

    private PathSums extend(PathSums word, PathSums[] symbol) {
        PathSums next = new PathSums(word.chance.length, radius + 2);
        double[] chances = new double[radius + 2];
        double[] errors = new double[radius + 2];
        for (int row = 0; row < word.chance.length; row++) {
            PathSums outcomes = symbol[row / Symbols.DAMAGES];
            ByCount.dropNegligible(word.chance[row]);
            ByCount.dropNegligible(word.errors[row]);
            for (int outcome = 0; outcome < outcomes.chance[0].length; outcome++) {
                int added =
                        outcome >= Symbols.ERASED ? 1 : outcome == Symbols.RIGHT ? 0 : symbols.erasesFlagged() ? 2 : 1;
                ByCount.raise(word.chance[row], added, chances);
                ByCount.raise(word.errors[row], added, errors);
                for (int end = 0; end < symbols.states(); end++) {
                    int to = end * Symbols.DAMAGES + Math.max(row % Symbols.DAMAGES, outcome % Symbols.DAMAGES);
                    if (outcomes.chance[end][outcome] + outcomes.errors[end][outcome] > 0) {
                        ByCount.add(next.chance[to], chances, outcomes.chance[end][outcome]);
                        ByCount.add(next.errors[to], errors, outcomes.chance[end][outcome]);
                        ByCount.add(next.errors[to], chances, outcomes.errors[end][outcome]);
                    }
                }
            }
        }
        return next;
    }

    @Override
    public boolean takesAnyStart() {
        return true;
    }

    @Override
    public double nodes() {
        return 6.0 * (radius + 2) * symbols.states() * symbols.states();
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
        double share = miscorrectedShare;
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
        if (!(symbols instanceof Symbols.OnLine line)
                || IntStream.range(0, line.states())
                        .allMatch(state -> line.chain().flip(state) <= 0.5)) {
            return 0;
        }
        MarkovChannel chain = line.chain();
        String ones = "1".repeat(link.code().codewordBits());
        Verdict verdict = Codeword.decode(link.code(), link.decoder(), ones).verdict();
        if (verdict == Verdict.UNCORRECTABLE) {
            return 0;
        }
        SymbolTheory inverse = new SymbolTheory(
                link,
                new Symbols.OnLine(chain.inverted(), line.bits(), line.depth()),
                verdict == Verdict.CLEAN ? radius : 2 * radius,
                1);
        return DoubleStream.of(inverse.odds(ANY_START, code.n() * code.symbolBits(), 0).noFrameError)
                .sum();
    }
}
