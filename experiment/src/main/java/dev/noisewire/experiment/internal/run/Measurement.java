package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stats.Clusters;
import dev.noisewire.core.internal.stats.Tally;
import java.util.Optional;

/** What was counted at one point, and why counting ended. */
public record Measurement(Point point, Tally tally, StopReason stoppedBy, double seconds) {
    private record Line(LinkSettings link, Memory memory, long unitBits) {}

    /** The points of a sweep over seeds share these. */
    private static final RecentCache<Line, Clusters> CLUSTERS =
            new RecentCache<>(line -> new Clusters(line.link, line.memory, (double) line.unitBits));

    /** Returns nothing where it is not known how the noise's flips cluster. */
    public Optional<Clusters> clusters() {
        return point.noise()
                .model()
                .memory()
                .map(memory -> CLUSTERS.get(
                        new Line(point.link(), memory, Units.of(point).exposedBitsEach())));
    }
}
