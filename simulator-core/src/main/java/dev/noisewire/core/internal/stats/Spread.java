package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;

/** How the events of each rate gather under one kind of code. The figures are rough, and affect only intervals. */
interface Spread {
    static Spread of(LinkSettings link, double longestSojourn) {
        Code code = link.code();
        FrameSize frame = FrameSize.of(link);
        if (Codes.convolutional(code).isPresent()) {
            return new ConvolutionalSpread(link, longestSojourn);
        }
        return Codes.chain(code)
                .<Spread>map(chain -> new ChainSpread(link, chain, longestSojourn))
                .orElseGet(() -> new BlockSpread(code, link.decoder(), link.interleave(), frame, longestSojourn));
    }

    /** Returns how many events come together even where flips are independent. */
    double alone(Rate rate);

    /** Returns how many times {@link #alone} the clusters may be, on a line so noisy that the decoder seldom recovers. */
    default double growth(Rate rate) {
        return 1;
    }

    /** Whether independent flips make a rate's trials independent too. */
    boolean keepsIndependent(Rate rate);

    Clusters.Size ofSojourn(Rate rate, Memory.Sojourn sojourn);
}
