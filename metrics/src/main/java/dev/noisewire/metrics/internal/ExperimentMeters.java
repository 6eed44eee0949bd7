package dev.noisewire.metrics.internal;

import dev.noisewire.core.internal.stats.LiveCounts;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;

/** An experiment's meters in some registry: one set for each pair of a code and a noise model. Thread-safe. */
public final class ExperimentMeters {
    private final MeterRegistry registry;
    private final Tags ownTags;

    public ExperimentMeters(MeterRegistry registry, String... tags) {
        this.registry = registry;
        ownTags = Tags.of(tags);
    }

    /**
     * Returns the counts behind the meters with these tags, and registers any that are missing. Importance sampling
     * ({@code tilted}) gets its own noise tag and no rate gauges, since its raw counts are biased.
     */
    public LiveCounts counts(String code, String noise, boolean tilted) {
        Tags tags = Tags.of(MeterNames.CODE, code, MeterNames.NOISE, tilted ? MeterNames.TILTED + noise : noise)
                .and(ownTags);
        LinkMetrics metrics = new LinkMetrics(registry, tags, LiveCounts.DEFAULT_WINDOW);
        metrics.bindExperiment();
        if (!tilted) {
            metrics.bindExperimentRates();
        }
        return metrics.counts();
    }
}
