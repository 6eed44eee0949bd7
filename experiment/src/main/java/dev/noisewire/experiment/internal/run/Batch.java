package dev.noisewire.experiment.internal.run;

import dev.noisewire.core.internal.stats.Tally;
import java.io.Serializable;

/**
 * Consecutive units of one point.
 *
 * @param point the point's index in its experiment
 * @param firstFrame where a unit starts
 * @param errorLimit the batch ends early, after the unit that brings its own damaged frames to this many
 */
public record Batch(int point, long firstFrame, long frames, long errorLimit) implements Serializable {
    /** What a batch measured, and how long that took. */
    public record Result(Tally tally, double seconds) implements Serializable {}
}
