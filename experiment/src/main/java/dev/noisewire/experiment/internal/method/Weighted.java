package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.sampling.TiltedNoise;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.WeightedEstimates;
import java.util.Optional;

/** Importance sampling: draws noise that is tilted toward failures, and gives each frame a weight that undoes the tilt. */
record Weighted(Point point) implements Method {
    private Mixture mixture() {
        return Mixture.of(point.link(), point.noise().model());
    }

    @Override
    public Unit start(Testbench bench, long noiseBits) {
        long payloadSeed = point.seedFor("payload");
        long noiseSeed = point.seedFor("noise");
        return (firstFrame, frames) -> {
            TiltedNoise noise = mixture().start(noiseSeed, firstFrame, frames);
            return bench.carry(
                    point,
                    bench.stretch(point, payloadSeed, firstFrame, frames, Optional.of(noise)),
                    noise,
                    frame -> true);
        };
    }

    @Override
    public Optional<Estimate> estimate(Measure measure, Tally tally) {
        return tally.get(Count.FRAMES) == 0 || !Rate.common().contains(measure.rate())
                ? Optional.empty()
                : new WeightedEstimates(tally, mixture())
                        .of(measure.rate())
                        .map(rate -> measure.isError() ? rate : rate.complement());
    }

    @Override
    public void addNotes(Measurement measurement, Experiment experiment, Notes notes) {
        notes.add(
                "weighted",
                at -> "note: " + at
                        + ", the rates are weighted estimates from importance sampling; the counts are what happened under tilted noise, and no ratio of them is a rate of the channel");
    }

    @Override
    public boolean isTilted() {
        return true;
    }
}
