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

/**
 * What theory says of the share of a line's time that carries new frames which arrive right.
 *
 * @param value null where theory has nothing to say
 * @param exact false if the value is only an upper bound
 * @param spoilt P, the chance that a transmission is rejected or passed wrong, if it is known
 * @param formula the textbook's, where it gives the value; W is the window, and a the delay in frame times
 */
record Efficiency(
        @Nullable Double value, boolean exact, @Nullable Double spoilt, String formula) {
    /** The view waits for its theory, so it leaves out what takes longer. */
    private static final double MOST_SECONDS = 1;

    static Efficiency of(Point point) {
        Arq arq = point.arq().orElseThrow();
        PointTheory theory = new PointTheory(point);
        ExactRates rates = theory.seconds() > MOST_SECONDS
                ? new ExactRates("too slow")
                : theory.crcSeconds() > MOST_SECONDS ? theory.withoutCrc("too slow") : theory.rates(done -> {});
        Double spoilt = rates.get(Rate.FRAME_ERROR_RATE).value().orElse(null);
        Exact share = new Prediction(point, rates)
                .of(Measure.THROUGHPUT)
                .times(1 / point.scale(Measure.THROUGHPUT).orElseThrow());
        return share.value()
                .map(exact -> new Efficiency(exact, true, spoilt, formula(arq, rates)))
                .orElseGet(() ->
                        new Efficiency(spoilt == null ? null : share.bounds().high(), false, spoilt, ""));
    }

    private static String formula(Arq arq, ExactRates rates) {
        boolean full = arq.pace() == arq.frameTime();
        if (arq.window() == 1) {
            return "(1 − P) / (1 + 2a)";
        }
        if (!arq.discards()) {
            return full ? "1 − P" : "W (1 − P) / (1 + 2a)";
        }
        // A frame that passes wrong is not sent again, and the books' formula has no place for that.
        boolean honest = rates.get(Rate.CORRUPT_FRAME_RATE).bounds().low() < 1e-4;
        return full && honest && arq.roundTrip() % arq.frameTime() == 0 ? "(1 − P) / (1 + 2aP)" : "";
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("value", value);
        json.put("exact", exact);
        json.put("spoilt", spoilt);
        json.put("formula", formula);
        return json;
    }
}
