package dev.noisewire.config.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Losses;
import dev.noisewire.core.internal.arq.Scheme;
import dev.noisewire.core.internal.arq.Timing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's own link, on which goodput and times are reckoned. It changes no count unless it loses or repeats frames.
 *
 * @param header the bytes that each frame is charged beside its body
 * @param rate bits a second, or null if not given
 * @param delay seconds, one way
 * @param loss the chance that a frame vanishes whole
 */
public record DataLink(int header, @Nullable Double rate, double delay, double loss, Retransmission protocol) {
    public Scheme scheme() {
        return protocol.scheme();
    }

    /** Returns how frames are repeated, if they are. */
    public Optional<Retransmission> retransmission() {
        return Optional.of(protocol).filter(any -> scheme() != Scheme.NONE);
    }

    public DataLink with(Retransmission other) {
        return new DataLink(header, rate, delay, loss, other);
    }

    /** Returns the protocol for frames of so many bits, if the link has one. */
    public Optional<Arq> arq(long frameBits) {
        return retransmission().map(given -> {
            double perSecond = requireNonNull(rate);
            Timing timing = Timing.of(
                    frameBits,
                    delay * perSecond,
                    8L * given.answerBytes(),
                    given.timeout().map(seconds -> seconds * perSecond));
            return Arq.of(scheme(), given.window(), given.sequenceBits(), timing, new Losses(loss, given.answerLoss()));
        });
    }
}
