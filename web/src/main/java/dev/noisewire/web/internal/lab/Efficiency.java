package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Prediction;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An ARQ protocol's efficiency in theory: the share of the line's time spent on new frames that arrive right. */
final class Efficiency {
    /** The page waits for this answer, so theory that would take longer is skipped. */
    private static final double MOST_SECONDS = 1;

    private Efficiency() {}

    /**
     * Returns the fields that the page shows. {@code value} is only an upper bound unless it is {@code exact}, and
     * {@code spoilt} is P, the chance that a transmission is rejected or passed wrong. Either is null if unknown.
     */
    static Map<String, @Nullable Object> of(Point point) {
        Arq arq = point.arq().orElseThrow();
        PointTheory theory = new PointTheory(point);
        ExactRates rates = theory.seconds() > MOST_SECONDS
                ? new ExactRates("too slow")
                : theory.crcSeconds() > MOST_SECONDS ? theory.withoutCrc("too slow") : theory.rates(done -> {});
        Double spoilt = rates.get(Rate.FRAME_ERROR_RATE).value().orElse(null);
        Exact share = new Prediction(point, rates)
                .of(Measure.THROUGHPUT)
                .times(1 / point.scale(Measure.THROUGHPUT).orElseThrow());
        boolean exact = share.value().isPresent();
        Double bound = spoilt == null ? null : share.bounds().high();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("value", share.value().orElse(bound));
        fields.put("exact", exact);
        fields.put("spoilt", spoilt);
        fields.put("formula", exact ? formula(arq, rates) : "");
        return fields;
    }

    /** Returns the textbook formula, if one applies. W is the window, and a is the delay in frame times. */
    private static String formula(Arq arq, ExactRates rates) {
        boolean lineIsFull = arq.pace() == arq.frameTime();
        if (arq.window() == 1) {
            return "(1 − P) / (1 + 2a)";
        }
        if (!arq.discards()) {
            return lineIsFull ? "1 − P" : "W (1 − P) / (1 + 2a)";
        }
        // The textbook formula assumes that every damaged frame is detected and sent again.
        boolean rarelyPassesWrong = rates.get(Rate.CORRUPT_FRAME_RATE).bounds().low() < 1e-4;
        return lineIsFull && rarelyPassesWrong && arq.roundTrip() % arq.frameTime() == 0 ? "(1 − P) / (1 + 2aP)" : "";
    }
}
