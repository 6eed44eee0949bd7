package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.method.Method;

/** What theory says of each of a point's result columns. */
public record Prediction(Point point, ExactRates rates, ArqTheory protocol) {
    public Prediction(Point point, ExactRates rates) {
        this(point, rates, Method.of(point).protocol(rates));
    }

    public Exact of(Measure measure) {
        Exact share = switch (measure) {
            case GOODPUT -> rates.intact().times(protocol.wanted());
            case THROUGHPUT -> rates.intact().times(protocol.used());
            case CORRUPT_FRAMES_PER_HOUR -> rates.get(measure.rate()).times(protocol.used());
            default -> rates.get(measure.rate());
        };
        return point.scale(measure)
                .map(share::times)
                .orElseGet(() -> new Exact.Unknown("it needs link.rate", new Interval(0, Double.POSITIVE_INFINITY)));
    }
}
