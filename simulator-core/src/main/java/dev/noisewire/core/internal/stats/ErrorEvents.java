package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.Spectrum;
import dev.noisewire.core.internal.noise.Memory;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The runs of wrong bits that a decoder on the line leaves, roughly.
 *
 * @param span the data bits over which one is spread
 * @param wrongBits how many of those are wrong
 * @param berAt the share of wrong data bits, by the chance of a flip
 */
record ErrorEvents(double span, double wrongBits, DoubleUnaryOperator berAt) {
    /** A line that is bad enough to measure has events about this much longer than those that the first weights give. */
    private static final double LONGER = 2;

    static ErrorEvents of(Code code, DecoderMode decoder) {
        return Codes.convolutional(code).map(ErrorEvents::of).orElseGet(() -> ofBlock(code, decoder));
    }

    /** Takes the union bound over the first weights, with a tie as half a failure. */
    private static ErrorEvents of(ConvolutionalCode code) {
        List<Spectrum> terms = Spectrum.of(code);
        double wrongBits = LONGER
                * (double) terms.stream().mapToLong(Spectrum::wrongBits).sum()
                / (double) terms.stream().mapToLong(Spectrum::paths).sum();
        return new ErrorEvents(2 * wrongBits + code.memory(), wrongBits, flip -> {
            double sum = 0;
            for (Spectrum term : terms) {
                BinomialDistribution flips = BinomialDistribution.of(term.weight(), flip);
                sum += (double) term.wrongBits()
                        * (flips.survivalProbability(term.weight() / 2)
                                + flips.survivalProbability((term.weight() - 1) / 2))
                        / 2;
            }
            return Math.min(Math.max(0.5, flip), sum / code.k());
        });
    }

    private static ErrorEvents ofBlock(Code code, DecoderMode decoder) {
        int radius = Codes.structure(code).radius(decoder);
        double weight = Outcomes.of(code, decoder).failureWeight;
        return new ErrorEvents(
                code.k(),
                Math.min(code.k(), weight),
                flip -> BinomialDistribution.of(code.n(), flip).survivalProbability(radius)
                        * Math.max(flip, Math.min(0.5, weight / code.n())));
    }

    /** Returns the wrong bits that a sojourn adds, where so many of its bits pass for each data bit. */
    Clusters.Size inSojourn(Memory.Sojourn sojourn, double dataPerBit, double longest) {
        double added = berAt.applyAsDouble(sojourn.flip()) - berAt.applyAsDouble(sojourn.usualFlip());
        return Clusters.Size.proportional(sojourn, longest, added * dataPerBit);
    }
}
