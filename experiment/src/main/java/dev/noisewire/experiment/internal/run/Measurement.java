package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;
import java.util.Optional;

/** What was counted at one point, and why counting ended. */
public record Measurement(Point point, Tally tally, StopReason stoppedBy, double seconds) {
    public Estimates estimates() {
        return new Estimates(point, tally);
    }

    /** Returns the share of a trace that was replayed, which is over 1 where the run went on past its last flip. */
    public Optional<Double> shareOfTrace() {
        return point.noise().model() instanceof Trace trace
                ? Optional.of(
                        stoppedBy == StopReason.TRACE
                                ? 1
                                : (double) tally.get(Count.FRAMES) / (double) Units.framesWithin(point, trace.extent()))
                : Optional.empty();
    }
}
