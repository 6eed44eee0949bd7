package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.stats.Clusters;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Intervals;
import dev.noisewire.core.internal.stats.Moments;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.core.internal.stats.WeightedEstimates;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** A point's rates with their intervals, from its tally: counted, or weighted. */
public final class Estimates {
    private record Line(LinkSettings link, Memory memory, long unitBits) {}

    /** The points of a sweep over seeds share these. */
    private static final RecentCache<Line, Clusters> CLUSTERS =
            new RecentCache<>(line -> new Clusters(line.link, line.memory, (double) line.unitBits));

    private final Point point;
    private final Tally tally;
    private final Map<Rate, Optional<Estimate>> known = new EnumMap<>(Rate.class);

    public Estimates(Point point, Tally tally) {
        this.point = point;
        this.tally = tally;
    }

    /** Returns nothing where it is not known how the noise's flips cluster. */
    public static Optional<Clusters> clusters(Point point) {
        return point.noise()
                .model()
                .memory()
                .map(memory -> CLUSTERS.get(
                        new Line(point.link(), memory, Units.of(point).exposedBitsEach())));
    }

    /** Returns the share from which a column follows, before it is scaled, or nothing if it had no trials. */
    public Optional<Estimate> of(Measure measure) {
        Optional<Arq> arq = point.arq()
                .filter(protocol -> measure.needsLinkRate() || (measure == Measure.GOODPUT && protocol.discards()));
        if (arq.isPresent()) {
            return tally.traffic().map(traffic -> ofProtocol(measure, arq.get(), traffic));
        }
        return known.computeIfAbsent(measure.rate(), this::estimate)
                .map(rate -> measure.isError() ? rate : rate.complement());
    }

    /** Counts only the frames that the receiver kept and, for a rate in time, the time for which the line was idle too. */
    private Estimate ofProtocol(Measure measure, Arq arq, Traffic traffic) {
        if (measure == Measure.GOODPUT) {
            return delivered(traffic.bySent());
        }
        Moments timed = traffic.byTime(arq.pace());
        double busy = arq.frameTime() / arq.pace();
        return measure == Measure.THROUGHPUT
                ? delivered(timed).times(busy)
                : counted(
                                Rate.CORRUPT_FRAME_RATE,
                                tally.moments(Rate.CORRUPT_FRAME_RATE).part(traffic.keptWrong()))
                        .times(busy * traffic.bySent().trials() / timed.trials());
    }

    private Estimate counted(Rate rate, Moments moments) {
        return Estimate.of(moments, clusters(point).map(sizes -> new Intervals(sizes).of(tally, rate, moments)));
    }

    private Estimate delivered(Moments moments) {
        return Estimate.of(
                moments,
                clusters(point)
                        .map(sizes -> new Intervals(sizes)
                                .ofDelivered(tally, point.arq().orElseThrow(), moments)));
    }

    private Optional<Estimate> estimate(Rate rate) {
        if (point.isWeighted() && tally.get(Count.FRAMES) > 0) {
            return new WeightedEstimates(
                            tally, Mixture.of(point.link(), point.noise().model()))
                    .of(rate);
        }
        return tally.trials(rate) == 0 ? Optional.empty() : Optional.of(counted(rate, tally.moments(rate)));
    }
}
