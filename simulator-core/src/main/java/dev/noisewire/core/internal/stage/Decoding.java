package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Codes;
import java.util.Optional;

/** How a receiver decodes. In a chain, the mode and the soft decoder are the inner code's, and the outer decoder always corrects. */
public record Decoding(DecoderMode mode, Optional<SoftDecoder> soft, Erasures erasures) {
    public static final Decoding CORRECT = new Decoding(DecoderMode.CORRECT, Optional.empty(), Erasures.NONE);

    /** Maximum likelihood searches every codeword or every syndrome of a block code, whichever are fewer. */
    private static final int MOST_SEARCHED_BITS = 12;

    public static Decoding of(LinkSettings link) {
        return new Decoding(link.decoder(), link.softDecoder(), link.erasures());
    }

    /** Returns the value of the {@code decoder} column. */
    public String name() {
        return soft.map(SoftDecoder::toString).orElse(Names.of(mode));
    }

    /** Throws a {@link BadParameterException} unless this suits the code. */
    public void check(Code code) {
        Code onLine = Codes.onLine(code);
        whyNotFor(onLine).ifPresent(why -> {
            throw new BadParameterException("decoder", why);
        });
        if (erasures == Erasures.NONE) {
            return;
        }
        if (Codes.chain(code).isEmpty() || code.symbolBits() == 1) {
            throw new BadParameterException(
                    "erasures",
                    "flagged needs a chain whose outer code is Reed-Solomon, such as rs-32-24+secded-13-8, but the code is "
                            + code);
        }
        if (!Stage.of(onLine, this, 1).flagsAny()) {
            throw new BadParameterException(
                    "erasures",
                    "flagged would erase nothing, since " + onLine + " never flags a codeword with the decoder "
                            + name());
        }
    }

    private Optional<String> whyNotFor(Code code) {
        boolean likeliest = soft.filter(decoder -> decoder.testedBits() == 0).isPresent();
        boolean plain = mode == DecoderMode.CORRECT && soft.isEmpty();
        if (Codes.isUsers(code) && !plain) {
            return Optional.of("must be correct for " + code + ", which brings its own");
        }
        if (Codes.convolutional(code).isPresent()) {
            return Optional.of(name() + " is for block codes; " + code
                            + " has Viterbi's decoder, which is correct on hard decisions and soft on reliabilities")
                    .filter(why -> !plain && !likeliest);
        }
        if (soft.isPresent() && code.symbolBits() > 1) {
            return Optional.of(
                    name() + " needs a binary code, but " + code + " has symbols of " + code.symbolBits() + " bits");
        }
        return Optional.of(name() + " takes codes of up to " + MOST_SEARCHED_BITS + " check bits or "
                        + MOST_SEARCHED_BITS + " data bits, but " + code + " has " + (code.n() - code.k()) + " and "
                        + code.k() + "; use chase-4")
                .filter(why -> likeliest && Math.min(code.k(), code.n() - code.k()) > MOST_SEARCHED_BITS);
    }
}
