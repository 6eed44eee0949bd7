package dev.noisewire.config.internal.settings;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Scheme;
import java.util.Optional;

/**
 * How a link repeats frames, as the user gave it.
 *
 * @param window nothing for the scheme's own
 * @param answerBytes the size of an ACK or a NAK
 * @param timeout seconds, or nothing for as long as an answer takes
 */
public record Retransmission(
        Scheme scheme,
        Optional<Long> window,
        int sequenceBits,
        int answerBytes,
        double answerLoss,
        Optional<Double> timeout) {
    /** A link that repeats nothing keeps its return line's losses, so that it is compared with the protocols on that line. */
    public static Retransmission none(double answerLoss) {
        return new Retransmission(Scheme.NONE, Optional.empty(), Arq.UNLIMITED, 0, answerLoss, Optional.empty());
    }

    public Retransmission withWindow(long frames) {
        return new Retransmission(scheme, Optional.of(frames), sequenceBits, answerBytes, answerLoss, timeout);
    }
}
