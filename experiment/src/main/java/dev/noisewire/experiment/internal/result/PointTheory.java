package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.Theory;
import java.util.Map;
import java.util.Optional;

/** The exact rates of a point, where it has any. */
public final class PointTheory {
    private static final double SECONDS_PER_NODE = 3e-9;
    private static final double QUICK_SECONDS = 3;

    private PointTheory() {}

    /** Returns roughly how long {@link #rates} takes. It is reckoned, not timed, so it is the same everywhere. */
    public static double seconds(Point point) {
        return SECONDS_PER_NODE
                * channel(point)
                        .map(channel -> new Theory(point.link(), channel).cost())
                        .orElse(0.0);
    }

    public static boolean isQuick(Point point) {
        return seconds(point) <= QUICK_SECONDS;
    }

    public static Optional<String> whyNone(Point point) {
        String where = point.noise().model().markov().isPresent() ? " that hits headers too" : "";
        return channel(point).isPresent()
                ? Optional.empty()
                : Optional.of("there is no exact theory for " + point.noise().name() + " noise" + where);
    }

    public static Map<Rate, Double> rates(Point point) {
        Optional<MarkovChannel> channel = channel(point);
        if (channel.isEmpty()) {
            return Map.of();
        }
        Map<Rate, Double> rates = new Theory(point.link(), channel.get()).rates();
        if (point.noise().hits() == NoiseSetting.Hits.WIRE) {
            // Theory does not cover lost headers.
            rates.remove(Rate.FRAME_ERROR_RATE);
        }
        return rates;
    }

    /** Noise with memory ties a body's fate to its header's, and only the frames that are found count. */
    private static Optional<MarkovChannel> channel(Point point) {
        return point.noise()
                .model()
                .markov()
                .filter(channel -> channel.states() == 1 || point.noise().hits() == NoiseSetting.Hits.BODY);
    }
}
