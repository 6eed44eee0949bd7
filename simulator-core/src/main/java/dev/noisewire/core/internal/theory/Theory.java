package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact rates of a link, with noise on the codewords only. */
public final class Theory {
    /** Below this a double loses digits on the way, and then becomes 0. */
    public static final double SMALLEST = 1e-290;

    /** The most nodes that a walk may hold at one position, at 24 bytes each. */
    private static final double MOST_NODES = 1 << 25;

    /**
     * What theory has to say.
     *
     * @param gaps why each of the other rates has no value
     */
    public record Answer(Map<Rate, Double> rates, Map<Rate, String> gaps) {
        public static Answer none(String why) {
            Map<Rate, String> gaps = new EnumMap<>(Rate.class);
            Stream.of(Rate.values()).forEach(rate -> gaps.put(rate, why));
            return new Answer(new EnumMap<>(Rate.class), gaps);
        }

        /** Withdraws a rate. */
        public void omit(Rate rate, String why) {
            rates.remove(rate);
            gaps.put(rate, why);
        }
    }

    private final LinkSettings link;
    private final Code code;
    private final FrameSize size;
    private final WordChannel channel;
    private final double bitErrorRate;
    private final SyndromeTable table;
    private final int radius;
    private final boolean flagsAny;
    private final Trellis codewords;
    private final Trellis allWords;

    /** Why the fates of a frame's codewords do not simply follow one another, if they do not. */
    private final Optional<String> entangled;

    private Theory(LinkSettings link, WordChannel channel, double bitErrorRate, Optional<String> entangled) {
        this.link = link;
        this.channel = channel;
        this.bitErrorRate = bitErrorRate;
        this.entangled = entangled;
        code = link.code();
        size = FrameSize.of(link);
        table = Codes.syndromeTable(code);
        radius = table.radius(link.decoder());
        codewords = Trellis.ofCodewords(code);
        allWords = Trellis.ofAllWords(code);
        flagsAny = IntStream.range(0, allWords.states()).anyMatch(this::isFlagged);
    }

    public static Theory of(LinkSettings link, MarkovChannel chain) {
        int stride = link.code().n() == 1 || chain.states() == 1 ? 1 : link.interleave();
        return new Theory(
                link,
                new WordChannel.Markov(chain.every(stride)),
                chain.bitErrorRate(),
                Optional.of("interleaved codewords share their bursts").filter(why -> stride > 1));
    }

    /** Returns nothing unless each codeword lies inside one window, and the walk fits in memory. */
    public static Optional<Theory> of(LinkSettings link, FixedFlips noise) {
        int n = link.code().n();
        if (noise.window() % (n == 1 ? 1 : (long) n * link.interleave()) != 0) {
            return Optional.empty();
        }
        Theory theory = new Theory(
                link,
                new WordChannel.Fixed(noise, n),
                (double) noise.flips() / (double) noise.window(),
                Optional.of("several codewords share the flips of one window").filter(why -> noise.window() > n));
        return Optional.of(theory).filter(fits -> theory.nodes() <= MOST_NODES);
    }

    private double nodes() {
        return ((radius + 1.0) * codewords.states() + (flagsAny ? allWords.states() : 0)) * channel.states();
    }

    /** Returns the number of trellis nodes that {@link #answer} visits, at a few nanoseconds each. */
    public double cost() {
        return nodes() * code.n() * channel.starts() * (endsInWholeCodewords() ? 1 : 2);
    }

    public Answer answer() {
        int k = code.k();
        WordOdds[] whole = odds(k, k);
        WordOdds[] last =
                endsInWholeCodewords() ? whole : odds(inLastCodeword(checkedBits()), inLastCodeword(payloadBits()));
        Map<Rate, Double> rates = new EnumMap<>(Rate.class);
        rates.put(Rate.CHANNEL_BER, bitErrorRate);
        // The payload may end inside a codeword, whose first data bits need not be as safe as the rest.
        int wholeCodewords = (payloadBits() - 1) / k;
        rates.put(
                Rate.RESIDUAL_BER,
                (wholeCodewords * mean(whole, odds -> odds.wrongBits) + mean(last, odds -> odds.wrongBits))
                        / payloadBits());
        rates.put(Rate.CORRECTED_RATE, mean(whole, odds -> odds.corrected));
        rates.put(Rate.UNCORRECTABLE_RATE, mean(whole, odds -> odds.uncorrectable));
        rates.put(Rate.MISCORRECTED_RATE, mean(whole, odds -> odds.miscorrected));
        rates.put(Rate.UNDETECTED_RATE, mean(whole, odds -> odds.undetected));
        rates.put(Rate.WORD_ERROR_RATE, mean(whole, odds -> odds.uncorrectable + odds.miscorrected + odds.undetected));
        rates.put(Rate.FRAME_ERROR_RATE, frameErrorRate(whole, last));
        rates.replaceAll((rate, value) -> Math.min(1, value));

        Answer answer = new Answer(rates, new EnumMap<>(Rate.class));
        Map.copyOf(rates).forEach((rate, value) -> {
            if (value < SMALLEST && mayUnderflow(rate)) {
                answer.omit(rate, "it is below " + Numbers.exact(SMALLEST) + ", too small to compute");
            }
        });
        entangled.ifPresent(why -> answer.omit(Rate.FRAME_ERROR_RATE, why));
        return answer;
    }

    /** Whether a result of 0 could stand for a tiny chance, not for an outcome that cannot happen. */
    private boolean mayUnderflow(Rate rate) {
        boolean possible = switch (rate) {
            case CORRECTED_RATE, MISCORRECTED_RATE -> radius > 0;
            case UNCORRECTABLE_RATE -> flagsAny;
            default -> true;
        };
        return possible && channel.mayUnderflow();
    }

    /** Sums the chance that each codeword is the first to spoil the frame. */
    private double frameErrorRate(WordOdds[] whole, WordOdds[] last) {
        double[] unspoilt = new double[channel.starts()];
        Arrays.setAll(unspoilt, channel::chanceOfStart);
        double spoilt = 0;
        for (int codeword = 1; entangled.isEmpty() && codeword <= size.codewords(); codeword++) {
            WordOdds[] odds = codeword < size.codewords() ? whole : last;
            double[] next = new double[unspoilt.length];
            for (int start = 0; start < unspoilt.length; start++) {
                spoilt += unspoilt[start] * odds[start].spoils;
                for (int end = 0; end < channel.states(); end++) {
                    next[channel.nextStart(end)] += unspoilt[start] * odds[start].spares[end];
                }
            }
            unspoilt = next;
        }
        return spoilt;
    }

    /** Returns the odds for each state in which the channel may start. */
    private WordOdds[] odds(int watched, int counted) {
        WordOdds[] byStart = new WordOdds[channel.starts()];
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
                .mapToDouble(start -> channel.chanceOfStart(start) * value.applyAsDouble(byStart[start]))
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
