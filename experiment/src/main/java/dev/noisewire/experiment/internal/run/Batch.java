package dev.noisewire.experiment.internal.run;

import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.StopReason;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive units of one point.
 *
 * @param point the point's index in its experiment
 * @param firstFrame where a unit starts
 * @param errorLimit the batch ends early, after the unit that brings its own damaged frames to this many
 * @param seconds it is cut short after this long, even inside a unit
 * @param noiseBits it is cut short where a protocol's pauses take it this far into the noise
 * @param framesAhead about how many more frames of the point each worker will get
 */
public record Batch(
        int point, long firstFrame, long frames, long errorLimit, double seconds, long noiseBits, double framesAhead)
        implements Serializable {
    /**
     * What a batch measured, and how long that took.
     *
     * @param cutShortBy the limit that ended it inside a unit, if one did
     */
    public record Result(
            Tally tally, double seconds, @Nullable StopReason cutShortBy) implements Serializable {}
}
