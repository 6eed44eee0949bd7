package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.crc.Catalogue;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import java.util.Optional;

/** What theory says of each of a point's result columns. */
public record Prediction(Point point, ExactRates rates) {
    /** Among the catalogue's CRCs from this width up, so few spoilt frames pass that a throughput keeps five digits without them. */
    private static final int WIDE_CRC = 24;

    public Exact of(Measure measure) {
        Exact share = switch (measure) {
            case GOODPUT -> rates.intact().times(protocol().wanted());
            case THROUGHPUT -> rates.intact().times(protocol().used());
            case CORRUPT_FRAMES_PER_HOUR ->
                rates.get(measure.rate()).times(protocol().used());
            default -> rates.get(measure.rate());
        };
        return point.scale(measure)
                .map(share::times)
                .orElseGet(() -> new Exact.Unknown("it needs link.rate", new Interval(0, Double.POSITIVE_INFINITY)));
    }

    ArqTheory protocol() {
        return point.arq()
                .map(arq -> ArqTheory.of(
                        arq,
                        Optional.of(point.noise().model())
                                .filter(Bsc.class::isInstance)
                                .map(any -> loss())))
                .orElse(ArqTheory.NONE);
    }

    /** A spoilt frame is repeated unless it passes the checksum. */
    private Interval loss() {
        Interval spoilt = rates.get(Rate.FRAME_ERROR_RATE).bounds();
        Exact corrupt = rates.get(Rate.CORRUPT_FRAME_RATE);
        return corrupt instanceof Exact.Unknown && hasProvenCrc()
                ? spoilt
                : Interval.ofShare(
                        spoilt.low() - corrupt.bounds().high(),
                        spoilt.high() - corrupt.bounds().low());
    }

    /** Width alone proves nothing: x^32 + 1 lets one pair of flips in 32 pass. */
    private boolean hasProvenCrc() {
        return point.link()
                        .crc()
                        .filter(crc -> crc.width() >= WIDE_CRC
                                && !Catalogue.namesOf(crc.generator()).isEmpty())
                        .isPresent()
                && Advice.onReach(point.link()).isEmpty();
    }
}
