package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.crc.DualWeights;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The exact rates of a link, with noise on the codewords only. */
public final class Theory {
    /** Below this a double loses digits on the way, and then becomes 0. */
    static final double SMALLEST = 1e-290;

    /** The most nodes that a walk may hold at one position, at 24 bytes each. */
    private static final double MOST_NODES = 1 << 25;

    static final String TOO_SMALL = "it is below 1e-290, too small to compute";

    /** The walk over remainders has at most 2 to this power of states, for syndrome, remainder and channel together. */
    private static final int STATE_BITS = 25;

    private static final double MOST_SECONDS = 3600;

    // Reckoned, not timed, so that what is left out for being slow is the same on every machine.
    private static final double SECONDS_PER_NODE = 3e-9;
    private static final double SECONDS_PER_REMAINDER = 2e-9;
    private static final double SECONDS_PER_DUAL_WORD = 1e-9;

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

    /** Returns roughly how long {@link #answer} takes without the CRC. */
    public double seconds() {
        return SECONDS_PER_NODE * nodes() * code.n() * channel.starts() * (endsInWholeCodewords() ? 1 : 2);
    }

    /** Returns roughly how much longer it takes to follow the CRC too. */
    public double crcSeconds() {
        if (size.checksumBits() == 0 || entangled.isPresent() || !(countsDualWords() || walkFits())) {
            return 0;
        }
        double seconds = countsDualWords()
                ? Math.scalb(SECONDS_PER_DUAL_WORD, size.checksumBits())
                : SECONDS_PER_REMAINDER * remainderWalk().cost();
        return seconds > MOST_SECONDS ? 0 : seconds;
    }

    /** Whether one count of the CRC's dual words serves, and then it does for every p. */
    public boolean countsDualWords() {
        return code.n() == code.k()
                && channel instanceof WordChannel.Markov
                && channel.states() == 1
                && size.checkedBits() <= DualWeights.LONGEST;
    }

    private boolean walkFits() {
        return Math.scalb((double) channel.states(), code.n() - code.k() + size.checksumBits()) <= 1 << STATE_BITS;
    }

    private RemainderWalk remainderWalk() {
        return new RemainderWalk(link, channel, radius, flagsAny ? Optional.of(this::isFlagged) : Optional.empty());
    }

    /**
     * Returns every rate that has an exact value.
     *
     * @param crcLeftOut a reason not to follow the CRC, which may take much longer than the rest
     * @param progress hears how far the CRC has been followed, from 0 to 1, and may throw to end that
     */
    public Answer answer(Optional<String> crcLeftOut, DoubleConsumer progress) {
        int k = code.k();
        WordOdds[] whole = odds(k, k);
        WordOdds[] last = endsInWholeCodewords()
                ? whole
                : odds(inLastCodeword(size.checkedBits()), inLastCodeword(payloadBits()));
        Answer answer = new Answer();
        Map<Rate, Double> rates = answer.rates();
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
        entangled.ifPresentOrElse(
                why -> answer.omit(why, Rate.FRAME_ERROR_RATE, Rate.CORRUPT_FRAME_RATE, Rate.DELIVERED_BER),
                () -> addFrames(answer, new FrameOdds(channel, size.codewords(), whole, last), crcLeftOut, progress));
        rates.replaceAll((rate, value) -> Math.min(1, value));
        Map.copyOf(rates).forEach((rate, value) -> {
            if (value < SMALLEST && mayUnderflow(rate)) {
                answer.omit(TOO_SMALL, rate);
            }
        });
        return answer;
    }

    private void addFrames(Answer answer, FrameOdds frame, Optional<String> crcLeftOut, DoubleConsumer progress) {
        answer.rates().put(Rate.FRAME_ERROR_RATE, frame.spoilt());
        answer.setIntact(frame.intact());
        Optional<String> gap =
                size.checksumBits() == 0 ? Optional.empty() : crcSeconds() > 0 ? crcLeftOut : Optional.of(whyNoWalk());
        if (gap.isPresent()) {
            answer.omit(gap.get(), Rate.CORRUPT_FRAME_RATE, Rate.DELIVERED_BER);
            return;
        }
        Passed passed = link.crc().map(crc -> passed(crc, progress)).orElseGet(frame::passed);
        answer.rates().put(Rate.CORRUPT_FRAME_RATE, passed.corrupt());
        double accepted = frame.intact() + passed.corrupt();
        if (accepted < SMALLEST) {
            answer.omit("next to no frame is accepted", Rate.DELIVERED_BER);
        } else {
            answer.rates()
                    .put(
                            Rate.DELIVERED_BER,
                            passed.corrupt() < SMALLEST ? 0 : passed.wrongBits() / payloadBits() / accepted);
        }
    }

    private Passed passed(Crc crc, DoubleConsumer progress) {
        if (!countsDualWords()) {
            return remainderWalk().walk(progress);
        }
        DualWeights weights = DualWeights.of(crc, payloadBits(), progress);
        return new Passed(weights.undetected(bitErrorRate), weights.undetectedBits(bitErrorRate));
    }

    private String whyNoWalk() {
        return walkFits()
                ? "following the CRC through so long a frame would take over an hour"
                : "the CRC, the code's check bits and the channel's states together make more than 2^" + STATE_BITS
                        + " states to follow";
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

    /** Returns the odds for each state in which the channel may start. */
    private WordOdds[] odds(int watched, int counted) {
        WordOdds[] byStart = new WordOdds[channel.starts()];
        for (int start = 0; start < byStart.length; start++) {
            byStart[start] = new WordOdds(channel.states());
            byStart[start].addDecoded(
                    new TrellisWalk(code, codewords, radius, channel, start, watched, counted), radius);
            if (flagsAny) {
                TrellisWalk walk = new TrellisWalk(code, allWords, 0, channel, start, watched, counted);
                byStart[start].addFlagged(walk, this::isFlagged, link.crc().isPresent());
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
        return payloadBits() % code.k() == 0 && size.checkedBits() % code.k() == 0;
    }

    private int inLastCodeword(int bits) {
        return (bits - 1) % code.k() + 1;
    }

    private int payloadBits() {
        return size.payloadBytes() * Byte.SIZE;
    }
}
