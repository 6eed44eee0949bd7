package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;
import java.util.Optional;

/**
 * Where a point stood.
 *
 * @param errorLimit no error limit from this one up would have stopped the point sooner
 * @param precision nor would this precision or a finer one; nothing if it was not watched
 * @param ended whether a limit was reached here
 */
record Checkpoint(Tally tally, double seconds, long errorLimit, Optional<Stop.Precision> precision, boolean ended) {
    /** Whether the errors and the precision let an unbroken run come this far. */
    boolean isReachedUnder(Stop stop) {
        return errorLimit <= stop.errors()
                && stop.precision()
                        .map(wanted -> precision
                                .filter(had -> had.measure() == wanted.measure() && wanted.share() <= had.share())
                                .isPresent())
                        .orElse(true);
    }

    long frames() {
        return tally.get(Count.FRAMES);
    }
}
