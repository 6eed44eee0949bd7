package dev.noisewire.metrics.internal;

import dev.noisewire.core.internal.stats.LiveCounts;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A process's meters: one set for each pair of a code and a noise model. Thread-safe. */
public final class Meters {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Tags, LiveCounts> sources = new ConcurrentHashMap<>();
    private final Vantage vantage;

    public Meters(Vantage vantage) {
        this.vantage = vantage;
    }

    /** Returns the counts behind the meters with these tags, registering them on first use. */
    public LiveCounts counts(String code, String noise) {
        return sources.computeIfAbsent(Tags.of(MeterNames.CODE, code, MeterNames.NOISE, noise), tags -> {
            LiveCounts counts = new LiveCounts();
            new LinkMetrics(counts, vantage, tags).bindTo(registry);
            return counts;
        });
    }

    /** Reads a counter back from the registry, summed over the meters that have these tags. */
    public double total(String name, String... tags) {
        return registry.find(name).tags(tags).functionCounters().stream()
                .mapToDouble(FunctionCounter::count)
                .sum();
    }

    /** Reads a gauge back from a registry that has one set of meters. */
    public double gauge(String name) {
        return registry.get(name).gauge().value();
    }

    /** Returns every meter in Prometheus' text format. */
    public String scrape() {
        return registry.scrape();
    }
}
