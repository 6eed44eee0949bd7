package dev.noisewire.experiment.internal.run;

import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Tally;

/**
 * Where a point stood.
 *
 * @param errorLimit no error limit from this one up would have stopped the point sooner
 * @param ended whether a limit was reached here
 */
record Checkpoint(Tally tally, double seconds, long errorLimit, boolean ended) {
    long frames() {
        return tally.get(Count.FRAMES);
    }
}
