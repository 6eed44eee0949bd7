package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.DataLink;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.ExactRates;
import java.io.IOException;
import java.util.Optional;

/** How a point is measured. A method owns its units of work, its estimates and its notes. Immutable. */
public sealed interface Method permits Counted, Weighted, Retransmitted {
    /** Measures the unit of work that starts at a frame. One thread uses it. */
    interface Unit {
        Tally run(long firstFrame, int frames) throws IOException;

        /** Returns what a unit that was cancelled has counted. */
        default Tally fragment() {
            return new Tally();
        }

        /** Returns how far the unit under way has come, from 0 to 1. Any thread may call this. */
        default double progress() {
            return 0;
        }
    }

    static Method of(Point point) {

        return point.arq()
                .<Method>map(arq -> new Retransmitted(point, arq))
                .orElseGet(() -> point.sampling() == Sampling.IMPORTANCE ? new Weighted(point) : new Counted(point));
    }

    Point point();

    default Units units() {
        return Units.backToBack(point());
    }

    /** Takes the place where the noise ends. */
    Unit start(Testbench bench, long noiseBits);

    /** Returns the share from which a column follows, before it is scaled, or nothing if it had no trials. */
    Optional<Estimate> estimate(Measure measure, Tally tally);

    /** Adds what a reader must know to trust a measurement. */
    void addNotes(Measurement measurement, Experiment experiment, Notes notes);

    /** Whether the noise is tilted toward failures, so that no ratio of the counts is a rate of the channel. */
    default boolean isTilted() {
        return false;
    }

    /** Whether the point should be given up if it goes on like this. */
    default boolean isStuck(Tally tally) {
        return false;
    }

    /** Returns why frames do not meet the noise as theory assumes, if they do not. */
    default Optional<String> theoryObstacle() {
        return Optional.empty();
    }

    /** Returns what theory says of repeats and pauses. */
    default ArqTheory protocol(ExactRates rates) {
        return ArqTheory.NONE;
    }

    /** Returns the share of the time in which a clean line carries a frame. */
    default double utilisation() {
        return 1;
    }

    /** With no protocol, each frame goes once, and takes its own time and the line's delay. */
    default Delivery delivery(Tally tally) {
        DataLink line = point().line();
        Optional<Double> latency = Optional.ofNullable(line.rate())
                .map(rate -> ((double) point().lineBits() + line.delay() * rate) / rate);
        return new Delivery(Optional.of(1.0), latency, latency);
    }

    /** What it took to deliver a frame, with latencies in seconds. */
    record Delivery(Optional<Double> transmissions, Optional<Double> meanLatency, Optional<Double> p99Latency) {}
}
