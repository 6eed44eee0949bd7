package dev.noisewire.metrics.internal;

import dev.noisewire.core.internal.stats.LiveCounts;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.noop.NoopMeter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The counts behind one registry's meters. Micrometer holds a meter's source weakly, and keeps the first that it is
 * given for a name and tags. So there is one source for each link's tags, which lives as long as any of its meters is
 * registered. Thread-safe.
 */
final class Sources {
    /** The values must not refer to their registry, or it could never be collected. Meters may, so only their ids are kept. */
    private static final Map<MeterRegistry, Sources> OF_REGISTRY = new WeakHashMap<>();

    /** A filter may rename a meter, so {@code meters} is keyed by the name and tags that were requested. */
    private record Source(Tags tags, LiveCounts counts, Map<Object, Meter.Id> meters) {}

    private final Lock lock = new ReentrantLock();
    private final Queue<Meter.Id> removed = new ConcurrentLinkedQueue<>();
    private final Map<Tags, Source> byTags = new HashMap<>();
    private Map<Meter.Id, Source> byMeter = new HashMap<>();

    private Sources(MeterRegistry registry) {
        registry.config().onMeterRemoved(meter -> {
            removed.add(meter.getId());
            // Waiting could deadlock: the registry holds its lock here, and whoever holds ours may be waiting for that.
            if (lock.tryLock()) {
                try {
                    forgetRemoved();
                } finally {
                    lock.unlock();
                }
            }
        });
    }

    static synchronized Sources of(MeterRegistry registry) {
        return OF_REGISTRY.computeIfAbsent(registry, Sources::new);
    }

    /** Registers a meter unless it is there already, since Micrometer would log a warning. */
    void register(Tags tags, Object key, Supplier<LiveCounts> fresh, Function<LiveCounts, Meter> registration) {
        locked(() -> {
            Source source = source(tags).orElseGet(() -> new Source(tags, fresh.get(), new HashMap<>()));
            if (!source.meters.containsKey(key)) {
                Meter meter = registration.apply(source.counts);
                // A meter that a filter denied, or merged with another, would never be reported as removed.
                if (!(meter instanceof NoopMeter) && byMeter.putIfAbsent(meter.getId(), source) == null) {
                    source.meters.put(key, meter.getId());
                    byTags.put(tags, source);
                }
            }
            return source;
        });
    }

    Optional<LiveCounts> counts(Tags tags) {
        return locked(() -> source(tags).map(Source::counts));
    }

    List<Meter.Id> meters(Tags tags) {
        return locked(() ->
                source(tags).map(source -> List.copyOf(source.meters.values())).orElse(List.of()));
    }

    private Optional<Source> source(Tags tags) {
        return Optional.ofNullable(byTags.get(tags));
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            forgetRemoved();
            return action.get();
        } finally {
            lock.unlock();
        }
    }

    private void forgetRemoved() {
        for (Meter.Id id = removed.poll(); id != null; id = removed.poll()) {
            Source source = byMeter.remove(id);
            if (source != null && source.meters.values().remove(id) && source.meters.isEmpty()) {
                byTags.remove(source.tags);
                if (byMeter.isEmpty()) {
                    // A hash table never shrinks, and this one may have grown to megabytes.
                    byMeter = new HashMap<>();
                }
            }
        }
    }
}
