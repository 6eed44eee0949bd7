package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.StopReason;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What was predicted for one point, and what was measured there if anything was. */
public final class PointResult {

    private final Prediction prediction;
    private final Optional<Measurement> measurement;
    private final Map<Measure, Optional<Estimate>> shares = new EnumMap<>(Measure.class);

    private final Map<Measure, Evidence> evidence = new EnumMap<>(Measure.class);

    public PointResult(Point point, ExactRates theory) {
        this(point, theory, Optional.empty());
    }

    public PointResult(Measurement measurement, ExactRates theory) {
        this(measurement.point(), theory, Optional.of(measurement));
    }

    private PointResult(Point point, ExactRates theory, Optional<Measurement> measurement) {
        this.measurement = measurement;
        prediction = new Prediction(point, theory);
    }

    public Point point() {
        return prediction.point();
    }

    public Prediction prediction() {
        return prediction;
    }

    Optional<Measurement> measurement() {
        return measurement;
    }

    /** Returns what was measured, in the column's own unit. */
    public Optional<Estimate> estimate(Measure measure) {
        return share(measure).flatMap(share -> point().scale(measure).map(share::times));
    }

    private Optional<Estimate> share(Measure measure) {
        return shares.computeIfAbsent(
                measure,
                unused -> measurement.flatMap(counted -> counted.method().estimate(measure, counted.tally())));
    }

    public Evidence evidence(Measure measure) {
        return evidence.computeIfAbsent(measure, this::weigh);
    }

    private Evidence weigh(Measure measure) {
        Exact theory = prediction.of(measure);
        return estimate(measure)
                .flatMap(estimate -> estimate.interval()
                        .map(interval -> Evidence.of(theory, estimate.value(), interval))
                        .or(() -> measurement
                                .filter(replay -> replay.shareOfTrace().isPresent())
                                .map(replay -> replayed(measure, replay))))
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
        } else if (measure.isError()) {
            // The clean line past the end is made up, and no recording can show a rate below one event.
            bounds = Interval.ofShare(value, (value > 0 ? value : 1 / trials) * covered);
        } else {
            bounds =
                    Interval.ofShare(replay.stoppedBy() == StopReason.TRACE ? value : 1 - (1 - value) * covered, value);
        }
        double scale = point().scale(measure).orElseThrow();
        return new Evidence(
                bounds.times(scale),
                Optional.of(value * scale).filter(any -> covered >= 1),
                Evidence.Basis.MEASUREMENT);
    }
}
