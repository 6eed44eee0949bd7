package dev.noisewire.metrics.internal;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;

/** A command's own meters, which it reads back and shows to Prometheus. Thread-safe. */
public final class Meters {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    public MeterRegistry registry() {
        return registry;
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
