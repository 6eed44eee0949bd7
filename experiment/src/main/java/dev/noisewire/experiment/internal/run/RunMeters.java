package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.Method;
import dev.noisewire.metrics.internal.ExperimentMeters;
import dev.noisewire.metrics.internal.Meters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Counts a run's work in meters. Its own count the journal's work too, and any others only what is new. */
public final class RunMeters implements Driver.Counter {
    private final Meters meters = new Meters();
    private final ExperimentMeters own = new ExperimentMeters(meters.registry());
    private final List<ExperimentMeters> reportedTo = new ArrayList<>();

    /** Call this before the run starts. */
    public void reportTo(ExperimentMeters others) {
        reportedTo.add(others);
    }

    @Override
    public void add(Point point, Tally tally, boolean isNew) {
        Stream.concat(Stream.of(own), reportedTo.stream().filter(any -> isNew))
                .forEach(each -> each.counts(
                                point.codeName(),
                                point.noise().name(),
                                Method.of(point).isTilted())
                        .add(tally, point.payloadBits(), point.lineBits()));
    }

    public Meters own() {
        return meters;
    }
}
