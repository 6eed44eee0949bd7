package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.crc.DualWeights;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The exact rates of a link, with noise on the codewords only. */
public final class Theory {

    /** The most nodes that a walk may hold at one position, at 24 bytes each. */
    private static final double MOST_NODES = 1 << 25;

    private static final double FEW_ACCEPTED = 1e-3;
    private static final double MOST_SECONDS = 3600;

    // Costs are estimated and not timed, so that every machine skips the same slow computations.
    private static final double SECONDS_PER_NODE = 3e-9;
    private static final double SECONDS_PER_CODEWORD = 3e-8;
    private static final double SECONDS_PER_REMAINDER = 2e-9;
    private static final double SECONDS_PER_DUAL_WORD = 1e-9;

    /**
     * The shares of wrong bits before the decoder that theory follows.
     *
     * @param afterInner those that an inner decoder leaves, if there is one
     */
    private record Flips(WordChannel line, double onLine, Optional<Double> afterInner) {}

    private final LinkSettings link;
    private final Code code;
    private final FrameSize size;
    private final WordChannel channel;
    private final Flips flips;
    private final WordTheory words;

    /** Why the codewords of a frame cannot be chained one after another, or nothing if they can. */
    private final Optional<String> whyCorrelated;

    private Theory(
            LinkSettings link, WordChannel channel, WordTheory words, Flips flips, Optional<String> whyCorrelated) {
        this.link = link;
        this.channel = channel;
        this.flips = flips;
        this.whyCorrelated = whyCorrelated;
        code = link.code();
        size = FrameSize.of(link);
        this.words = words;
    }

    /** Returns why this link has no theory, if it has none even for noise that other links have it for. */
    public static Optional<String> obstacle(LinkSettings link, ChannelModel noise) {
        Code code = link.code();
        String subject = "";
        if (Codes.convolutional(Codes.onLine(code)).isPresent()) {
            subject = "convolutional codes";
        } else if (Stage.of(link).needsReliabilities()) {
            subject = "soft decoders";
        } else if (Codes.parts(code).anyMatch(Codes::isUsers)) {
            subject = "a code of your own";
        } else if (Codes.chain(code).isPresent()) {
            Code inner = Codes.onLine(code);
            subject = inner.k() != code.symbolBits()
                    ? "a chain unless each inner codeword holds one outer symbol"
                    : !Codes.hasFewSyndromes(inner)
                            ? "an inner code of over " + Bch.MATRIX_CHECK_BITS + " check bits"
                            : noise.markov()
                                            .filter(chain -> chain.states() == 1)
                                            .isEmpty()
                                    ? "a chain on noise with memory"
                                    : "";
        }
        return Optional.of("there is no exact theory for " + subject).filter(why -> !why.endsWith(" "));
    }

    public static Theory of(LinkSettings link, MarkovChannel chain) {
        return of(link, chain, true);
    }

    /** Without following a matrix's syndromes, theory is far quicker, but has only bounds on some rates. */
    public static Theory of(LinkSettings link, MarkovChannel chain, boolean bySyndromes) {
        if (Codes.chain(link.code()).isPresent()) {
            return ofChain(link, chain);
        }
        return of(
                link,
                chain,
                new Flips(new WordChannel.Markov(chain), chain.bitErrorRate(), Optional.empty()),
                bySyndromes);
    }

    private static Theory of(LinkSettings link, MarkovChannel chain, Flips flips, boolean bySyndromes) {
        Code code = link.code();
        int stride = code.n() == 1 || chain.states() == 1 ? 1 : link.interleave();
        WordChannel channel = new WordChannel.Markov(chain.every(stride));
        int radius = Stage.of(link).radius();
        WordTheory words = bySyndromes && Codes.hasFewSyndromes(code)
                ? new SyndromeTheory(link, code, link.decoder(), channel)
                : new SymbolTheory(
                        link,
                        new Symbols.OnLine(chain, code.symbolBits(), stride),
                        radius,
                        code.hasMatrix()
                                ? shareNearAnother(code, radius, chain, stride)
                                : miscorrectedShare(code, radius));
        Optional<String> whyCorrelated =
                Optional.of("interleaved codewords share their bursts").filter(why -> stride > 1);
        return new Theory(link, channel, words, flips, whyCorrelated);
    }

    private static double miscorrectedShare(Code code, int radius) {
        return Codes.algebraic(code)
                .map(algebraic -> algebraic.miscorrectedShare(radius))
                .orElse(1.0);
    }

    /** Of the failed words, returns the share with flips enough to bring them within the decoder's reach of another codeword. */
    private static double shareNearAnother(Code code, int radius, MarkovChannel chain, int stride) {
        HitCounts counts = new HitCounts(chain, 1, stride, Integer.MAX_VALUE);
        double enough = counts.moreThan(code.distance() - radius - 1, code.n());
        return enough == 0 ? 0 : enough / counts.moreThan(radius, code.n());
    }

