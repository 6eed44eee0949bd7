package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;
import java.util.Optional;

/** What was counted at one point, and why counting ended. */
public record Measurement(Method method, Tally tally, StopReason stoppedBy, double seconds) {

    public Point point() {
        return method.point();
    }

    /** Returns how far the run went, as a share of its trace. Past 1, the line was taken to be clean. */
    public Optional<Double> shareOfTrace() {
        double bits = (double) tally.get(Count.FRAMES) * method.units().noiseBitsPerFrame();
        return point().noise()
                .model()
                .recording()
                .map(trace ->
                        Math.max(stoppedBy == StopReason.TRACE ? 1 : 0, bits / (double) Math.max(1, trace.extent())));
    }
}
