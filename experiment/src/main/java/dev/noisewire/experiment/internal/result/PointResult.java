package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.run.Estimates;
import dev.noisewire.experiment.internal.run.Measurement;
import java.util.Optional;

/** What was predicted for one point, and what was measured there if anything was. */
public final class PointResult {
    /** A run that went on past a trace's last flip for longer than the trace itself has mostly seen a line that nobody recorded. */
    static final double FAR_PAST_TRACE = 2;

    private final Prediction prediction;
    private final Optional<Measurement> measurement;
    private final Optional<Estimates> estimates;

    public PointResult(Point point, ExactRates theory) {
        this(point, theory, Optional.empty());
    }

    public PointResult(Measurement measurement, ExactRates theory) {
        this(measurement.point(), theory, Optional.of(measurement));
    }

    private PointResult(Point point, ExactRates theory, Optional<Measurement> measurement) {
        this.measurement = measurement;
        prediction = new Prediction(point, theory);
        estimates = measurement.map(Measurement::estimates);
    }

    Point point() {
        return prediction.point();
    }

    Prediction prediction() {
        return prediction;
    }

    Optional<Measurement> measurement() {
        return measurement;
    }

    /** Returns what was measured, in the column's own unit. */
    Optional<Estimate> estimate(Measure measure) {
        return share(measure).flatMap(share -> point().scale(measure).map(share::times));
    }

    private Optional<Estimate> share(Measure measure) {
        return estimates.flatMap(all -> all.of(measure));
    }

    Evidence evidence(Measure measure) {
        Exact theory = prediction.of(measure);
        return estimate(measure)
                .map(estimate -> estimate.interval()
                        .map(interval -> Evidence.of(theory, estimate.value(), interval))
                        .orElseGet(() -> replayed(measure, measurement.orElseThrow())))
                .orElseGet(() -> Evidence.of(theory));
    }

    /** A trace has no interval. Its counts are the truth about the recording, as far as they cover it and no further. */
    private Evidence replayed(Measure measure, Measurement replay) {
        double value = share(measure).orElseThrow().value();
        double covered = replay.shareOfTrace().orElseThrow();
        double trials = (double) replay.tally().trials(measure.rate());
        Interval bounds;
        if (covered < 1) {
            double mostTrials = measure == Measure.DELIVERED_BER
                    ? (double) (replay.tally().get(Count.FRAMES) * point().payloadBits())
                    : trials;
            double seen = trials / (trials + mostTrials * (1 / covered - 1));
            bounds = Interval.ofShare(value * seen, value * seen + 1 - seen);
        } else if (covered > FAR_PAST_TRACE) {
            bounds = measure.isError()
                    ? Interval.ofShare(value, Math.max(value, 1 / trials) * covered)
                    : Interval.ofShare(0, value);
        } else {
            // No recording can show a rate below one event.
            bounds = new Interval(value, value == 0 && measure.isError() ? 1 / trials : value);
        }
        double scale = point().scale(measure).orElseThrow();
        return new Evidence(
                bounds.times(scale),
                Optional.of(value * scale).filter(any -> covered >= 1 && covered <= FAR_PAST_TRACE),
                Evidence.Basis.MEASUREMENT);
    }
}
