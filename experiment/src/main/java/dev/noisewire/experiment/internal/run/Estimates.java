package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.stats.Clusters;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Intervals;
import dev.noisewire.core.internal.stats.Moments;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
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
        Optional<Arq> arq = point.arq();
        if (measure == Measure.THROUGHPUT && arq.isPresent()) {
            double pace = arq.get().pace();
            return Optional.of(delivered(tally.traffic().orElseThrow().byTime(pace))
                    .times(arq.get().frameTime() / pace));
        }
        if (measure == Measure.GOODPUT && arq.filter(Arq::discards).isPresent()) {
            return Optional.of(delivered(tally.traffic().orElseThrow().bySent()));
        }
        return known.computeIfAbsent(measure.rate(), this::estimate)
                .map(rate -> measure.isError() ? rate : rate.complement());
    }

    private Estimate delivered(Moments moments) {
        return Estimate.of(
                moments,
                clusters(point)
                        .map(sizes -> new Intervals(sizes)
                                .ofDelivered(tally, point.arq().orElseThrow(), moments)));
    }

    private Optional<Estimate> estimate(Rate rate) {
        if (point.isWeighted()) {
            return new WeightedEstimates(
                            tally, Mixture.of(point.link(), point.noise().model()))
                    .of(rate);
        }
        return tally.trials(rate) == 0
                ? Optional.empty()
                : Optional.of(Estimate.of(
                        tally.moments(rate), clusters(point).map(sizes -> new Intervals(sizes).of(tally, rate))));
    }
}
