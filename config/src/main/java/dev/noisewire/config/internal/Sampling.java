package dev.noisewire.config.internal;

import dev.noisewire.core.internal.Names;
import java.util.Optional;

/** How a point's noise is drawn: as the channel gives it, or tilted toward failures, with a weight for each frame. */
public enum Sampling {
    PLAIN,
    IMPORTANCE;

    /** Returns why importance sampling cannot measure a point, if it cannot. */
    public static Optional<String> obstacle(Point point) {
        if (point.noise().model().markov().isEmpty()) {
            return Optional.of("covers bsc, awgn, rayleigh and gilbert-elliott noise, but not "
                    + point.noise().name());
        }
        if (point.link().softDecoder().isPresent()) {
            return Optional.of("needs hard decisions, but the decoder is " + Names.ofDecoder(point.link()));
        }
        if (point.arq().isPresent()) {
            return Optional.of("draws each frame on its own, so it cannot drive arq");
        }
        if (point.noise().hits() == NoiseSetting.Hits.WIRE) {
            return Optional.of("covers noise on the codewords only, but noise.hits is wire");
        }
        return point.noise().underflows()
                ? Optional.of(
                        "needs a chance of a flip that a double can hold, which awgn has only up to an Es/N0 of 28 dB")
                : Optional.empty();
    }
}
