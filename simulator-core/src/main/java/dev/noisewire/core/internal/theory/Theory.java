package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The exact rates of a link on a Markov channel, with noise on the codewords only. */
public final class Theory {
    /** A frame's last codeword is worth mentioning when it moves the residual BER by this fraction. */
    private static final double VISIBLE = 1e-3;

    private final LinkSettings link;
    private final Code code;
    private final FrameSize size;
    private final MarkovChannel channel;
    private final SyndromeTable table;
    private final int radius;
    private final boolean flagsAny;
    private final Trellis codewords;
    private final Trellis allWords;

    /** Interleaved codewords share their bursts, so their fates do not simply follow one another. */
    private final boolean framesAreExact;

    public Theory(LinkSettings link, MarkovChannel channel) {
        this.link = link;
        code = link.code();
        size = FrameSize.of(link);
        int stride = code.n() == 1 || channel.states() == 1 ? 1 : link.interleave();
        this.channel = channel.every(stride);
        framesAreExact = stride == 1;
        table = SyndromeTable.of(code);
        radius = table.radius(link.decoder());
        codewords = Trellis.ofCodewords(code);
        allWords = Trellis.ofAllWords(code);
        flagsAny = IntStream.range(0, allWords.states()).anyMatch(this::isFlagged);
    }

    /** Returns the number of trellis nodes that {@link #rates} visits, at a few nanoseconds each. */
    public double cost() {
        double nodes = (radius + 1.0) * codewords.states() + (flagsAny ? allWords.states() : 0);
        return nodes * code.n() * channel.states() * channel.states() * (endsInWholeCodewords() ? 1 : 2);
    }

    /** Returns every rate that has an exact value. */
    public Map<Rate, Double> rates() {
        int k = code.k();
        WordOdds[] whole = odds(k, k);
        WordOdds[] last =
                endsInWholeCodewords() ? whole : odds(inLastCodeword(checkedBits()), inLastCodeword(payloadBits()));
        Map<Rate, Double> rates = new EnumMap<>(Rate.class);
        rates.put(Rate.CHANNEL_BER, channel.bitErrorRate());
        rates.put(
                Rate.RESIDUAL_BER,
                residualBer(mean(whole, odds -> odds.wrongBits), mean(last, odds -> odds.wrongBits)));
        rates.put(Rate.CORRECTED_RATE, mean(whole, odds -> odds.corrected));
        rates.put(Rate.UNCORRECTABLE_RATE, mean(whole, odds -> odds.uncorrectable));
        rates.put(Rate.MISCORRECTED_RATE, mean(whole, odds -> odds.miscorrected));
        rates.put(Rate.UNDETECTED_RATE, mean(whole, odds -> odds.undetected));
        rates.put(Rate.WORD_ERROR_RATE, mean(whole, odds -> odds.uncorrectable + odds.miscorrected + odds.undetected));
        if (framesAreExact) {
            rates.put(Rate.FRAME_ERROR_RATE, frameErrorRate(whole, last));
        }
        rates.replaceAll((rate, value) -> Math.min(1, value));
        return rates;
    }

    /**
     * Gives the code's own figure, the mean over its data bits, as books do. A payload of only a few
     * codewords favours the first data bits, though, and then it gives the figure for that payload.
     */
    private double residualBer(double perCodeword, double inLastCodeword) {
        double ofCode = perCodeword / code.k();
        int wholeCodewords = (payloadBits() - 1) / code.k();
        double ofPayload = (wholeCodewords * perCodeword + inLastCodeword) / payloadBits();
        return Math.abs(ofPayload - ofCode) > VISIBLE * ofCode ? ofPayload : ofCode;
    }

    /** Sums the chance that each codeword is the first to spoil the frame. */
    private double frameErrorRate(WordOdds[] whole, WordOdds[] last) {
        double[] unspoilt = new double[channel.states()];
        Arrays.setAll(unspoilt, channel::stationary);
        double spoilt = 0;
        for (int codeword = 1; codeword <= size.codewords(); codeword++) {
            WordOdds[] odds = codeword < size.codewords() ? whole : last;
            double[] next = new double[unspoilt.length];
            for (int start = 0; start < unspoilt.length; start++) {
                spoilt += unspoilt[start] * odds[start].spoils;
                for (int end = 0; end < next.length; end++) {
                    next[end] += unspoilt[start] * odds[start].spares[end];
                }
            }
            unspoilt = next;
        }
        return spoilt;
    }

    /** Returns the odds for each state in which the channel may start. */
    private WordOdds[] odds(int watched, int counted) {
        WordOdds[] byStart = new WordOdds[channel.states()];
        for (int start = 0; start < byStart.length; start++) {
            byStart[start] = new WordOdds(channel.states());
            byStart[start].addDecoded(
                    new TrellisWalk(code, codewords, radius, channel, start, watched, counted), radius);
            if (flagsAny) {
                TrellisWalk walk = new TrellisWalk(code, allWords, 0, channel, start, watched, counted);
                byStart[start].addFlagged(walk, this::isFlagged, link.checksum());
            }
        }
        return byStart;
    }

    private double mean(WordOdds[] byStart, ToDoubleFunction<WordOdds> value) {
        return IntStream.range(0, byStart.length)
                .mapToDouble(start -> channel.stationary(start) * value.applyAsDouble(byStart[start]))
                .sum();
    }

    private boolean isFlagged(int syndrome) {
        return table.verdict(syndrome, link.decoder()) == Verdict.UNCORRECTABLE;
    }

    private boolean endsInWholeCodewords() {
        return payloadBits() % code.k() == 0 && checkedBits() % code.k() == 0;
    }

    private int inLastCodeword(int bits) {
        return (bits - 1) % code.k() + 1;
    }

    private int payloadBits() {
        return size.payloadBytes() * Byte.SIZE;
    }

    private int checkedBits() {
        return payloadBits() + size.checksumBytes() * Byte.SIZE;
    }
}
