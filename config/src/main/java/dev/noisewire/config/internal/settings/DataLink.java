package dev.noisewire.config.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Scheme;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's own link, on which goodput and times are reckoned. It changes no count unless it repeats frames.
 *
 * @param header the bytes that each frame is charged beside its body
 * @param rate bits a second, or null if not given
 * @param delay seconds, one way
 * @param window nothing for the scheme's own
 */
public record DataLink(int header, @Nullable Double rate, double delay, Scheme scheme, Optional<Long> window) {
    /** Returns the protocol for frames of so many bits, if the link has one. */
    public Optional<Arq> arq(long frameBits) {
        return scheme == Scheme.NONE
                ? Optional.empty()
                : Optional.of(Arq.of(scheme, window, frameBits, 2 * delay * requireNonNull(rate)));
    }
}
