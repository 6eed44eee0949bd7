package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.method.Method;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.run.Progress;
import java.util.Arrays;

/** Guesses how long a run has left. Theory, where it is at hand, says how soon each point meets its error limit. */
public final class TimeLeft {
    /** How long the theory for all points may take. */
    private static final double BUDGET_SECONDS = 0.3;

    private final Experiment experiment;
    private final double[] bits;

    public TimeLeft(Experiment experiment) {
        this.experiment = experiment;
        Stop stop = experiment.stop();
        bits = new double[experiment.points().size()];
        Arrays.setAll(bits, index -> {
            Point point = experiment.points().get(index);
            boolean ask = stop.errors() != Stop.NEVER
                    && bits.length <= 1000
                    && new PointTheory(point).seconds() <= BUDGET_SECONDS / bits.length;
            // Tilted noise damages about half of the frames.
            double errorRate = Method.of(point).isTilted()
                    ? 0.5
                    : ask
                            ? new PointTheory(point)
                                    .withoutCrc("")
                                    .get(Rate.FRAME_ERROR_RATE)
                                    .bounds()
                                    .low()
                            : 0;
            return Math.min(
                    Math.min((double) stop.bits(), (double) stop.noiseBits(point)),
                    8.0 * point.link().payload() * (double) stop.errors() / errorRate);
        });
    }

    public double seconds(Progress progress, double bitsPerSecond) {
        double left = progress.seconds() * (1 - progress.fraction()) / progress.fraction();
        // The point under way is the best guide to how long a precision takes.
        double longest = experiment.stop().precision().isPresent()
                ? progress.seconds() + left
                : experiment.stop().seconds();
        for (int index = progress.index() + 1; index < bits.length; index++) {
            left += Math.min(longest, bits[index] / bitsPerSecond);
        }
        return left;
    }
}
