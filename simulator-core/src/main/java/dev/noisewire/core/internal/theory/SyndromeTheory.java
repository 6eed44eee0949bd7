package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SyndromeTable;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.stats.Rate;
import java.util.Optional;

/** Theory for codes with a parity-check matrix. A dynamic program over the syndromes gives every outcome exactly. */
final class SyndromeTheory implements WordTheory {
    /** The log₂ of the most states that a {@link RemainderWalk} may have: syndromes times remainders times channel states. */
    private static final int STATE_BITS = 25;

    private final LinkSettings link;
    private final Code code;
    private final DecoderMode decoder;
    private final WordChannel channel;
    private final SyndromeTable table;
    private final int radius;
    private final boolean flagsAny;
    private final Trellis codewords;
    private final Trellis allWords;

    SyndromeTheory(LinkSettings link, Code code, DecoderMode decoder, WordChannel channel) {
        this.link = link;
        this.channel = channel;
        this.code = code;
        this.decoder = decoder;
        table = Codes.syndromeTable(code);
        radius = table.radius(decoder);
        codewords = Trellis.ofCodewords(code);
        allWords = Trellis.ofAllWords(code);
        flagsAny = table.flagsAny(decoder);
    }

    @Override
    public WordOdds odds(int start, int checkedBits, int payloadBits) {
        WordOdds odds = new WordOdds(channel.states());
        odds.addDecoded(new TrellisWalk(code, codewords, radius, channel, start, checkedBits, payloadBits), radius);
        if (flagsAny) {
            odds.addFlagged(
                    new TrellisWalk(code, allWords, 0, channel, start, checkedBits, payloadBits),
                    this::isFlagged,
                    link.crc().isPresent());
        }
        return odds;
    }

    @Override
    public double nodes() {
        return ((radius + 1.0) * codewords.states() + (flagsAny ? allWords.states() : 0)) * channel.states();
    }

    @Override
    public boolean canGive(Rate rate) {
        return switch (rate) {
            case CORRECTED_RATE, MISCORRECTED_RATE -> radius > 0;
            case UNCORRECTABLE_RATE -> flagsAny;
            default -> true;
        };
    }

    @Override
    public Optional<RemainderWalk> remainderWalk() {
        return Math.scalb((double) channel.states(), code.n() - code.k() + FrameCheck.width(link)) > 1 << STATE_BITS
                ? Optional.empty()
                : Optional.of(new RemainderWalk(
                        link, channel, radius, flagsAny ? Optional.of(this::isFlagged) : Optional.empty()));
    }

    @Override
    public String whyNoRemainderWalk() {
        return "the CRC, the code's check bits and the channel's states together make more than 2^" + STATE_BITS
                + " states to follow";
    }

    @Override
    public void boundInexactRates(ExactRates rates, double undecidedFrames) {}

    private boolean isFlagged(int syndrome) {
        return table.verdict(syndrome, decoder) == Verdict.UNCORRECTABLE;
    }
}
