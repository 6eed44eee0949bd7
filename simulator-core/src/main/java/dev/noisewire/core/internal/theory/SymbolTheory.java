package dev.noisewire.core.internal.theory;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * For a BCH or Reed-Solomon code: a walk over the number of symbols hit, capped at one more than the decoder corrects.
 * That tells exactly whether a word fails, but not whether the decoder notices. Failed words are taken to be flagged.
 */
final class SymbolTheory implements WordTheory {
    private static final String UNKNOWN =
            "theory does not tell which failed words of a BCH or Reed-Solomon code are noticed";

    // The shares by which miscorrection may move a rate that is still given.
    private static final double RESIDUAL_TOLERANCE = 1e-3;
    private static final double FRAME_TOLERANCE = 1e-5;

    // What the flips have done, to a symbol or to a word.
    private static final int UNTOUCHED = 0;
    private static final int HIT = 1;
    private static final int HIT_WHERE_WATCHED = 2;

    /** The chances of some paths, and the same times their flips in counted bits. */
    private static final class Mass {
        final double[][] chance;
        final double[][] flips;

        Mass(int rows, int states) {
            chance = new double[rows][states];
            flips = new double[rows][states];
        }
    }

    private final AlgebraicCode code;
    private final boolean hasChecksum;
    private final int radius;
    private final MarkovChannel chain;

    /** From a symbol's last bit to the first of the same codeword's next. */
    private final MarkovChannel acrossGap;

    SymbolTheory(LinkSettings link, AlgebraicCode code, MarkovChannel chain, int depth) {
        this.code = code;
        this.chain = chain;
        hasChecksum = link.crc().isPresent();
        radius = code.radius(link.decoder());
        acrossGap = chain.every((depth - 1) * code.symbolBits() + 1);
    }

    @Override
    public WordOdds odds(int start, int watched, int counted) {
        // Rows are the symbols hit, twice over: before a watched bit is hit, and after.
        int levels = radius + 2;
        Mass word = new Mass(2 * levels, chain.states());
        word.chance[0][start] = 1;
        Map<List<Integer>, Mass[]> symbols = new HashMap<>();
        for (int bit = 0; bit < code.n() * code.symbolBits(); bit += code.symbolBits()) {
            Mass[] symbol = symbols.computeIfAbsent(
                    List.of(within(watched - bit), within(counted - bit)), bits -> symbol(bits.get(0), bits.get(1)));
            word = extend(word, symbol, levels);
        }
        WordOdds odds = new WordOdds(chain.states());
        for (int row = 0; row < 2 * levels; row++) {
            for (int end = 0; end < chain.states(); end++) {
                double chance = word.chance[row][end];
                boolean fails = row % levels > radius;
                boolean spoils = fails && (row >= levels || !hasChecksum);
                odds.corrected += !fails && row % levels > 0 ? chance : 0;
                odds.uncorrectable += fails ? chance : 0;
                odds.wrongBits += fails ? word.flips[row][end] : 0;
                odds.doubtful += fails && row < levels && (hasChecksum || watched <= (code.k() - 1) * code.symbolBits())
                        ? chance
                        : 0;
                odds.spoils += spoils ? chance : 0;
                odds.spares[end] += spoils ? 0 : chance;
            }
        }
        return odds;
    }

    private int within(int bits) {
        return Math.max(0, Math.min(code.symbolBits(), bits));
    }

    private Mass extend(Mass word, Mass[] symbol, int levels) {
        Mass next = new Mass(2 * levels, chain.states());
        for (int row = 0; row < 2 * levels; row++) {
            for (int effect = UNTOUCHED; effect <= HIT_WHERE_WATCHED; effect++) {
                int hits = Math.min(levels - 1, row % levels + Math.min(1, effect));
                int to = hits + (row >= levels || effect == HIT_WHERE_WATCHED ? levels : 0);
                for (int from = 0; from < chain.states(); from++) {
                    for (int end = 0; end < chain.states(); end++) {
                        double step = symbol[from].chance[effect][end];
                        next.chance[to][end] += word.chance[row][from] * step;
                        next.flips[to][end] +=
                                word.flips[row][from] * step + word.chance[row][from] * symbol[from].flips[effect][end];
                    }
                }
            }
        }
        return next;
    }

    /** Returns, for each state in which it may be met, what happens to a symbol whose first bits are watched and counted. */
    private Mass[] symbol(int watched, int counted) {
        Mass[] byStart = new Mass[chain.states()];
        for (int start = 0; start < byStart.length; start++) {
            Mass mass = new Mass(HIT_WHERE_WATCHED + 1, chain.states());
            mass.chance[UNTOUCHED][start] = 1;
            for (int bit = 0; bit < code.symbolBits(); bit++) {
                mass = send(
                        mass,
                        bit < watched ? HIT_WHERE_WATCHED : HIT,
                        bit < counted ? 1 : 0,
                        bit + 1 < code.symbolBits() ? chain : acrossGap);
            }
            byStart[start] = mass;
        }
        return byStart;
    }

    private Mass send(Mass mass, int ofFlip, int counted, MarkovChannel onward) {
        Mass next = new Mass(HIT_WHERE_WATCHED + 1, chain.states());
        for (int effect = UNTOUCHED; effect <= HIT_WHERE_WATCHED; effect++) {
            for (int from = 0; from < chain.states(); from++) {
                for (int end = 0; end < chain.states(); end++) {
                    double kept = (1 - chain.flip(from)) * onward.step(from, end);
                    double flipped = chain.flip(from) * onward.step(from, end);
                    next.chance[effect][end] += kept * mass.chance[effect][from];
                    next.flips[effect][end] += kept * mass.flips[effect][from];
                    next.chance[Math.max(effect, ofFlip)][end] += flipped * mass.chance[effect][from];
                    next.flips[Math.max(effect, ofFlip)][end] +=
                            flipped * (mass.flips[effect][from] + counted * mass.chance[effect][from]);
                }
            }
        }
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
    public void withdrawInexact(Answer answer, double doubtfulFrames) {
        double share = code.miscorrectedShare(radius);
        answer.omit(
                UNKNOWN, Rate.UNCORRECTABLE_RATE, Rate.UNDETECTED_RATE, Rate.CORRUPT_FRAME_RATE, Rate.DELIVERED_BER);
        if (radius > 0) {
            answer.omit(UNKNOWN, Rate.MISCORRECTED_RATE);
        }
        if (radius > 0 && share * code.symbolBits() >= RESIDUAL_TOLERANCE) {
            answer.omit("miscorrection could move it by 0.1% or more", Rate.RESIDUAL_BER);
        }
        if (share * doubtfulFrames
                > FRAME_TOLERANCE * answer.rates().getOrDefault(Rate.FRAME_ERROR_RATE, Double.POSITIVE_INFINITY)) {
            answer.omit(UNKNOWN, Rate.FRAME_ERROR_RATE);
        }
    }
}
