package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Prediction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An ARQ protocol's efficiency in theory: the share of the line's time spent on new frames that arrive right. */
final class Efficiency {
    /** The page waits for this answer, so theory that would take longer is skipped. */
    private static final double MOST_SECONDS = 1;

    /** A whole class opens the same settings at once. */
    private static final RecentCache<List<Object>, Map<String, @Nullable Object>> RECENT = new RecentCache<>();

    private Efficiency() {}

    /**
     * Returns the fields that the page shows. {@code value} is only an upper bound unless it is {@code exact}, and
     * {@code spoilt} is P, the chance that a try fails. Either is null if unknown.
     */
    static Map<String, @Nullable Object> of(Point point) {
        Arq arq = point.arq().orElseThrow();
        return RECENT.get(List.of(point.identity(), arq), () -> compute(point, arq));
    }

    private static Map<String, @Nullable Object> compute(Point point, Arq arq) {
        PointTheory theory = new PointTheory(point);
        ExactRates rates = theory.seconds() > MOST_SECONDS || !arq.isSafe()
                ? new ExactRates("too slow, or no working protocol")
                : theory.crcSeconds() > MOST_SECONDS ? theory.withoutCrc("too slow") : theory.rates(done -> {});
        Prediction prediction = new Prediction(point, rates);
        Optional<Double> spoilt = prediction
                .intact()
                .value()
                .map(intact -> 1 - intact * (1 - arq.losses().answers()));
        Exact share = prediction.of(Measure.EFFICIENCY);

        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("value", spoilt.map(any -> share.bounds().high()).orElse(null));
        fields.put("exact", share.value().isPresent());
        fields.put("spoilt", spoilt.orElse(null));
        fields.put(
                "formula",
                prediction
                        .textbook()
                        .filter(book -> book.agreesWith(share))
                        .map(book -> book.formula().replace('-', '−'))
                        .orElse(""));
        return fields;
    }
}
