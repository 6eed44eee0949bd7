package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stage.Stage;

/** To a chain's outer code, the inner decoder is a line with bursts of its own, even where the real line has none. */
final class ChainSpread implements Spread {
    private final ErrorEvents inner;
    private final BlockSpread outer;
    private final boolean innerRunsOn;
    private final double longestSojourn;

    /** The outer code's bits for each bit on the line. */
    private final double innerRate;

    /** How many outer codewords one inner failure reaches. */
    private final double reach;

    ChainSpread(LinkSettings link, Chain chain, double longestSojourn) {
        this.longestSojourn = longestSojourn;
        FrameSize frame = FrameSize.of(link);
        Code code = chain.outer();
        Stage.Size ofOuter = Stage.of(link).outer().orElseThrow().size(frame.checkedBits());
        inner = ErrorEvents.of(chain.inner(), link.decoder());
        innerRunsOn = !Codes.isBlock(chain.inner());
        innerRate = (double) ofOuter.codedBits() / frame.bodyBits();
        outer = new BlockSpread(
                code,
                DecoderMode.CORRECT,
                link.interleave(),
                new FrameSize(frame.payloadBytes(), frame.checksumBits(), ofOuter),
                longestSojourn * innerRate);
        double spanned = Math.max(
                Math.min(link.interleave(), inner.span() / code.symbolBits()), inner.span() / code.codewordBits());
        reach = Math.max(1, Math.min(Math.min(frame.codewords(), inner.wrongBits()), spanned));
    }

    @Override
    public double alone(Rate rate) {
        return switch (rate) {
            case INNER_BER -> inner.wrongBits();
            case FRAME_ERROR_RATE -> 1;
            case RESIDUAL_BER -> reach * Math.max(outer.alone(rate), inner.wrongBits() / reach);
            default -> reach;
        };
    }

    @Override
    public double growth(Rate rate) {
        return rate != Rate.INNER_BER && rate != Rate.RESIDUAL_BER ? 1 : innerRunsOn ? ConvolutionalSpread.GROWTH : 2;
    }

    @Override
    public boolean keepsIndependent(Rate rate) {
        return rate == Rate.FRAME_ERROR_RATE;
    }

    /**
     * The inner decoder's errors are known only roughly, and the outer code answers to them steeply. So this also tries a clean line
     * in place of the quieter side.
     */
    @Override
    public Clusters.Size ofSojourn(Rate rate, Memory.Sojourn sojourn) {
        if (rate == Rate.INNER_BER) {
            return inner.inSojourn(sojourn, innerRate, longestSojourn);
        }
        double inside = inner.berAt().applyAsDouble(sojourn.flip());
        double outside = inner.berAt().applyAsDouble(sojourn.usualFlip());
        double bits = sojourn.bits() * innerRate + inner.span();
        double every = sojourn.every() * innerRate;
        return outer.ofSojourn(rate, new Memory.Sojourn(bits, every, inside, outside))
                .max(outer.ofSojourn(
                        rate,
                        new Memory.Sojourn(
                                bits, every, inside > outside ? inside : 0, inside > outside ? 0 : outside)));
    }
}