    /** Each symbol has an inner codeword of its own, so to the outer code the inner decoder is a line with no memory. */
    private static Theory ofChain(LinkSettings link, MarkovChannel noise) {
        Chain chain = Codes.chain(link.code()).orElseThrow();
        Code outer = chain.outer();
        int bits = outer.symbolBits();
        WordChannel line = new WordChannel.Markov(noise);
        WordTheory inner = new SyndromeTheory(link, chain.inner(), link.decoder(), line);
        double left = Math.min(1, inner.odds(0, bits, bits).wrongBits / bits);
        Flips flips = new Flips(line, noise.bitErrorRate(), Optional.of(left));
        LinkSettings bare = LinkSettings.of(outer).withPayload(link.payload());
        LinkSettings ofOuter = link.crc().map(bare::withCrc).orElseGet(() -> bare.withChecksum(Checksum.NONE));
        if (bits == 1) {
            return of(ofOuter, new Bsc(left).markov().orElseThrow(), flips, true);
        }
        boolean erases = link.erasures() == Erasures.FLAGGED;
        int radius = erases ? outer.n() - outer.k() : Stage.of(link).radius();
        // Erasures use up the check symbols that would show a miscorrection, and inverted words are far from random.
        double share = erases || noise.bitErrorRate() > 0.5 ? 1 : miscorrectedShare(outer, radius);
        WordTheory words = new SymbolTheory(ofOuter, new Symbols.Decoded(inner, bits, erases), radius, share);
        return new Theory(ofOuter, line, words, flips, Optional.empty());
    }

    /** Returns nothing unless the code has a matrix, each codeword lies inside one window, and the walk fits in memory. */
    public static Optional<Theory> of(LinkSettings link, FixedFlips noise) {
        int n = link.code().n();
        if (!Codes.hasFewSyndromes(link.code()) || noise.window() % (n == 1 ? 1 : (long) n * link.interleave()) != 0) {
            return Optional.empty();
        }
        WordChannel channel = new WordChannel.Fixed(noise, n);
        WordTheory words = new SyndromeTheory(link, link.code(), link.decoder(), channel);
        if (words.nodes() > MOST_NODES) {
            return Optional.empty();
        }
        Flips flips = new Flips(channel, (double) noise.flips() / (double) noise.window(), Optional.empty());
        Optional<String> whyCorrelated =
                Optional.of("several codewords share the flips of one window").filter(why -> noise.window() > n);
        return Optional.of(new Theory(link, channel, words, flips, whyCorrelated));
    }

    /** Returns roughly how long {@link #rates} takes without the CRC. */
    public double seconds() {
        return SECONDS_PER_NODE
                        * words.nodes()
                        * code.n()
                        * (startMatters() ? channel.starts().length : 1)
                        * (endsInWholeCodewords() ? 1 : 2)
                + (whyCorrelated.isPresent() ? 0 : SECONDS_PER_CODEWORD * size.codewords());
    }

    /** Returns roughly how much longer it takes to follow the CRC too. */
    public double crcSeconds() {
        if (size.checksumBits() == 0 || whyCorrelated.isPresent()) {
            return 0;
        }
        double seconds = countsDualWords()
                ? Math.scalb(SECONDS_PER_DUAL_WORD, size.checksumBits())
                : SECONDS_PER_REMAINDER
                        * words.remainderWalk().map(RemainderWalk::cost).orElse(0.0);
        return seconds > MOST_SECONDS ? 0 : seconds;
    }

    /** Whether the CRC's rates follow from the weights of its dual code, which are counted once for every p. */
    public boolean countsDualWords() {
        return code.n() == code.k()
                && channel instanceof WordChannel.Markov
                && channel.states() == 1
                && size.checkedBits() <= DualWeights.LONGEST;
    }

    /**
     * Returns every rate. It obeys {@link Cancellation}.
     *
     * @param crcLeftOut a reason not to follow the CRC, which may take much longer than the rest
     * @param progress hears how far the CRC has been followed, from 0 to 1
     */
    public ExactRates rates(Optional<String> crcLeftOut, DoubleConsumer progress) {
        int k = code.dataBits();
        WordOdds[] whole = odds(k, k);
        WordOdds[] last = endsInWholeCodewords()
                ? whole
                : odds(inLastCodeword(size.checkedBits()), inLastCodeword(payloadBits()));
        ExactRates rates = new ExactRates("only a chain has an inner code");
        rates.put(Rate.CHANNEL_BER, flips.onLine);
        flips.afterInner.ifPresent(left -> rates.put(Rate.INNER_BER, left));
        // The payload may end inside a codeword, whose data bits need not all have the same error rate.
        int wholeCodewords = (payloadBits() - 1) / k;
        double wrongBits = wholeCodewords * mean(whole, odds -> odds.wrongBits) + mean(last, odds -> odds.wrongBits);
        rates.put(Rate.RESIDUAL_BER, wrongBits / payloadBits());
        rates.put(Rate.CORRECTED_RATE, mean(whole, odds -> odds.corrected));
        rates.put(Rate.UNCORRECTABLE_RATE, mean(whole, odds -> odds.uncorrectable));
        rates.put(Rate.MISCORRECTED_RATE, mean(whole, odds -> odds.miscorrected));
        rates.put(Rate.UNDETECTED_RATE, mean(whole, odds -> odds.undetected));
        rates.put(Rate.WORD_ERROR_RATE, mean(whole, odds -> odds.uncorrectable + odds.miscorrected + odds.undetected));
        FrameOdds frame = new FrameOdds(channel, whyCorrelated.isPresent() ? 0 : size.codewords(), whole, last);
        whyCorrelated.ifPresentOrElse(
                why -> rates.boundFrames(why, spoiltBounds(whole, last)),
                () -> addFrames(rates, frame, crcLeftOut, progress));
        words.boundInexactRates(rates, frame.undecided);
        rates.values().forEach((rate, value) -> {
            if (value < Exact.SMALLEST && words.canGive(rate) && flips.line.mayUnderflow()) {
                rates.put(rate, new Exact.TooSmall());
            }
        });
        return rates;
    }

