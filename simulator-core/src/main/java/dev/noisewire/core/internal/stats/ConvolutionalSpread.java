package dev.noisewire.core.internal.stats;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import java.util.function.DoubleUnaryOperator;

/** Under Viterbi's decoder, wrong bits come in error events, and each frame is one codeword. */
final class ConvolutionalSpread implements Spread {
    /** Past the code's threshold, error events run into each other, up to about this many. */
    static final double GROWTH = 12;

    private final ErrorEvents events;
    private final FrameSize frame;
    private final double longestSojourn;

    ConvolutionalSpread(LinkSettings link, double longestSojourn) {
        this.longestSojourn = longestSojourn;
        events = ErrorEvents.of(link.code(), link.decoder());
        frame = FrameSize.of(link);
    }

    @Override
    public double alone(Rate rate) {
        return rate == Rate.RESIDUAL_BER ? Math.min(frame.payloadBytes() * 8.0, events.wrongBits()) : 1;
    }

    @Override
    public double growth(Rate rate) {
        return rate == Rate.RESIDUAL_BER ? GROWTH : 1;
    }

    @Override
    public boolean keepsIndependent(Rate rate) {
        return rate != Rate.RESIDUAL_BER;
    }

    /** It leaves the interleaver out, which can only thin a short burst. */
    @Override
    public Clusters.Size ofSojourn(Rate rate, Memory.Sojourn sojourn) {
        if (rate == Rate.RESIDUAL_BER) {
            return events.inSojourn(sojourn, (double) frame.checkedBits() / frame.bodyBits(), longestSojourn);
        }
        DoubleUnaryOperator failing =
                flip -> -Math.expm1(-events.berAt().applyAsDouble(flip) * frame.checkedBits() / events.wrongBits());
        DoubleUnaryOperator share = switch (rate) {
            case CORRECTED_RATE -> flip -> -Math.expm1(-flip * frame.bodyBits()) * (1 - failing.applyAsDouble(flip));
            case UNCORRECTABLE_RATE -> flip -> 0;
            // Only a line that inverts nearly every bit turns one codeword into another.
            case UNDETECTED_RATE -> flip -> Math.pow(flip, frame.bodyBits());
            default -> failing;
        };
        double added = share.applyAsDouble(sojourn.flip()) - share.applyAsDouble(sojourn.usualFlip());
        return Clusters.Size.proportional(sojourn, longestSojourn, added / frame.bodyBits());
    }
}
