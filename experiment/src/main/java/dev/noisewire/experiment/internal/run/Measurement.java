package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.stats.Tally;

/** What was counted at one point, and why counting ended. */
public record Measurement(Point point, Tally tally, StopReason stoppedBy, double seconds) {
    public Estimates estimates() {
        return new Estimates(point, tally);
    }
}