    /** Bounds the frame error rate for any correlation: below by one codeword's share, and above by the union bound. */
    private Interval spoiltBounds(WordOdds[] whole, WordOdds[] last) {
        return Interval.ofShare(
                mean(size.codewords() > 1 ? whole : last, odds -> odds.frameError - odds.undecided),
                Exact.SMALLEST
                        + (size.codewords() - 1) * mean(whole, odds -> odds.frameError + odds.undecided)
                        + mean(last, odds -> odds.frameError + odds.undecided));
    }

    private void addFrames(ExactRates rates, FrameOdds frame, Optional<String> crcLeftOut, DoubleConsumer progress) {
        rates.putFrames(frame.spoilt, frame.intact());
        Optional<String> gap =
                size.checksumBits() == 0 ? Optional.empty() : crcSeconds() > 0 ? crcLeftOut : Optional.of(whyNoWalk());
        if (gap.isPresent()) {
            rates.boundCorruptFrames(gap.get());
            return;
        }
        Runnable check = Cancellation.checker();
        CorruptFrames corruptFrames = link.crc()
                .map(crc -> corruptFrames(crc, progress.andThen(done -> check.run())))
                .orElseGet(frame::corruptFrames);
        rates.put(Rate.CORRUPT_FRAME_RATE, corruptFrames.corrupt());
        double accepted = frame.intact() + corruptFrames.corrupt();
        // A ratio of two chances means nothing where both are near to underflowing.
        if (corruptFrames.corrupt() >= Exact.SMALLEST) {
            rates.put(Rate.DELIVERED_BER, corruptFrames.wrongBits() / payloadBits() / accepted);
        } else if (accepted > FEW_ACCEPTED) {
            rates.put(Rate.DELIVERED_BER, 0);
        } else {
            Interval bounds = Interval.ofShare(0, Exact.SMALLEST / accepted);
            rates.put(Rate.DELIVERED_BER, new Exact.Unknown("next to no frame is accepted", bounds));
        }
    }

    private CorruptFrames corruptFrames(Crc crc, DoubleConsumer progress) {
        if (!countsDualWords()) {
            return words.remainderWalk().orElseThrow().walk(progress);
        }
        DualWeights weights = DualWeights.of(crc, payloadBits(), progress);
        return new CorruptFrames(weights.undetected(flips.onLine), weights.undetectedBits(flips.onLine));
    }

    private String whyNoWalk() {
        return words.remainderWalk().isPresent()
                ? "following the CRC through so long a frame would take over an hour"
                : words.whyNoRemainderWalk();
    }

    /** Returns the odds for each state in which the channel may start. */
    private WordOdds[] odds(int checkedBits, int payloadBits) {
        WordOdds[] byStart = new WordOdds[channel.starts().length];
        if (startMatters()) {
            Arrays.setAll(byStart, start -> words.odds(start, checkedBits, payloadBits));
        } else {
            Arrays.fill(byStart, words.odds(WordTheory.ANY_START, checkedBits, payloadBits));
        }
        return byStart;
    }

    /** Unless codewords are chained one after another, only the mean over the starts is used. */
    private boolean startMatters() {
        return !words.takesAnyStart() || (whyCorrelated.isEmpty() && size.codewords() > 1);
    }

    private double mean(WordOdds[] byStart, ToDoubleFunction<WordOdds> value) {
        double[] starts = channel.starts();
        return IntStream.range(0, starts.length)
                .mapToDouble(start -> starts[start] * value.applyAsDouble(byStart[start]))
                .sum();
    }

    private boolean endsInWholeCodewords() {
        return payloadBits() % code.dataBits() == 0 && size.checkedBits() % code.dataBits() == 0;
    }

    private int inLastCodeword(int bits) {
        return (bits - 1) % code.dataBits() + 1;
    }

    private int payloadBits() {
        return size.payloadBytes() * Byte.SIZE;
    }
}
